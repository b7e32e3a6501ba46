/* The shared cases against Java's answers: p-values identical, the rest to 1e-12. */
#include "check.h"

#include <ctype.h>

/* A line of Java's answers has the case, the field, its type and then its values. */
enum { FIRST_VALUE = 3 };

static record *answers;
static const char *current;

static const record *answer(const char *field) {
  for (const record *r = answers; r->count; r++) {
    if (!strcmp(r->cells[0], current) && !strcmp(r->cells[1], field)) {
      return r;
    }
  }
  printf("Java has no field %s in the case %s.\n", field, current);
  exit(1);
}

static void same_numbers(const char *field, const double *values, int64_t count) {
  const record *r = answer(field);
  bool is_p = strstr(field, "p_value") || strstr(field, "p_adjusted") || strstr(field, "parts.");
  bool same = count == r->count - FIRST_VALUE;
  for (int64_t i = 0; same && i < count; i++) {
    double java = strtod(r->cells[FIRST_VALUE + i], NULL);
    same = values[i] == java || (isnan(java) && isnan(values[i])) ||
           (!is_p && isfinite(java) && fabs(values[i] - java) <= 1e-12);
  }
  check(same, field, current, 0);
}

static void same_number(const char *field, double value) { same_numbers(field, &value, 1); }

static void same_word(const char *field, const char *word) {
  check(!strcmp(answer(field)->cells[FIRST_VALUE], word), field, current, 0);
}

static void same_strings(const char *field, const char *text, int64_t size) {
  const record *r = answer(field);
  const char *end = text + size;
  for (int k = FIRST_VALUE; k < r->count && text <= end; k++, text += strlen(text) + 1) {
    check(text < end && !strcmp(text, r->cells[k]), field, current, 0);
  }
  CHECK(text == end);
}

static jointdep_argument argument(char *option, const table *fitted, double *values) {
  jointdep_argument a = {strsep(&option, "="), values, NULL, 0};
  record list = split(option, ",");
  a.count = list.count;
  if (fitted && (!strcmp(a.name, "x") || !strcmp(a.name, "y"))) {
    return (jointdep_argument){a.name, column(fitted, option), NULL, fitted->n};
  } else if (isalpha((unsigned char)*option)) {
    a.strings = (const char *const *)list.cells;
  }
  for (int k = 0; k < list.count; k++) {
    values[k] = strtod(list.cells[k], NULL);
  }
  return a;
}

/* The same text, but for the last digits of numbers. */
static void same_json(char *json) {
  static char expected[1 << 20];
  char path[256];
  snprintf(path, sizeof path, "java-core/target/fixtures/%s.json", current);
  FILE *file = fopen(path, "r");
  if (!CHECK(file != NULL)) {
    return;
  }
  expected[fread(expected, 1, sizeof expected - 1, file)] = '\0';
  fclose(file);
  char *java = expected;
  bool same = true;
  while (same && *java) {
    same = isdigit((unsigned char)*java) ? fabs(strtod(java, &java) - strtod(json, &json)) <= 1e-12
                                         : *java++ == *json++;
  }
  check(same && !*json, "the JSON is Java's", current, 0);
}

static void run_by_name(const record *line) {
  const char *function = line->cells[1], *file = line->cells[2];
  const table *t = strstr(file, "liver") ? &liver : strstr(file, "visits") ? &visits : &simulated;
  jointdep_column columns[8];
  int64_t d = *file && strcmp(function, "monotone_fit") != 0 ? t->d : 0, count = 0;
  for (int64_t j = 0; j < d; j++) {
    columns[j] = (jointdep_column){t->names[j], t->x + j * t->n, NULL};
  }
  jointdep_argument arguments[8];
  double values[8][8];
  for (char *rest = line->cells[3]; rest && *rest; count++) {
    arguments[count] = argument(strsep(&rest, " "), d ? NULL : t, values[count]);
  }
  char *json = NULL;
  if (OK(jointdep_run(function, columns, t->n, d, arguments, count, NULL, NULL, &json))) {
    same_json(json);
  }
  jointdep_free(json);
}

