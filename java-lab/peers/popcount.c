/* AND and popcount over two arrays of words, in seconds for one pass. The last argument is "sum"
 * for the bare loop with one total, or "each" for a count for each word, as the library keeps. */
#include <stdint.h>
#include <string.h>

#include "peer.h"

enum { PASSES = 20000 };

/* noipa keeps the compiler from merging passes that give the same result. */
__attribute__((noipa)) static long sum(const uint64_t *a, const uint64_t *b, long n) {
  long bits = 0;
  for (long i = 0; i < n; i++) bits += __builtin_popcountll(a[i] & b[i]);
  return bits;
}

__attribute__((noipa)) static void each(int *counts, const uint64_t *a, const uint64_t *b, long n) {
  for (long i = 0; i < n; i++) counts[i] += __builtin_popcountll(a[i] & b[i]);
}

int main(int argc, char **argv) {
  if (argc != 6) return 2;
  long n = atol(argv[2]);
  uint64_t *words = read_values(argv[1], 2 * n);
  int *counts = malloc(n * sizeof *counts), bare = !strcmp(argv[5], "sum");
  double window = atof(argv[4]), total = 0;
  printf("version gcc %s\n", __VERSION__);
  for (int runs = 0; wants_more(runs, total, window); runs++) {
    memset(counts, 0, n * sizeof *counts);
    long bits = 0;
    double start = now();
    for (int pass = 0; pass < PASSES; pass++) {
      if (bare) {
        bits += sum(words, words + n, n);
      } else {
        each(counts, words, words + n, n);
      }
    }
    double seconds = now() - start;
    total += seconds;
    for (long i = 0; i < n; i++) bits += counts[i];
    printf("seconds %.9g\nanswer %ld\n", seconds / PASSES, bits / PASSES);
  }
}
