/* The typed functions on a data matrix: one area, the index and the tests. */
#include <inttypes.h>
#include <stdlib.h>

#include "request.h"
#include "thread.h"

static const char *const METHOD_WORDS[] = {"omnibus", "auk", "asymptotic", NULL};
static const char *const LEVEL_WORDS[] = {"", "weak", "mild", "strong", "very strong", NULL};

static jointdep_status check(const double *x, int64_t n, int64_t d, const jointdep_options *given,
                             jointdep_options *options) {
  TRY(require_pointer("x", x));
  TRY(require_count("n", n));
  TRY(require_count("d", d));
  TRY(require_count("n * d", n * d));
  *options = (jointdep_options)JOINTDEP_OPTIONS_INIT;
  TRY(read_options(options, given, SIZE_THROUGH(jointdep_options, context), sizeof *options));
  /* Checked here, since the conversion to double would round 2^53 + 1 into range. */
  const int64_t most = INT64_C(1) << 53;
  if (options->seed < -most || options->seed > most) {
    return fail(JOINTDEP_BAD_INPUT, "seed must be from -2^53 to 2^53, not %" PRId64 ".",
                options->seed);
  }
  return JOINTDEP_OK;
}

static request open_on_data(const char *function, const double *x, int64_t n, int64_t d,
                            const jointdep_options *options) {
  request r = request_open(function);
  put_numbers(&r, "x", x, n * d);
  put_number(&r, "n", (double)n);
  put_number(&r, "d", (double)d);
  if (options->columns) {
    put_strings(&r, "columns", options->columns, d);
  }
  put_number(&r, "seed", (double)options->seed);
  put_number(&r, "threads", options->threads);
  put_number(&r, "blocks", options->blocks);
  put_choice(&r, "missing", options->missing, MISSING_WORDS);
  return r;
}

static jointdep_status put_negate(jointdep_call call, const int32_t *columns, int64_t count) {
  TRY(require_count("negate_count", count));
  TRY(require_pointer("negate", columns));
  double *positions = calloc((size_t)count, sizeof *positions);
  if (!positions) {
    return fail(JOINTDEP_BAD_INPUT, "negate_count is too large for memory: %" PRId64 ".", count);
  }
  for (int64_t k = 0; k < count; k++) {
    positions[k] = columns[k];
  }
  jointdep_status status = jointdep_call_set_numbers(call, "negate", positions, count);
  free(positions);
  return status;
}

jointdep_status jointdep_auk(const double *x, int64_t n, int64_t d, const jointdep_options *given,
                             jointdep_auk_result *result) {
  jointdep_options options;
  TRY(check(x, n, d, given, &options));
  TRY(require_struct("result", result, SIZE_THROUGH(jointdep_auk_result, auk), sizeof *result));

  request r = open_on_data("auk", x, n, d, &options);
  put_number(&r, "leave_one_out", options.leave_one_out != 0);
  if (r.status == JOINTDEP_OK && options.negate_count != 0) {
    r.status = put_negate(r.call, options.negate, options.negate_count);
  }
  request_run(&r, options.progress, options.context);

  jointdep_auk_result whole = {0};
  whole.n = get_integer(&r, "n");
  whole.dropped_rows = get_integer(&r, "dropped_rows");
  whole.auk = get_number(&r, "auk");
  if (request_close(&r)) {
    write_result(result, &whole);
  }
  return r.status;
}

jointdep_status jointdep_auk_index(const double *x, int64_t n, int64_t d,
                                   const jointdep_options *given, jointdep_index_result *result,
                                   double *areas, int64_t capacity) {
  jointdep_options options;
  TRY(check(x, n, d, given, &options));
  TRY(require_struct("result", result, SIZE_THROUGH(jointdep_index_result, level), sizeof *result));
  /* Too many columns are the core's to refuse. */
  bool wants_areas = areas && d <= JOINTDEP_MAX_COLUMNS;
  TRY(require_room("areas", areas, capacity, wants_areas ? INT64_C(1) << d : 0));

  request r = open_on_data("index", x, n, d, &options);
  put_choice(&r, "phi", options.phi, PHI_WORDS);
  put_number(&r, "calibrate", options.calibrate != 0);
  put_number(&r, "confidence", options.confidence);
  request_run(&r, options.progress, options.context);

  jointdep_index_result whole = {.interval = {NAN, NAN}};
  whole.n = get_integer(&r, "n");
  whole.dropped_rows = get_integer(&r, "dropped_rows");
  whole.auk = get_number(&r, "auk");
  whole.index = get_number(&r, "index");
  whole.standardized = get_number(&r, "standardized");
  whole.calibrated = get_number(&r, "calibrated");
  get_numbers(&r, "interval", whole.interval, 2);
  whole.standardized_level = get_choice(&r, "standardized_level", LEVEL_WORDS);
  whole.level = get_choice(&r, "level", LEVEL_WORDS);
  get_numbers(&r, "areas", areas, capacity);
  if (request_close(&r)) {
    write_result(result, &whole);
  }
  return r.status;
}

jointdep_status jointdep_auk_test(const double *x, int64_t n, int64_t d,
                                  const jointdep_options *given, jointdep_test_result *result) {
  jointdep_options options;
  TRY(check(x, n, d, given, &options));
  TRY(require_struct("result", result, SIZE_THROUGH(jointdep_test_result, blocks), sizeof *result));

  request r = open_on_data("test", x, n, d, &options);
  put_choice(&r, "method", options.method, METHOD_WORDS);
  if (options.permutations != 0) {
    put_number(&r, "permutations", options.permutations);
  }
  request_run(&r, options.progress, options.context);

  jointdep_test_result whole = {0};
  whole.n = get_integer(&r, "n");
  whole.dropped_rows = get_integer(&r, "dropped_rows");
  whole.statistic = get_number(&r, "statistic");
  whole.p_value = get_number(&r, "p_value");
  whole.parts.monotone = get_number(&r, "parts.monotone");
  whole.parts.orthant = get_number(&r, "parts.orthant");
  whole.parts.scale = get_number(&r, "parts.scale");
  whole.parts.local = get_number(&r, "parts.local");
  whole.permutations = (int32_t)get_integer(&r, "permutations");
  whole.blocks = (int32_t)get_integer(&r, "blocks");
  if (request_close(&r)) {
    write_result(result, &whole);
  }
  return r.status;
}