static void text_columns_cross_with_their_labels(void) {
  const char *dose[] = {"high", "low", "low", NULL, "high", "low", "high"};
  const double effect[] = {5, 1, 2, 9, 6, 3, 7};
  jointdep_column columns[] = {{"dose", NULL, dose}, {"effect", effect, NULL}};
  jointdep_argument drop = {"missing", NULL, &(const char *){"drop"}, 1};
  char *json = NULL;
  if (OK(jointdep_run("auk_subsets", columns, 7, 2, &drop, 1, NULL, NULL, &json))) {
    /* All 9 untied pairs agree: tau-b is 9 / sqrt(9 * 15), and positive since low < high. */
    CHECK(strstr(json, "\"tau\": 0.77459666924") && strstr(json, "\"dropped_rows\": 1"));
  }
  jointdep_free(json);
  columns[0].numbers = effect;
  CHECK(jointdep_run("auk", columns, 7, 2, NULL, 0, NULL, NULL, &json) == JOINTDEP_BAD_INPUT);
  CHECK(message_has("either numbers or text"));
  CHECK(jointdep_run("mapp", NULL, 0, 0, NULL, 0, NULL, NULL, &json) == JOINTDEP_BAD_INPUT);
  CHECK(message_has("no function 'mapp'"));
}

static void text_formats_are_saved_and_the_others_refused(void) {
  jointdep_column columns[] = {{"dose", column(&visits, "dose"), NULL},
                               {"level", column(&visits, "level"), NULL}};
  const char *files[] = {"java-native/target/saved.svg", "java-native/target/saved.md"};
  jointdep_argument wanted[] = {{"save", NULL, files, 2},
                                {"figure", NULL, &(const char *){"network"}, 1}};
  char *json = NULL;
  remove(files[0]);
  remove(files[1]);
  if (OK(jointdep_run("dependence_map", columns, visits.n, 2, wanted, 2, NULL, NULL, &json))) {
    CHECK(strstr(read_records(files[0], "\n")->cells[0], "aria-label=\"Network"));
    CHECK(strstr(read_records(files[1], "\n")->cells[0], "**Table 1.**"));
  }
  jointdep_free(json);
  const char *refused[][2] = {{"java-native/target/saved.pdf", "For .pdf, use the command"},
                              {"no-such-folder/saved.md", "No such file or directory"}};
  for (int k = 0; k < 2; k++) {
    files[1] = refused[k][0];
    CHECK(jointdep_run("dependence_map", columns, visits.n, 2, wanted, 2, NULL, NULL, &json) ==
          JOINTDEP_BAD_INPUT);
    CHECK(message_has(refused[k][1]));
  }
}

static void a_vector_of_weights_is_a_column(void) {
  const double *weight = column(&visits, "weight");
  jointdep_column columns[] = {{"dose", column(&visits, "dose"), NULL},
                               {"level", column(&visits, "level"), NULL},
                               {"weights", weight, NULL}};
  jointdep_argument named = {"weights", NULL, &columns[2].name, 1};
  jointdep_argument vector = {"weights", weight, NULL, visits.n};
  char *one = NULL, *other = NULL;
  if (OK(jointdep_run("dependence_test", columns, visits.n, 3, &named, 1, NULL, NULL, &one)) &&
      OK(jointdep_run("dependence_test", columns, visits.n, 2, &vector, 1, NULL, NULL, &other))) {
    CHECK(!strcmp(one, other) && strstr(one, "\"effective_rows\""));
  }
  jointdep_free(one);
  jointdep_free(other);
}

static void same_warnings(void) {
  char text[2048];
  int64_t size = jointdep_warnings(text, sizeof text);
  for (char *end = text; (end = strchr(end, '\n'));) {
    *end++ = '\0';
  }
  same_strings("warnings", text, size);
}

