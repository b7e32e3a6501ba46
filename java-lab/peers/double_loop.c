/* The plain count for one orientation, without branches. D is fixed when compiling, so that the
 * comparisons unroll and the loop over rows is vectorized. The last argument is the number of
 * rows of the outer loop to run; the times are scaled to all of them. */
#include "peer.h"

static long count(const double *x, long n, long i) {
  double row[D];
  for (int j = 0; j < D; j++) row[j] = x[j * n + i];
  long found = 0;
  for (long k = 0; k < n; k++) {
    long below = 1;
    for (int j = 0; j < D; j++) below &= x[j * n + k] <= row[j];
    found += below;
  }
  return found;
}

int main(int argc, char **argv) {
  if (argc != 6) return 2;
  long n = atol(argv[2]), rows = atol(argv[5]);
  double *x = read_values(argv[1], n * D), window = atof(argv[4]), total = 0;
  printf("version gcc %s\n", __VERSION__);
  for (int runs = 0; wants_more(runs, total, window); runs++) {
    double start = now();
    long sum = 0;
    for (long i = 0; i < rows; i++) sum += count(x, n, i);
    double seconds = now() - start;
    total += seconds;
    printf("seconds %.9g\nanswer %ld\n", seconds * n / rows, sum);
  }
}
