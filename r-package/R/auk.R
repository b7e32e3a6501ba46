#' Analyse the joint dependence of several variables
#'
#' Answers three questions in one call: whether the variables depend on each other ([auk_test()]), how strongly
#' ([auk_index()]), and which of them carry the dependence ([auk_subsets()]).
#'
#' @section Columns:
#' Only the order of a column's values counts. Numbers, logicals, dates, times and ordered factors have one, and any
#' other class is ranked by [xtfrm()]. Text and plain factors have one if they have two values, or if their labels are a
#' rating scale or bands such as `18-29`; the result's `notes` then give it. Other categories are unordered until
#' `levels` says otherwise, and only [dependence_map()] and [dependence_test()] take them.
#'
#' `NA`, `NaN`, the values in `na` and those that an SPSS file declares to be missing are gaps. The rows of a `ts`
#' object are not independent, so it gives a warning.
#'
#' @param x A matrix, data frame or tibble with a column for each variable, or a one-sided formula such as
#'   `~ a + log(b)` or `~ . - id`. See [auk_analyze()] for the types of column.
#' @param data Where to find a formula's variables.
#' @param method The test: `"omnibus"` (the default), `"auk"` or `"asymptotic"`. See [auk_test()].
#' @param sizes The sizes of the sub-vectors. The default is every size for up to 5 columns, and 2 and 3 for more.
#' @param top How many sub-vectors to keep, strongest first. The default is all.
#' @param phi How to standardize the index: `"auto"` (the default), `"exact"` or `"polynomial"`. See [standardize()].
#' @param calibrate `FALSE` skips the calibrated index and its simulations. The default is `TRUE`.
#' @param confidence The confidence of the calibrated index's interval. The default is 0.95.
#' @param permutations The number of shuffled copies of the data. The default is 999.
#' @param blocks The number of blocks into which the rows are dealt for resampling. The default is 1 for up to 5,000
#'   rows, and above that one for every 2,000.
#' @param missing `"drop"` leaves out each row with a missing value, with a message. `"error"` refuses such data.
#' @param seed A whole number. Left out, it is a fixed one, so that a result repeats and R's generator is untouched.
#'   `NULL` draws it from R's generator, so that [set.seed()] governs it.
#' @param threads The number of threads, which never changes a result. The default is one for each processor.
#' @param na Further values that mean missing, such as `c(-999, "ND")`.
#' @param levels Columns' categories from low to high, as in `list(pain = c("none", "mild", "severe"))`.
#' @param ... Nothing. The AUK functions count and shuffle independent rows, so they refuse `cluster`, `weights`,
#'   `counts`, `time` and `by`, which [dependence_map()] takes.
#' @param binned `TRUE` keeps counts in bins for the plots, so that neither the result nor its [page][write_html] holds
#'   a row of the data.
#' @return A [result][jointdep_result] of class `jointdep_analysis`, whose `index`, `test` and `subsets` are results
#'   like those of the three functions. Where the exact areas would take more than about a minute they are left out,
#'   with a warning.
#' @examples
#' analysis <- auk_analyze(~ DB + AST + ALT, data = liver)
#' analysis
#' analysis$index$calibrated
#' plot(analysis)
#' @export
auk_analyze <- function(x, data = NULL, method = NULL, sizes = NULL, top = NULL, phi = NULL, calibrate = NULL,
                        confidence = NULL, permutations = NULL, blocks = NULL, missing = "drop", seed, threads = NULL,
                        na = NULL, levels = NULL, binned = NULL, ...) {
  call_on_table("analyze", environment())
}

#' Area under one Kendall curve
#'
#' The area (AUK) is 1/2 for independent variables, less when they rise together, and more when they oppose each other.
#' It looks in one orientation only; [auk_index()] combines all of them.
#'
#' @inheritParams auk_analyze
#' @param negate The names or positions of the columns to reverse first.
#' @param leave_one_out `TRUE` leaves each row out of its own count. The default is `FALSE`.
#' @return A [result][jointdep_result] of class `jointdep_area` with `auk`, `leave_one_out` and `orientation`, which has
#'   a sign for each column.
#' @examples
#' auk(liver)
#' auk(~ AST + ALT, data = liver, negate = "ALT")$auk
#' @export
auk <- function(x, data = NULL, negate = NULL, leave_one_out = NULL, missing = "drop", threads = NULL, na = NULL,
                levels = NULL, binned = NULL, ...) {
  call_on_table("auk", environment())
}