static void same_area(const char *name, const jointdep_options *options) {
  current = name;
  jointdep_auk_result r = {.size = sizeof r};
  OK(jointdep_auk(liver.x, liver.n, liver.d, options, &r));
  same_number("auk", r.auk);
  same_number("n", (double)r.n);
}

static void typed_areas(void) {
  same_area("area", NULL);
  jointdep_options o = JOINTDEP_OPTIONS_INIT;
  o.negate = (int32_t[]){1, 3};
  o.negate_count = 2;
  o.leave_one_out = 1;
  same_area("area-negated", &o);
}

static void same_index(const char *name, const table *t, jointdep_options o) {
  const char *levels[] = {"none", "weak", "mild", "strong", "very strong"};
  current = name;
  o.columns = t->names;
  double areas[256];
  jointdep_index_result r = {.size = sizeof r};
  OK(jointdep_auk_index(t->x, t->n, t->d, &o, &r, areas, 1 << t->d));
  same_warnings();
  same_numbers("areas", areas, 1 << t->d);
  same_number("n", (double)r.n);
  same_number("dropped_rows", (double)r.dropped_rows);
  same_number("auk", r.auk);
  same_number("index", r.index);
  same_number("standardized", r.standardized);
  same_word("standardized_level", levels[r.standardized_level]);
  if (o.calibrate) {
    same_number("calibrated", r.calibrated);
    same_numbers("interval", r.interval, 2);
    same_word("level", levels[r.level]);
  } else {
    CHECK(isnan(r.calibrated) && isnan(r.interval[0]) && isnan(r.interval[1]));
    CHECK(r.level == JOINTDEP_LEVEL_NONE);
  }
}

static void typed_indices(void) {
  const jointdep_options defaults = JOINTDEP_OPTIONS_INIT;
  jointdep_options plain = defaults, tied = defaults, blocks = defaults;
  same_index("index", &liver, defaults);
  plain.calibrate = 0;
  plain.phi = JOINTDEP_PHI_POLYNOMIAL;
  same_index("index-plain", &liver, plain);
  tied.missing = JOINTDEP_MISSING_DROP;
  tied.seed = 7;
  tied.confidence = 0.9;
  same_index("index-tied", &simulated, tied);
  blocks.blocks = 2;
  same_index("index-blocks", &liver, blocks);
}

static void same_test(const char *name, const table *t, jointdep_options o) {
  current = name;
  o.columns = t->names;
  o.missing = JOINTDEP_MISSING_DROP;
  jointdep_test_result r = {.size = sizeof r};
  OK(jointdep_auk_test(t->x, t->n, t->d, &o, &r));
  same_warnings();
  same_number("n", (double)r.n);
  same_number("dropped_rows", (double)r.dropped_rows);
  same_number("statistic", r.statistic);
  same_number("p_value", r.p_value);
  same_number("permutations", r.permutations);
  same_number("blocks", r.blocks);
  if (o.method == JOINTDEP_METHOD_OMNIBUS) {
    same_number("parts.monotone", r.parts.monotone);
    same_number("parts.orthant", r.parts.orthant);
    same_number("parts.scale", r.parts.scale);
    same_number("parts.local", r.parts.local);
  } else {
    CHECK(isnan(r.parts.monotone) && isnan(r.parts.local));
  }
}

static void typed_tests(void) {
  const jointdep_options defaults = JOINTDEP_OPTIONS_INIT;
  jointdep_options omnibus = defaults, blocks = defaults, paper = defaults;
  omnibus.permutations = 199;
  omnibus.seed = -3;
  same_test("omnibus", &simulated, omnibus);
  blocks.blocks = 3;
  blocks.permutations = 99;
  same_test("omnibus-blocks", &liver, blocks);
  paper.method = JOINTDEP_METHOD_AUK;
  same_test("auk-test", &simulated, paper);
  paper.method = JOINTDEP_METHOD_ASYMPTOTIC;
  same_test("asymptotic", &liver, paper);
}

