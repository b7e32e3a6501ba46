/* Three columns that are independent in pairs but not together. docs/reference/c.md says how to compile it. */
#include <jointdep.h>
#include <stdio.h>
#include <stdlib.h>

enum { N = 300, D = 3 };

/* Stops on an error, and shows any warnings. */
static void require(jointdep_status status) {
  char text[1024];
  if (status != JOINTDEP_OK) {
    jointdep_message(text, sizeof text);
    fprintf(stderr, "jointdep: %s\n", text);
    exit(EXIT_FAILURE);
  }
  jointdep_warnings(text, sizeof text);
  fputs(text, stderr);
}

static double uniform(void) { return 2.0 * rand() / RAND_MAX - 1; }

int main(void) {
  static double x[N * D]; /* column after column */
  for (int i = 0; i < N; i++) {
    x[i] = uniform();
    x[N + i] = uniform();
    x[2 * N + i] = copysign(uniform(), x[i] * x[N + i]);
  }

  jointdep_options options = JOINTDEP_OPTIONS_INIT;
  options.permutations = 1999;

  jointdep_index_result index;
  index.size = sizeof index;
  double areas[1 << D];
  require(jointdep_auk_index(x, N, D, &options, &index, areas, 1 << D));
  printf("AUK %.4f, index %.4f, calibrated %.2f (%.2f to %.2f)\n", areas[0], index.index,
         index.calibrated, index.interval[0], index.interval[1]);

  jointdep_test_result test;
  test.size = sizeof test;
  require(jointdep_auk_test(x, N, 2, &options, &test));
  printf("The first two columns: p = %.4f\n", test.p_value);
  require(jointdep_auk_test(x, N, D, &options, &test));
  printf("All three columns: p = %.4f\n", test.p_value);

  const double dose[] = {0, 1, 2, 3, 4, 5}, response[] = {0.1, 0.9, 2.2, 2.1, 2.8, 5.0};
  jointdep_fit_result fit;
  fit.size = sizeof fit;
  require(jointdep_monotone_fit(dose, response, 6, 3, NULL, &fit));
  double at = 2.5, predicted;
  require(jointdep_monotone_predict(&fit, &at, 1, &predicted, 1));
  printf("A monotone cubic: RSS %.4f, and %.3f at dose %.1f\n", fit.rss, predicted, at);

  /* The general call runs any function, and gives its result as JSON. */
  const jointdep_column columns[D] = {{"a", x, NULL}, {"b", x + N, NULL}, {"c", x + 2 * N, NULL}};
  const char *outcome = "c";
  const jointdep_argument y = {"y", NULL, &outcome, 1};
  char *json;
  require(jointdep_run("dependence_test", columns, N, D, &y, 1, NULL, NULL, &json));
  fputs(json, stdout);
  jointdep_free(json);
  return EXIT_SUCCESS;
}
