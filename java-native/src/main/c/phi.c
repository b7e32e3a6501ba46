/* The typed functions for phi_d and the normal curve. */
#include "request.h"

static jointdep_status close_with_value(request *r, double *target) {
  double value = get_number(r, "values");
  if (request_close(r)) {
    *target = value;
  }
  return r->status;
}

static request run_standardize(double index, int64_t d, int32_t phi) {
  request r = request_open("standardize");
  put_number(&r, "index", index);
  put_number(&r, "d", (double)d);
  put_choice(&r, "phi", phi, PHI_WORDS);
  request_run(&r, NULL, NULL);
  return r;
}

jointdep_status jointdep_standardize(double index, int64_t d, int32_t phi, double *standardized) {
  TRY(require_pointer("standardized", standardized));
  request r = run_standardize(index, d, phi);
  return close_with_value(&r, standardized);
}

jointdep_status jointdep_phi_polynomial(int64_t d, int32_t phi, double *coefficients,
                                        int64_t capacity, int64_t *count) {
  TRY(require_pointer("coefficients", coefficients));
  TRY(require_pointer("count", count));
  request r = run_standardize(0, d, phi);
  int64_t size = get_numbers(&r, "polynomial", coefficients, capacity);
  if (request_close(&r)) {
    *count = size;
  }
  return r.status;
}

jointdep_status jointdep_normal_index(double rho, int64_t d, double *index) {
  TRY(require_pointer("index", index));
  request r = request_open("normal_index");
  put_number(&r, "rho", rho);
  put_number(&r, "d", (double)d);
  request_run(&r, NULL, NULL);
  return close_with_value(&r, index);
}
