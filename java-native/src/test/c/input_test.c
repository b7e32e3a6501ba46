/* Bad input gives a status and a message, changes no result, and leaves the next call working. */
#include "check.h"

#define BAD(call, words) refused((call), JOINTDEP_BAD_INPUT, words, #call, __LINE__)
#define SHORT(call, words) refused((call), JOINTDEP_SHORT_BUFFER, words, #call, __LINE__)

static const double x[] = {1, 2, 3, 4, 2, 1, 4, 3};
static const jointdep_options DEFAULTS = JOINTDEP_OPTIONS_INIT;
static jointdep_auk_result area = {.size = sizeof area};
static jointdep_index_result strength = {.size = sizeof strength};
static jointdep_test_result test = {.size = sizeof test};
static jointdep_fit_result fit = {.size = sizeof fit}, line = {.size = sizeof line};
static double values[8];
static int64_t count;

static void refused(jointdep_status status, jointdep_status expected, const char *words,
                    const char *call, int at) {
  check(status == expected && message_has(words), call, __FILE__, at);
  CHECK(area.n == 0 && strength.n == 0 && test.n == 0 && fit.n == 0 && values[0] == 0);
  /* For two columns the area is the mean of 1 - t + t ln t, here at t = 1/4, 1/4, 3/4, 3/4. */
  jointdep_auk_result next = {.size = sizeof next};
  OK(jointdep_auk(x, 4, 2, NULL, &next));
  CHECK(fabs(next.auk - (1 + 0.25 * log(0.25) + 0.75 * log(0.75)) / 2) < 1e-12);
  CHECK(jointdep_message(NULL, 0) == 0);
}

static void null_pointers(void) {
  BAD(jointdep_auk(NULL, 4, 2, NULL, &area), "x must not be NULL");
  BAD(jointdep_auk(x, 4, 2, NULL, NULL), "result must not be NULL");
  BAD(jointdep_auk_index(NULL, 4, 2, NULL, &strength, NULL, 0), "x must");
  BAD(jointdep_auk_index(x, 4, 2, NULL, NULL, NULL, 0), "result must");
  BAD(jointdep_auk_index(x, 4, 2, NULL, &strength, NULL, 4), "areas must");
  BAD(jointdep_auk_test(NULL, 4, 2, NULL, &test), "x must");
  BAD(jointdep_auk_test(x, 4, 2, NULL, NULL), "result must");
  BAD(jointdep_standardize(0.5, 2, 0, NULL), "standardized must");
  BAD(jointdep_phi_polynomial(2, 0, NULL, 8, &count), "coefficients must");
  BAD(jointdep_phi_polynomial(2, 0, values, 8, NULL), "count must");
  BAD(jointdep_normal_index(0.5, 2, NULL), "index must");
  BAD(jointdep_monotone_fit(NULL, x, 4, 1, NULL, &fit), "x must");
  BAD(jointdep_monotone_fit(x, NULL, 4, 1, NULL, &fit), "y must");
  BAD(jointdep_monotone_fit(x, x, 4, 1, NULL, NULL), "result must");
  BAD(jointdep_monotone_predict(NULL, x, 4, values, 4), "fit must");
  BAD(jointdep_monotone_predict(&line, NULL, 4, values, 4), "x must");
  BAD(jointdep_monotone_predict(&line, x, 4, NULL, 4), "values must");
  BAD(jointdep_version(NULL, 32), "buffer must");

  jointdep_options o = DEFAULTS;
  o.negate_count = 1;
  BAD(jointdep_auk(x, 4, 2, &o, &area), "negate must");
  o.columns = (const char *[]){"a", NULL};
  BAD(jointdep_auk_test(x, 4, 2, &o, &test), "columns[1] must");
  jointdep_fit_options f = JOINTDEP_FIT_OPTIONS_INIT;
  f.through_count = 1;
  BAD(jointdep_monotone_fit(x, x, 4, 1, &f, &fit), "through_x must");
}

