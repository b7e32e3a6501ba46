#include "request.h"

#include <stdlib.h>
#include <string.h>

#include "thread.h"

enum { POLL_MILLISECONDS = 50 };

const char *const MISSING_WORDS[] = {"error", "drop", NULL};
const char *const PHI_WORDS[] = {"auto", "exact", "polynomial", NULL};

static size_t size_of(const void *sized) { return *(const size_t *)sized; }

jointdep_status require_struct(const char *name, const void *given, size_t least, size_t most) {
  TRY(require_pointer(name, given));
  size_t size = size_of(given);
  if (size < least || size > most) {
    return fail(JOINTDEP_BAD_INPUT,
                "%s->size must be the size of its struct, %zu, not %zu. Set it, and compile with a "
                "jointdep.h that is no newer than the library.",
                name, most, size);
  }
  return JOINTDEP_OK;
}

jointdep_status read_options(void *defaults, const void *given, size_t least, size_t most) {
  if (given) {
    TRY(require_struct("options", given, least, most));
    memcpy(defaults, given, size_of(given));
  }
  return JOINTDEP_OK;
}

void write_result(void *result, const void *whole) {
  memcpy((char *)result + sizeof(size_t), (const char *)whole + sizeof(size_t),
         size_of(result) - sizeof(size_t));
}

request request_open(const char *function) {
  request r = {0, JOINTDEP_OK};
  r.status = jointdep_call_create(function, &r.call);
  return r;
}

void put_number(request *r, const char *name, double value) { put_numbers(r, name, &value, 1); }

void put_numbers(request *r, const char *name, const double *values, int64_t count) {
  if (r->status == JOINTDEP_OK) {
    r->status = jointdep_call_set_numbers(r->call, name, values, count);
  }
}

void put_strings(request *r, const char *name, const char *const *values, int64_t count) {
  if (r->status == JOINTDEP_OK) {
    r->status = jointdep_call_set_strings(r->call, name, values, count);
  }
}

void put_choice(request *r, const char *name, int32_t value, const char *const *words) {
  int32_t count = 0;
  while (words[count]) {
    count++;
  }
  if (value >= 0 && value < count) {
    put_strings(r, name, &words[value], 1);
  } else if (r->status == JOINTDEP_OK) {
    r->status = fail(JOINTDEP_BAD_INPUT, "%s must be one of its constants, 0 to %d, not %d.", name,
                     (int)count - 1, (int)value);
  }
}

static jointdep_status run_watched(jointdep_call call, jointdep_progress progress, void *context) {
  char stage[256] = "";
  double fraction = 0;
  int64_t size;
  TRY(jointdep_call_start(call));
  while (!progress(*stage ? stage : "Starting", fraction, context)) {
    jointdep_status status = jointdep_call_await(call, POLL_MILLISECONDS);
    if (status != JOINTDEP_RUNNING) {
      return status;
    }
    TRY(jointdep_call_stage(call, stage, sizeof stage, &size));
    TRY(jointdep_call_fraction(call, &fraction));
  }
  TRY(jointdep_call_cancel(call));
  while (jointdep_call_await(call, POLL_MILLISECONDS) == JOINTDEP_RUNNING) {
    /* No work may outlast the function. */
  }
  return fail(JOINTDEP_CANCELLED, "The computation was cancelled.");
}

void request_run(request *r, jointdep_progress progress, void *context) {
  if (r->status == JOINTDEP_OK) {
    r->status = progress ? run_watched(r->call, progress, context) : jointdep_call_run(r->call);
  }
}

int64_t get_numbers(request *r, const char *name, double *values, int64_t capacity) {
  int64_t size = 0;
  if (r->status == JOINTDEP_OK) {
    r->status = jointdep_call_numbers(r->call, name, values, capacity, &size);
  }
  return size;
}

double get_number(request *r, const char *name) {
  double value = NAN;
  get_numbers(r, name, &value, 1);
  return value;
}

int64_t get_integer(request *r, const char *name) {
  double value = 0;
  get_numbers(r, name, &value, 1);
  return (int64_t)value;
}

int32_t get_choice(request *r, const char *name, const char *const *words) {
  char word[32] = "";
  int64_t size = 0;
  if (r->status == JOINTDEP_OK) {
    r->status = jointdep_call_strings(r->call, name, word, sizeof word, &size);
  }
  for (int32_t k = 0; size > 0 && words[k]; k++) {
    if (strcmp(word, words[k]) == 0) {
      return k;
    }
  }
  if (size > 0 && r->status == JOINTDEP_OK) {
    r->status = fail(JOINTDEP_FAILED, "The C library knows no %s '%s'.", name, word);
  }
  return 0;
}

static jointdep_status keep_warnings(jointdep_call call) {
  int64_t size;
  TRY(jointdep_call_strings(call, "warnings", NULL, 0, &size));
  if (size == 0) {
    return JOINTDEP_OK;
  }
  char *lines = calloc((size_t)size + 1, 1);
  if (!lines) {
    return fail(JOINTDEP_BAD_INPUT, "The process has run out of memory.");
  }
  jointdep_status status = jointdep_call_strings(call, "warnings", lines, size, &size);
  if (status != JOINTDEP_OK) {
    free(lines);
    return status;
  }
  for (int64_t i = 0; i < size; i++) {
    lines[i] = lines[i] ? lines[i] : '\n';
  }
  leave_warnings(lines);
  return JOINTDEP_OK;
}

bool request_close(request *r) {
  if (r->status == JOINTDEP_OK) {
    r->status = keep_warnings(r->call);
  }
  if (r->call) {
    call_discard(r->call);
  }
  return r->status == JOINTDEP_OK;
}