static void typed_phi(void) {
  double values[8];
  int64_t count = -1;
  current = "phi";
  OK(jointdep_standardize(0.1, 5, JOINTDEP_PHI_AUTO, &values[0]));
  OK(jointdep_standardize(0.5, 5, JOINTDEP_PHI_EXACT, &values[1]));
  same_numbers("values", values, 2);
  OK(jointdep_phi_polynomial(5, JOINTDEP_PHI_EXACT, values, 8, &count));
  CHECK(count == 0);
  OK(jointdep_phi_polynomial(5, JOINTDEP_PHI_POLYNOMIAL, values, 8, &count));
  CHECK(count == 8);
  current = "phi-published";
  OK(jointdep_phi_polynomial(3, JOINTDEP_PHI_AUTO, values, 8, &count));
  same_numbers("polynomial", values, count);
  current = "normal";
  OK(jointdep_normal_index(0.2, 3, &values[0]));
  OK(jointdep_normal_index(0.995, 3, &values[1]));
  same_numbers("values", values, 2);
}

static void typed_fit(void) {
  current = "fit";
  const double *dose = column(&simulated, "dose");
  jointdep_fit_options o = JOINTDEP_FIT_OPTIONS_INIT;
  o.lower = 0;
  o.upper = 2;
  jointdep_fit_result r = {.size = sizeof r};
  OK(jointdep_monotone_fit(dose, column(&simulated, "response"), simulated.n, 5, &o, &r));
  same_numbers("coefficients", r.coefficients, r.degree + 1);
  same_number("rss", r.rss);
  same_number("n", (double)r.n);
  same_word("direction", (const char *[]){"auto", "increasing", "decreasing"}[r.direction]);
  double fitted[256];
  OK(jointdep_monotone_predict(&r, dose, simulated.n, fitted, 256));
  same_numbers("fitted", fitted, simulated.n);
}

/* The best line through the origin has the slope sum(w x y) / sum(w x x) = -19/14 for equal w. */
static void typed_fit_with_weights_and_a_pin(void) {
  double x[] = {1, 2, 3, 4}, y[] = {-2, -1, -5, NAN}, origin = 0;
  jointdep_fit_options o = JOINTDEP_FIT_OPTIONS_INIT;
  o.weights = (double[]){1, 1, 1, 1};
  o.missing = JOINTDEP_MISSING_DROP;
  o.through_x = o.through_y = &origin;
  o.through_count = 1;
  jointdep_fit_result r = {.size = sizeof r};
  OK(jointdep_monotone_fit(x, y, 4, 1, &o, &r));
  CHECK(fabs(r.coefficients[0]) < 1e-9 && fabs(r.coefficients[1] + 19.0 / 14) < 1e-9);
  CHECK(r.direction == JOINTDEP_DIRECTION_DECREASING && r.n == 3 && r.dropped_rows == 1);
  o.weights = (double[]){3, 1, 0, 1};
  OK(jointdep_monotone_fit(x, y, 4, 1, &o, &r));
  CHECK(fabs(r.coefficients[1] + 8.0 / 7) < 1e-9);
  o.direction = JOINTDEP_DIRECTION_INCREASING;
  OK(jointdep_monotone_fit(x, y, 4, 1, &o, &r));
  CHECK(fabs(r.coefficients[1]) < 1e-6);
}

void fixture_tests(void) {
  answers = read_records("java-core/target/fixtures.tsv", "\t");
  table before = liver;
  for (const record *line = read_records("fixtures/cases.tsv", "\t") + 1; line->count; line++) {
    current = line->cells[0];
    run_by_name(line);
    finish(current);
  }
  RUN(text_columns_cross_with_their_labels);
  RUN(text_formats_are_saved_and_the_others_refused);
  RUN(a_vector_of_weights_is_a_column);
  RUN(typed_areas);
  RUN(typed_indices);
  RUN(typed_tests);
  RUN(typed_phi);
  RUN(typed_fit);
  RUN(typed_fit_with_weights_and_a_pin);
  CHECK(memcmp(before.x, liver.x, sizeof liver.x) == 0);
  finish("the_data_stay_unchanged");
}
