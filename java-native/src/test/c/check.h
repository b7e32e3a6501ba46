/* A small harness. The tests run from the repository's root. */
#ifndef CHECK_H
#define CHECK_H

#define _GNU_SOURCE
#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "jointdep_internal.h"

#define CHECK(condition) check(condition, #condition, __FILE__, __LINE__)
#define OK(call) CHECK((call) == JOINTDEP_OK)
#define RUN(test) (test(), finish(#test))

bool check(bool holds, const char *what, const char *file, int line);

/* Counts the checks since the last finish as one test, which fails if there were none. */
void finish(const char *name);

bool message_has(const char *words);

/* A CSV file of numbers, column after column. */
typedef struct {
  int64_t n, d;
  const char *names[8];
  double x[8 * 256];
} table;

extern table liver, simulated, visits;

const double *column(const table *t, const char *name);

/* The cells of a line. */
typedef struct {
  int count;
  char **cells;
} record;

/* Reads a file's lines, split at a separator, and ends them with one of count 0. */
record *read_records(const char *path, const char *separator);

record split(char *text, const char *separator);

/* This comes first: it needs a process in which the library has not started. */
void process_tests(void);

void fixture_tests(void);
void input_tests(void);
void thread_tests(void);

#endif
