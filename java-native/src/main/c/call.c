/* The handle API: checks pointers and sizes, and passes each function on to the image. */
#include "call.h"

#include <inttypes.h>
#include <stdlib.h>

#include "libjointdep-image.h"
#include "thread.h"

/* Set by each function as it enters. call_discard follows a create on the same thread. */
static _Thread_local graal_isolatethread_t *thread;

jointdep_status require_pointer(const char *name, const void *pointer) {
  return pointer ? JOINTDEP_OK : fail(JOINTDEP_BAD_INPUT, "%s must not be NULL.", name);
}

jointdep_status require_count(const char *name, int64_t count) {
  if (count < 0 || count > MOST_VALUES) {
    return fail(JOINTDEP_BAD_INPUT, "%s must be from 0 to %d, not %" PRId64 ".", name, MOST_VALUES,
                count);
  }
  return JOINTDEP_OK;
}

jointdep_status require_room(const char *name, const void *buffer, int64_t capacity,
                             int64_t needed) {
  if (capacity < 0) {
    return fail(JOINTDEP_BAD_INPUT, "capacity must not be negative, but is %" PRId64 ".", capacity);
  }
  if (capacity > 0) {
    TRY(require_pointer(name, buffer));
  }
  if (capacity < needed) {
    return fail(JOINTDEP_SHORT_BUFFER, "%s needs a capacity of %" PRId64 ", but has %" PRId64 ".",
                name, needed, capacity);
  }
  return JOINTDEP_OK;
}

/* An entry point's answer is negative if it failed: the status, negated. */
static jointdep_status status_of(int64_t answer) {
  if (answer >= 0) {
    return JOINTDEP_OK;
  }
  int64_t size = libjointdep_failure(thread, NULL, 0);
  char *message = size > 0 ? malloc((size_t)size) : NULL;
  if (!message || libjointdep_failure(thread, message, size) != size) {
    free(message);
    return fail((jointdep_status)-answer, "The process has run out of memory.");
  }
  leave_message(message);
  return (jointdep_status)-answer;
}

jointdep_status jointdep_call_create(const char *function, jointdep_call *call) {
  TRY(require_pointer("function", function));
  TRY(require_pointer("call", call));
  TRY(thread_enter(&thread));
  int64_t handle = libjointdep_create(thread, function);
  TRY(status_of(handle));
  *call = handle;
  return JOINTDEP_OK;
}

static jointdep_status enter_setter(const char *name, const void *values, int64_t count) {
  TRY(require_pointer("name", name));
  TRY(require_count("count", count));
  if (count > 0) {
    TRY(require_pointer(name, values));
  }
  return thread_enter(&thread);
}

jointdep_status jointdep_call_set_numbers(jointdep_call call, const char *name,
                                          const double *values, int64_t count) {
  TRY(enter_setter(name, values, count));
  return status_of(libjointdep_set_numbers(thread, call, name, values, (int)count));
}

jointdep_status jointdep_call_set_strings(jointdep_call call, const char *name,
                                          const char *const *values, int64_t count) {
  TRY(enter_setter(name, values, count));
  for (int64_t i = 0; i < count; i++) {
    if (!values[i]) {
      return fail(JOINTDEP_BAD_INPUT, "%s[%" PRId64 "] must not be NULL.", name, i);
    }
  }
  return status_of(libjointdep_set_strings(thread, call, name, (char **)values, (int)count));
}

jointdep_status jointdep_call_run(jointdep_call call) {
  TRY(thread_enter(&thread));
  return status_of(libjointdep_run(thread, call));
}

jointdep_status jointdep_call_start(jointdep_call call) {
  TRY(thread_enter(&thread));
  return status_of(libjointdep_start(thread, call));
}

jointdep_status jointdep_call_await(jointdep_call call, int32_t milliseconds) {
  TRY(thread_enter(&thread));
  int64_t finished = libjointdep_await(thread, call, milliseconds);
  return finished == 0 ? JOINTDEP_RUNNING : status_of(finished);
}

jointdep_status jointdep_call_cancel(jointdep_call call) {
  TRY(thread_enter(&thread));
  return status_of(libjointdep_cancel(thread, call));
}

jointdep_status jointdep_call_fraction(jointdep_call call, double *fraction) {
  TRY(require_pointer("fraction", fraction));
  TRY(thread_enter(&thread));
  return status_of(libjointdep_fraction(thread, call, fraction));
}

static jointdep_status enter_reader(const char *name, const void *buffer, int64_t capacity,
                                    int64_t *size) {
  TRY(require_pointer("name", name));
  TRY(require_pointer("size", size));
  TRY(require_room("buffer", buffer, capacity, 0));
  return thread_enter(&thread);
}

static jointdep_status leave_reader(int64_t answer, const void *buffer, int64_t capacity,
                                    int64_t *size) {
  TRY(status_of(answer));
  *size = answer;
  return buffer ? require_room("buffer", buffer, capacity, answer) : JOINTDEP_OK;
}

jointdep_status jointdep_call_numbers(jointdep_call call, const char *name, double *buffer,
                                      int64_t capacity, int64_t *size) {
  TRY(enter_reader(name, buffer, capacity, size));
  return leave_reader(libjointdep_numbers(thread, call, name, buffer, capacity), buffer, capacity, size);
}

static jointdep_status read_text(jointdep_call call, const char *reader, const char *name,
                                 char *buffer, int64_t capacity, int64_t *size) {
  TRY(enter_reader(name, buffer, capacity, size));
  int64_t answer = libjointdep_text(thread, call, reader, name, buffer, capacity);
  return leave_reader(answer, buffer, capacity, size);
}

jointdep_status jointdep_call_stage(jointdep_call call, char *buffer, int64_t capacity,
                                    int64_t *size) {
  return read_text(call, "stage", "", buffer, capacity, size);
}

jointdep_status jointdep_call_message(jointdep_call call, char *buffer, int64_t capacity,
                                      int64_t *size) {
  return read_text(call, "message", "", buffer, capacity, size);
}

jointdep_status jointdep_call_names(jointdep_call call, char *buffer, int64_t capacity,
                                    int64_t *size) {
  return read_text(call, "names", "", buffer, capacity, size);
}

jointdep_status jointdep_call_types(jointdep_call call, char *buffer, int64_t capacity,
                                    int64_t *size) {
  return read_text(call, "types", "", buffer, capacity, size);
}

jointdep_status jointdep_call_strings(jointdep_call call, const char *name, char *buffer,
                                      int64_t capacity, int64_t *size) {
  return read_text(call, "strings", name, buffer, capacity, size);
}

jointdep_status jointdep_call_free(jointdep_call call) {
  TRY(thread_enter(&thread));
  return status_of(libjointdep_free(thread, call));
}

void call_discard(jointdep_call call) { libjointdep_free(thread, call); }
