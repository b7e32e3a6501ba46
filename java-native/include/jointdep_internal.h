/*
 * INTERNAL to jointdep's own bindings: it changes together with them, and is no part of the C API.
 * A binding should check that jointdep_version is its own.
 *
 * These functions mirror org.jointdep.internal.facade.Call, whose package documentation lists the
 * functions, arguments and fields. Each returns a status. After any status but JOINTDEP_OK and
 * JOINTDEP_RUNNING, jointdep_message on the same thread gives the cause, that of a failed
 * computation included. Any thread may use any handle; a freed or unknown one is JOINTDEP_BAD_INPUT.
 *
 * The readers share one form, (..., buffer, capacity, size). They set *size to the elements that
 * the answer takes, and copy it if it fits, or else return JOINTDEP_SHORT_BUFFER. A NULL buffer of
 * capacity 0 asks only for the size, and is JOINTDEP_OK. Text is a run of UTF-8 strings, each ended
 * by a NUL that *size counts, so that no strings take 0 bytes and one empty string takes 1.
 */
#ifndef JOINTDEP_INTERNAL_H
#define JOINTDEP_INTERNAL_H

#include "jointdep.h"

#ifdef __cplusplus
extern "C" {
#endif

/* What jointdep_call_await returns until the call has finished. */
enum { JOINTDEP_RUNNING = -1 };

/* Never 0, and never used twice. */
typedef int64_t jointdep_call;

JOINTDEP_API jointdep_status jointdep_call_create(const char *function, jointdep_call *call);

/* The setters copy their values, which may be NULL if count is 0. */
JOINTDEP_API jointdep_status jointdep_call_set_numbers(jointdep_call call, const char *name,
                                                       const double *values, int64_t count);
JOINTDEP_API jointdep_status jointdep_call_set_strings(jointdep_call call, const char *name,
                                                       const char *const *values, int64_t count);

/* Computes on this thread, and returns the computation's status. */
JOINTDEP_API jointdep_status jointdep_call_run(jointdep_call call);

/* Computes on a new thread. await then returns JOINTDEP_RUNNING or the computation's status. */
JOINTDEP_API jointdep_status jointdep_call_start(jointdep_call call);
JOINTDEP_API jointdep_status jointdep_call_await(jointdep_call call, int32_t milliseconds);
JOINTDEP_API jointdep_status jointdep_call_cancel(jointdep_call call);

JOINTDEP_API jointdep_status jointdep_call_fraction(jointdep_call call, double *fraction);

/* One string each. A running call's stage may grow between two reads; 256 bytes hold any. */
JOINTDEP_API jointdep_status jointdep_call_stage(jointdep_call call, char *buffer, int64_t capacity,
                                                 int64_t *size);
JOINTDEP_API jointdep_status jointdep_call_message(jointdep_call call, char *buffer,
                                                   int64_t capacity, int64_t *size);

/* One string for each field of the reply. */
JOINTDEP_API jointdep_status jointdep_call_names(jointdep_call call, char *buffer, int64_t capacity,
                                                 int64_t *size);
JOINTDEP_API jointdep_status jointdep_call_types(jointdep_call call, char *buffer, int64_t capacity,
                                                 int64_t *size);

/* A field's values. One that is absent, or of the other kind, has size 0. */
JOINTDEP_API jointdep_status jointdep_call_numbers(jointdep_call call, const char *name,
                                                   double *buffer, int64_t capacity, int64_t *size);
JOINTDEP_API jointdep_status jointdep_call_strings(jointdep_call call, const char *name,
                                                   char *buffer, int64_t capacity, int64_t *size);

/* Cancels the call if it is running, and forgets it. Like any success, it clears the message. */
JOINTDEP_API jointdep_status jointdep_call_free(jointdep_call call);

#ifdef __cplusplus
}
#endif

#endif