#' Strength of joint dependence
#'
#' Measures the dependence of up to 16 variables on the scale of a correlation, from 0 to 1. Quote the calibrated index.
#'
#' The index I is the distance of the areas of all orientations from 1/2. The standardized index I* is the common
#' correlation of a normal population with that I. Ties, and few rows for the number of columns, bias both. The
#' calibrated index estimates the same correlation by comparing the data with normal samples of the same size and ties.
#'
#' @inheritParams auk_analyze
#' @return A [result][jointdep_result] of class `jointdep_index` with
#' \item{calibrated, interval, confidence, level}{The calibrated index, its interval, and its strength in words.}
#' \item{standardized, standardized_level, phi}{I*, its strength in words, and how it was standardized.}
#' \item{index}{I.}
#' \item{areas, auk}{The area of every orientation, named by its signs, and that of the data as given.}
#' @examples
#' strength <- auk_index(liver)
#' strength
#' plot(strength)
#' plot(strength, which = "areas")
#' @export
auk_index <- function(x, data = NULL, phi = NULL, calibrate = NULL, confidence = NULL, blocks = NULL, missing = "drop",
                      seed, threads = NULL, na = NULL, levels = NULL, binned = NULL, ...) {
  call_on_table("index", environment())
}

#' Test of mutual independence
#'
#' Tests the hypothesis that all of up to 16 variables are independent.
#'
#' * `"omnibus"` is a permutation test that combines four parts. `monotone` sees variables that rise or fall together,
#'   `orthant` curves and interactions, `scale` a shared spread, and `local` fine patterns.
#' * `"auk"` is the permutation test of Afendras, Markatou and Vexler. It uses the area of one orientation, and has
#'   little power against negative dependence.
#' * `"asymptotic"` refers the same statistic to its normal limit, which is reliable only for two columns with more than
#'   1,000 rows and no ties.
#'
#' @inheritParams auk_analyze
#' @return A [result][jointdep_result] of class `jointdep_test`, which is also an `htest`, with
#' \item{p.value, p_value}{The p-value, under R's name and under the name it has in jointdep's other languages.}
#' \item{statistic}{For the omnibus test the weighted harmonic mean of its parts' p-values, and otherwise z.}
#' \item{parts}{The p-values of the omnibus test's parts, which are not adjusted for being four.}
#' \item{method, permutations, blocks}{The options as used.}
#' @examples
#' auk_test(liver)
#'
#' # A parabola has no correlation.
#' x <- seq(-1, 1, length.out = 60)
#' auk_test(cbind(x, y = x^2))$p.value
#' @export
auk_test <- function(x, data = NULL, method = NULL, permutations = NULL, blocks = NULL, missing = "drop", seed,
                     threads = NULL, na = NULL, levels = NULL, binned = NULL, ...) {
  call_on_table("test", environment())
}

#' Which variables carry the dependence
#'
#' Measures and tests pairs, triples and larger sets of the columns, and sorts them by strength. The number of
#' permutations grows with the number of sub-vectors, so that an adjusted p-value can reach 0.05. P-values differ from
#' those of [auk_test()] by Monte Carlo error.
#'
#' @inheritParams auk_analyze
#' @return A [result][jointdep_result] of class `jointdep_subsets` with the numbers of sub-vectors `computed` and found
#'   `dependent`; `permutations`, `blocks` and `confidence`; and the data frame `subsets`, whose columns are
#' \item{columns}{A list of the variables' names.}
#' \item{index, standardized, calibrated, interval, level}{As in [auk_index()]. `interval` is a matrix.}
#' \item{p_value, p_adjusted}{The omnibus test's p-value, alone and adjusted over all sub-vectors computed.}
#' \item{tau}{For a pair, Kendall's tau-b.}
#' \item{emergent}{Whether the sub-vector is dependent at the 5% level although none of its own sub-vectors is.}
#' @examples
#' pairs <- auk_subsets(liver, sizes = 2)
#' pairs
#' as.data.frame(pairs)
#' plot(pairs)
#' @export
auk_subsets <- function(x, data = NULL, sizes = NULL, top = NULL, phi = NULL, calibrate = NULL, confidence = NULL,
                        permutations = NULL, blocks = NULL, missing = "drop", seed, threads = NULL, na = NULL,
                        levels = NULL, binned = NULL, ...) {
  call_on_table("subsets", environment())
}

#' Kendall curves and the class check
#'
#' Gives each orientation's Kendall curve, with a band that holds the whole curve of independent data 95% of the time.
#' Positive dependence pulls a curve below its band.
#'
#' @inheritParams auk_analyze
#' @return A [result][jointdep_result] of class `jointdep_curves` with `permutations`, `blocks` and
#' \item{grid}{The horizontal axis: values of the Kendall function under independence.}
#' \item{curves}{A list named by orientation. Each curve has its `orientation`, `auk`, `values`, the band's `lower` and
#'   `upper` edges, and a `verdict`: `"above"`, `"below"`, `"crossing"` or `"inside"`.}
#' \item{class1}{Whether some curve does not cross. Then the index is 0 only under independence.}
#' \item{class2}{Whether two curves are below or inside. Then the index is 1 only under perfect monotone dependence.}
#' @examples
#' curves <- kendall_curves(~ AST + ALT, data = liver)
#' curves
#' plot(curves)
#' @export
kendall_curves <- function(x, data = NULL, permutations = NULL, blocks = NULL, missing = "drop", seed, threads = NULL,
                           na = NULL, levels = NULL, binned = NULL, ...) {
  call_on_table("curves", environment())
}
