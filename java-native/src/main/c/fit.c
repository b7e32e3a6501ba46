/* The typed functions for the monotone fit. */
#include "request.h"
#include "thread.h"

static const char *const DIRECTION_WORDS[] = {"auto", "increasing", "decreasing", NULL};

static jointdep_status require_fit(const char *name, const jointdep_fit_result *fit) {
  return require_struct(name, fit, SIZE_THROUGH(jointdep_fit_result, chebyshev), sizeof *fit);
}

jointdep_status jointdep_monotone_fit(const double *x, const double *y, int64_t n, int32_t degree,
                                      const jointdep_fit_options *given,
                                      jointdep_fit_result *result) {
  jointdep_fit_options options = JOINTDEP_FIT_OPTIONS_INIT;
  TRY(require_count("n", n));
  TRY(read_options(&options, given, SIZE_THROUGH(jointdep_fit_options, through_count),
                   sizeof options));
  TRY(require_count("through_count", options.through_count));
  TRY(require_fit("result", result));

  request r = request_open("monotone_fit");
  put_numbers(&r, "x", x, n);
  put_numbers(&r, "y", y, n);
  put_number(&r, "degree", degree);
  put_number(&r, "lower", options.lower);
  put_number(&r, "upper", options.upper);
  put_choice(&r, "direction", options.direction, DIRECTION_WORDS);
  put_choice(&r, "missing", options.missing, MISSING_WORDS);
  if (options.weights) {
    put_numbers(&r, "weights", options.weights, n);
  }
  put_numbers(&r, "through_x", options.through_x, options.through_count);
  put_numbers(&r, "through_y", options.through_y, options.through_count);
  request_run(&r, NULL, NULL);

  jointdep_fit_result whole = {0};
  whole.n = get_integer(&r, "n");
  whole.dropped_rows = get_integer(&r, "dropped_rows");
  whole.degree = (int32_t)get_integer(&r, "degree");
  whole.direction = get_choice(&r, "direction", DIRECTION_WORDS);
  whole.rss = get_number(&r, "rss");
  get_numbers(&r, "coefficients", whole.coefficients, JOINTDEP_MAX_DEGREE + 1);
  whole.center = get_number(&r, "center");
  whole.scale = get_number(&r, "scale");
  get_numbers(&r, "chebyshev", whole.chebyshev, JOINTDEP_MAX_DEGREE + 1);
  if (request_close(&r)) {
    write_result(result, &whole);
  }
  return r.status;
}

jointdep_status jointdep_monotone_predict(const jointdep_fit_result *fit, const double *x,
                                          int64_t n, double *values, int64_t capacity) {
  TRY(require_fit("fit", fit));
  if (fit->degree < 1 || fit->degree > JOINTDEP_MAX_DEGREE || !(fit->scale > 0)) {
    return fail(JOINTDEP_BAD_INPUT, "fit must be a result of jointdep_monotone_fit.");
  }
  TRY(require_count("n", n));
  TRY(require_room("values", values, capacity, n));

  request r = request_open("monotone_predict");
  put_numbers(&r, "x", x, n);
  put_number(&r, "center", fit->center);
  put_number(&r, "scale", fit->scale);
  put_numbers(&r, "chebyshev", fit->chebyshev, fit->degree + 1);
  request_run(&r, NULL, NULL);
  get_numbers(&r, "values", values, capacity);
  request_close(&r);
  return r.status;
}
