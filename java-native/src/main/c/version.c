#include "request.h"

jointdep_status jointdep_version(char *buffer, int64_t capacity) {
  TRY(require_pointer("buffer", buffer));
  request r = request_open("version");
  request_run(&r, NULL, NULL);
  if (r.status == JOINTDEP_OK) {
    int64_t size;
    r.status = jointdep_call_strings(r.call, "version", buffer, capacity, &size);
  }
  request_close(&r);
  return r.status;
}
