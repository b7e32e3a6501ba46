#' The scale of the standardized index
#'
#' `normal_index()` gives the index I of a normal population in which all correlations are `rho`. `standardize()` is its
#' inverse, phi, which turns I into the standardized index I*.
#'
#' @param index Values of I, from 0 to 1.
#' @param rho Correlations, from 0 to 1.
#' @param d The number of variables, from 2 to 16.
#' @param phi `"exact"` inverts `normal_index()`. `"polynomial"` is the monotone polynomial of degree 7 that Afendras,
#'   Markatou and Vexler fit to six of its points. `"auto"`, the default, is their published polynomial for 2 or 3
#'   variables, and `"exact"` for more.
#' @return Numbers in the shape of `index` or `rho`, with `NA` where those are missing. `phi_polynomial()` returns phi's
#'   coefficients, constant first, or none where phi is not a polynomial.
#' @examples
#' normal_index(c(0.2, 0.5, 0.8), d = 4)
#' standardize(normal_index(0.5, d = 4), d = 4)
#' phi_polynomial(2)
#' @export
standardize <- function(index, d, phi = NULL) {
  call_on_each("standardize", index, "index", list(d = d, phi = phi))
}

#' @rdname standardize
#' @export
phi_polynomial <- function(d, phi = NULL) {
  call_core("phi_polynomial", list(d = d, phi = phi))$polynomial
}

#' @rdname standardize
#' @export
normal_index <- function(rho, d) {
  call_on_each("normal_index", rho, "rho", list(d = d))
}

# As R's own functions do, keeps names, dimensions and missing values.
call_on_each <- function(name, x, argument, options) {
  values <- as_numbers(x, argument)
  known <- !is.na(values)
  values[known] <- call_core(name, options, stats::setNames(list(values[known]), argument))$values
  attributes(values) <- attributes(x)[intersect(c("dim", "dimnames", "names"), names(attributes(x)))]
  values
}

#' The law of the AUK statistic under independence
#'
#' The statistic of `auk_test(method = "auk")` is \eqn{z = \sqrt{n} (AUK - 1/2) / \sigma_d}{z = sqrt(n) (AUK - 1/2) /
#' sigma_d}. `null_sigma()` gives \eqn{\sigma_d}{sigma_d}, and `null_quantiles()` simulates the critical values of |z|
#' for data without ties.
#'
#' @inheritParams auk_analyze
#' @param d The number of variables, from 2 to 16.
#' @param n The number of rows. Without it `null_sigma()` gives the exact limit; with it, the Monte Carlo value for
#'   samples of that size.
#' @param probabilities Which quantiles to give. The default is 0.9, 0.95 and 0.99.
#' @param permutations The number of simulated samples. The default is 9,999.
#' @return `null_sigma()` returns a number. `null_quantiles()` returns a list of class `jointdep_null` with `quantiles`,
#'   `probabilities`, the exact `sigma`, the Monte Carlo `simulated_sigma`, `n`, `d`, `permutations` and `seed`. It has
#'   the [methods of a result][jointdep_result].
#' @examples
#' null_sigma(3)
#' null_sigma(3, n = 100)
#' null_quantiles(n = 50, d = 2)
#' @export
null_sigma <- function(d, n = NULL, permutations = NULL, seed, threads = NULL) {
  if (!is.null(n)) {
    return(null_quantiles(n, d, permutations = permutations, seed = seed, threads = threads)$simulated_sigma)
  }
  if (!is.null(permutations) || !missing(seed)) {
    refuse("permutations and seed are for the Monte Carlo value, which needs n.")
  }
  call_core("null_sigma", list(d = d))$sigma
}

#' @rdname null_sigma
#' @export
null_quantiles <- function(n, d, probabilities = NULL, permutations = NULL, seed, threads = NULL) {
  new_result(call_core("null_quantiles", options_in(environment())))
}
