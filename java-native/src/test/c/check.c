#include "check.h"

#include <stdatomic.h>

table liver, simulated, visits;

static int passed, failed;
static atomic_int checks, faults;

bool check(bool holds, const char *what, const char *file, int line) {
  checks++;
  if (!holds && faults++ < 10) {
    char message[512];
    jointdep_message(message, sizeof message);
    printf("%s:%d: %s does not hold. %s\n", file, line, what, message);
  }
  return holds;
}

void finish(const char *name) {
  bool good = checks > 0 && faults == 0;
  printf("%s %s\n", good ? "ok    " : "FAILED", name);
  ++*(good ? &passed : &failed);
  checks = faults = 0;
}

bool message_has(const char *words) {
  char message[1024];
  jointdep_message(message, sizeof message);
  return strstr(message, words) && !strchr(message, '\n');
}

record split(char *text, const char *separator) {
  record r = {0, calloc(strlen(text) + 1, sizeof(char *))};
  while (text) {
    r.cells[r.count++] = strsep(&text, separator);
  }
  return r;
}

record *read_records(const char *path, const char *separator) {
  FILE *file = fopen(path, "r");
  char *text = NULL;
  size_t capacity = 0;
  if (!file || getdelim(&text, &capacity, '\0', file) <= 0) {
    perror(path);
    exit(1);
  }
  fclose(file);
  record lines = split(text, "\n");
  record *records = calloc((size_t)lines.count + 1, sizeof *records);
  for (int i = 0; i < lines.count && *lines.cells[i]; i++) {
    records[i] = split(lines.cells[i], separator);
  }
  return records;
}

static void read_table(const char *path, table *t) {
  record *rows = read_records(path, ",");
  t->d = rows[0].count;
  while (rows[t->n + 1].count) {
    t->n++;
  }
  if (t->d > 8 || t->n > 256) {
    printf("%s has outgrown the type table.\n", path);
    exit(1);
  }
  for (int j = 0; j < t->d; j++) {
    t->names[j] = rows[0].cells[j];
    for (int i = 0; i < t->n; i++) {
      char *cell = rows[i + 1].cells[j], *end;
      double value = strtod(cell, &end);
      t->x[j * t->n + i] = end == cell ? NAN : value;
    }
  }
}

const double *column(const table *t, const char *name) {
  for (int j = 0; j < t->d; j++) {
    if (strcmp(t->names[j], name) == 0) {
      return t->x + j * t->n;
    }
  }
  return NULL;
}

int main(void) {
  setvbuf(stdout, NULL, _IOLBF, 0);
  read_table("examples/liver.csv", &liver);
  read_table("fixtures/simulated.csv", &simulated);
  read_table("fixtures/visits.csv", &visits);
  process_tests();
  fixture_tests();
  input_tests();
  thread_tests();
  printf("%d passed, %d failed\n", passed, failed);
  return failed != 0;
}