static void negative_and_overflowing_sizes(void) {
  const int64_t sizes[] = {-1, INT64_MIN, INT64_MAX, INT32_MAX, (INT64_C(1) << 32) + 4};
  for (int k = 0; k < 5; k++) {
    int64_t size = sizes[k];
    BAD(jointdep_auk(x, size, 2, NULL, &area), "n must");
    BAD(jointdep_auk(x, 4, size, NULL, &area), "d must");
    BAD(jointdep_auk_index(x, size, size, NULL, &strength, values, 8), "n must");
    BAD(jointdep_auk_test(x, size, 2, NULL, &test), "n must");
    BAD(jointdep_standardize(0.5, size, 0, values), "d must");
    BAD(jointdep_normal_index(0.5, size, values), "d must");
    BAD(jointdep_monotone_fit(x, x, size, 1, NULL, &fit), "n must");
    BAD(jointdep_monotone_predict(&line, x, size, values, 8), "n must");
    jointdep_options o = DEFAULTS;
    o.negate = (int32_t[]){0};
    o.negate_count = size;
    BAD(jointdep_auk(x, 4, 2, &o, &area), "negate_count must");
    jointdep_fit_options f = JOINTDEP_FIT_OPTIONS_INIT;
    f.through_count = size;
    BAD(jointdep_monotone_fit(x, x, 4, 1, &f, &fit), "through_count must");
  }
  BAD(jointdep_auk(x, 1 << 16, 1 << 16, NULL, &area), "n * d must");
  BAD(jointdep_auk_index(x, 4, 2, NULL, &strength, values, -1), "capacity must");
  BAD(jointdep_auk_index(x, 0, 64, NULL, &strength, values, 8), "3 rows");
  BAD(jointdep_auk_index(x, 2, 4, NULL, &strength, NULL, 0), "3 rows");
  BAD(jointdep_auk_index(x, 8, 1, NULL, &strength, NULL, 0), "2 columns");
  BAD(jointdep_auk_index(liver.x, 10, 17, NULL, &strength, values, 8), "limit is 16");
}

static void not_a_number(void) {
  const double gap[] = {1, 2, 3, 4, 2, 1, NAN, 3};
  jointdep_options o = DEFAULTS;
  o.columns = (const char *[]){"dose", "Größe 𝛼"};
  BAD(jointdep_auk(gap, 4, 2, NULL, &area), "V2");
  BAD(jointdep_auk_index(gap, 4, 2, &o, &strength, values, 4), "Größe 𝛼");
  BAD(jointdep_auk_test(gap, 4, 2, &o, &test), "row 3");
  BAD(jointdep_monotone_fit(gap, gap + 4, 4, 1, NULL, &fit), "row 3");
  BAD(jointdep_standardize(NAN, 2, 0, values), "NaN");
  BAD(jointdep_normal_index(NAN, 2, values), "NaN");
  o.confidence = NAN;
  BAD(jointdep_auk_index(x, 4, 2, &o, &strength, NULL, 0), "confidence");
}

static void short_buffers(void) {
  char text[32] = "";
  SHORT(jointdep_auk_index(x, 4, 2, NULL, &strength, values, 3), "capacity of 4, but has 3");
  SHORT(jointdep_auk_index(x, 4, 2, NULL, &strength, values, 0), "capacity of 4");
  SHORT(jointdep_phi_polynomial(5, JOINTDEP_PHI_POLYNOMIAL, values, 7, &count), "capacity of 8");
  SHORT(jointdep_monotone_predict(&line, x, 4, values, 3), "capacity of 4");
  SHORT(jointdep_version(text, 2), "but has 2");
  CHECK(!*text);
  OK(jointdep_version(text, sizeof text));
  CHECK(strspn(text, "0123456789.") >= 5);
}

static void messages_are_cut_between_characters(void) {
  jointdep_options o = DEFAULTS;
  o.columns = (const char *[]){"é", "é"};
  CHECK(jointdep_auk(x, 4, 2, &o, &area) == JOINTDEP_BAD_INPUT);
  char whole[256], part[256];
  int64_t length = jointdep_message(whole, sizeof whole), accent = strstr(whole, "é") - whole;
  CHECK(length == (int64_t)strlen(whole) && jointdep_warnings(NULL, 0) == 0);
  memset(part, '#', sizeof part);
  CHECK(jointdep_message(part, -1) == length && part[0] == '#');
  CHECK(jointdep_message(part, accent + 2) == length);
  CHECK((int64_t)strlen(part) == accent && part[accent + 2] == '#');
}

