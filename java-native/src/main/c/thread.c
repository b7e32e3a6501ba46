#define _POSIX_C_SOURCE 200809L
#include "thread.h"

#include <pthread.h>
#include <stdarg.h>
#include <stdatomic.h>
#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

/* The process that started the isolate. A forked child has its memory but none of its threads. */
static _Atomic pid_t owner;
static pthread_once_t started = PTHREAD_ONCE_INIT;
static graal_isolate_t *isolate;
static int start_error;

static pthread_once_t key_made = PTHREAD_ONCE_INIT;
static pthread_key_t exit_key;
static bool has_key;

static _Thread_local graal_isolatethread_t *attached;
static _Thread_local char *text;
static _Thread_local bool text_is_warnings;

static void on_thread_exit(void *unused) {
  (void)unused;
  if (attached && owner == getpid()) {
    libjointdep_detach_thread(attached);
  }
  attached = NULL;
  free(text);
  text = NULL;
}

static void make_key(void) { has_key = pthread_key_create(&exit_key, on_thread_exit) == 0; }

static bool clean_up_at_exit(void) {
  pthread_once(&key_made, make_key);
  return has_key && pthread_setspecific(exit_key, &exit_key) == 0;
}

static void start(void) { start_error = libjointdep_create_isolate(NULL, &isolate, &attached); }

static void leave(char *new_text, bool is_warnings) {
  free(text);
  text = new_text;
  text_is_warnings = is_warnings;
  if (text) {
    clean_up_at_exit();
  }
}

void leave_message(char *message) { leave(message, false); }

void leave_warnings(char *warnings) { leave(warnings, true); }

jointdep_status fail(jointdep_status status, const char *format, ...) {
  char message[256];
  va_list values;
  va_start(values, format);
  vsnprintf(message, sizeof message, format, values);
  va_end(values);
  leave_message(strdup(message));
  return status;
}

jointdep_status thread_enter(graal_isolatethread_t **thread) {
  leave_message(NULL);
  pid_t self = getpid(), first = 0;
  if (!atomic_compare_exchange_strong(&owner, &first, self) && first != self) {
    return fail(JOINTDEP_UNAVAILABLE,
                "jointdep cannot run in a child that was forked after its first use. Fork before "
                "that, or start a new process (in Python, with the start method 'spawn').");
  }
  if (!attached) {
    if (!clean_up_at_exit()) {
      return fail(JOINTDEP_UNAVAILABLE, "The process has no thread-local storage left.");
    }
    pthread_once(&started, start);
    int error = start_error;
    if (!error && !attached) {
      error = libjointdep_attach_thread(isolate, &attached);
    }
    if (error) {
      attached = NULL;
      return fail(JOINTDEP_UNAVAILABLE,
                  "jointdep could not start (Native Image error %d). It needs 32 GB of address "
                  "space (see ulimit -v) and, on x86-64, a processor with AVX2.",
                  error);
    }
  }
  *thread = attached;
  return JOINTDEP_OK;
}

static int64_t copy_text(bool warnings, char *buffer, int64_t capacity) {
  const char *source = text && text_is_warnings == warnings ? text : "";
  int64_t length = (int64_t)strlen(source);
  if (buffer && capacity > 0) {
    int64_t kept = length < capacity ? length : capacity - 1;
    /* Cut before a UTF-8 character, never inside one. */
    while (kept > 0 && (source[kept] & 0xC0) == 0x80) {
      kept--;
    }
    memcpy(buffer, source, (size_t)kept);
    buffer[kept] = '\0';
  }
  return length;
}

int64_t jointdep_message(char *buffer, int64_t capacity) {
  return copy_text(false, buffer, capacity);
}

int64_t jointdep_warnings(char *buffer, int64_t capacity) {
  return copy_text(true, buffer, capacity);
}
