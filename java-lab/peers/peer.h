/* What the C and C++ peers share. java-lab/README.md describes their arguments and output. */
#include <stdio.h>
#include <stdlib.h>
#include <time.h>

static inline double now(void) {
  struct timespec time;
  clock_gettime(CLOCK_MONOTONIC, &time);
  return time.tv_sec + 1e-9 * time.tv_nsec;
}

/* Stopwatch.java has the same rule. */
static inline int wants_more(int runs, double total, double window) {
  return total < window || (runs < 5 && total < 4 * window);
}

/* Reads values of eight bytes each into memory aligned for vector loads. */
static inline void *read_values(const char *path, size_t count) {
  void *values = aligned_alloc(64, (count + 7) / 8 * 64);
  FILE *file = fopen(path, "rb");
  if (!values || !file || fread(values, 8, count, file) != count) {
    fprintf(stderr, "Cannot read %zu values from %s\n", count, path);
    exit(1);
  }
  fclose(file);
  return values;
}