static void options_out_of_range(void) {
  jointdep_options o = DEFAULTS;
  o.seed = (INT64_C(1) << 53) + 1;
  BAD(jointdep_auk_test(x, 4, 2, &o, &test), "seed must");
  o = DEFAULTS, o.method = 3;
  BAD(jointdep_auk_test(x, 4, 2, &o, &test), "method must");
  o = DEFAULTS, o.missing = -1;
  BAD(jointdep_auk_test(x, 4, 2, &o, &test), "missing must");
  o = DEFAULTS, o.permutations = -1;
  BAD(jointdep_auk_test(x, 4, 2, &o, &test), "permutations must");
  o = DEFAULTS, o.threads = -1;
  BAD(jointdep_auk_test(x, 4, 2, &o, &test), "threads must");
  o = DEFAULTS, o.negate = (int32_t[]){2}, o.negate_count = 1;
  BAD(jointdep_auk(x, 4, 2, &o, &area), "negate must");
  BAD(jointdep_monotone_fit(x, x, 4, JOINTDEP_MAX_DEGREE + 1, NULL, &fit), "from 1 to 25");
  BAD(jointdep_monotone_predict(&fit, x, 4, values, 4), "must be a result");
}

static void struct_sizes(void) {
  jointdep_options o = DEFAULTS;
  o.size = 0;
  BAD(jointdep_auk(x, 4, 2, &o, &area), "options->size");
  o.size = sizeof o + 8;
  BAD(jointdep_auk(x, 4, 2, &o, &area), "options->size");
  BAD(jointdep_auk(x, 4, 2, NULL, &(jointdep_auk_result){0}), "result->size");
}

static void handles(void) {
  jointdep_call call;
  char text[64];
  BAD(jointdep_call_create(NULL, &call), "function must");
  OK(jointdep_call_create("null_sigma", &call));
  BAD(jointdep_call_set_numbers(call, "d", x, -1), "count must");
  BAD(jointdep_call_set_numbers(call, NULL, x, 1), "name must");
  OK(jointdep_call_set_numbers(call, "d", &x[1], 1));
  OK(jointdep_call_run(call));
  OK(jointdep_call_names(call, NULL, 0, &count));
  CHECK(count == sizeof "sigma");
  SHORT(jointdep_call_names(call, text, count - 1, &count), "capacity of 6");
  BAD(jointdep_call_numbers(call, "sigma", values, 1, NULL), "size must");
  OK(jointdep_call_free(call));
  BAD(jointdep_call_free(call), "no call");
  BAD(jointdep_call_await(0, 0), "no call");

  OK(jointdep_call_create("nothing", &call));
  OK(jointdep_call_start(call));
  BAD(jointdep_call_await(call, 60000), "no function 'nothing'");
  OK(jointdep_call_message(call, text, sizeof text, &count));
  CHECK(strstr(text, "no function 'nothing'") != NULL);
  OK(jointdep_call_free(call));
}

/* Bands for 2^16 curves from ten million permutations take terabytes. */
static void too_large_a_job(void) {
  jointdep_call call;
  OK(jointdep_call_create("curves", &call));
  OK(jointdep_call_set_numbers(call, "x", liver.x, 50 * 16));
  OK(jointdep_call_set_numbers(call, "n", &(double){50}, 1));
  OK(jointdep_call_set_numbers(call, "d", &(double){16}, 1));
  OK(jointdep_call_set_numbers(call, "permutations", &(double){1e7}, 1));
  CHECK(jointdep_call_run(call) == JOINTDEP_BAD_INPUT);
  CHECK(message_has(" MB") && !message_has("Java"));
  OK(jointdep_call_free(call));
}

void input_tests(void) {
  OK(jointdep_monotone_fit(x, x, 4, 1, NULL, &line));
  RUN(null_pointers);
  RUN(negative_and_overflowing_sizes);
  RUN(not_a_number);
  RUN(short_buffers);
  RUN(messages_are_cut_between_characters);
  RUN(options_out_of_range);
  RUN(struct_sizes);
  RUN(handles);
  RUN(too_large_a_job);
}
