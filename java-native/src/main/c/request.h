/*
 * One typed call in the making. The first failure sticks and turns the later steps into nothing,
 * so that a function can list its arguments and fields and look at the status once.
 */
#ifndef REQUEST_H
#define REQUEST_H

#include <stdbool.h>

#include "call.h"

typedef struct {
  jointdep_call call;
  jointdep_status status;
} request;

/* The size that a struct had in the first release, which ended with that field. */
#define SIZE_THROUGH(type, field) (offsetof(type, field) + sizeof(((type *)0)->field))

/* Refuses a struct that is NULL, or whose leading size is of no release up to this one. */
jointdep_status require_struct(const char *name, const void *given, size_t least, size_t most);

/* Copies a caller's struct over the defaults, whose newer fields stay. NULL leaves them all. */
jointdep_status read_options(void *defaults, const void *given, size_t least, size_t most);

/* Copies as much of a result as the caller's struct holds, and keeps its size. */
void write_result(void *result, const void *whole);

/* The words of an enumeration in jointdep.h, by value, ended by NULL. */
extern const char *const MISSING_WORDS[], *const PHI_WORDS[];

request request_open(const char *function);
void put_number(request *r, const char *name, double value);
void put_numbers(request *r, const char *name, const double *values, int64_t count);
void put_strings(request *r, const char *name, const char *const *values, int64_t count);
void put_choice(request *r, const char *name, int32_t value, const char *const *words);
void request_run(request *r, jointdep_progress progress, void *context);

/* NaN if the field is absent. */
double get_number(request *r, const char *name);

/* 0 if the field is absent. */
int64_t get_integer(request *r, const char *name);

/* Returns the field's length. */
int64_t get_numbers(request *r, const char *name, double *values, int64_t capacity);

/* The position of the field's word, or 0 if the field is absent. */
int32_t get_choice(request *r, const char *name, const char *const *words);

/* Frees the call, leaves its warnings if it succeeded, and says whether it did. */
bool request_close(request *r);

#endif
