#' See what is related in a table, and how
#'
#' Takes any table as it comes. Tests whether anything in it is related, and gives every pair of columns a strength from
#' 0 to 1, a sign, a shape and an adjusted p-value. Unlike [cor()], it sees curves and shared spread, and takes
#' categories and gaps.
#'
#' @inheritParams auk_analyze
#' @inheritSection auk_analyze Columns
#' @param x A data frame, tibble, matrix or contingency table; with `y`, also a vector. Or a formula, followed or
#'   preceded by its data: `~ a + b`, `outcome ~ .`, `y1 + y2 ~ a + b`, and with strata `y ~ a + b | site`. Columns that
#'   are constant, empty or row labels are left out with a warning, unless they are named. A design of the survey
#'   package may stand for the data, and gives its weights and first-stage clusters.
#' @param y The outcome, or the other side: names of columns, or a vector or table with the same rows. Only links
#'   between `y` and the rest then count.
#' @param strata Columns whose combinations split the rows, so that only links within them count. They are given like
#'   `y`, or as a one-sided formula. dplyr's groups become strata, with a message.
#' @param given Columns to allow for, such as age, given like `strata`. Unlike strata this is approximate, and the
#'   result says what it assumes.
#' @param unordered The names of columns whose numbers are only labels.
#' @param missing `"pairwise"` uses every value. `"drop"` leaves out each row with a gap, and `"error"` refuses one.
#' @param adjust How p-values are adjusted: `"fdr"` (Benjamini-Hochberg, the default) or `"holm"`.
#' @param interactions,index Whether to look for interactions, and to compute the calibrated AUK index of the ordered
#'   columns. By default each is done if the table is small enough for it to take about a second.
#' @param top How many pairs to keep, strongest first. The default is all.
#' @param confidence The confidence of the intervals. The default is 0.95.
#' @param cluster Columns whose combinations mark rows that belong together, such as a subject's visits. This and the
#'   following columns are given like `strata`.
#' @param weights Sampling weights. A weight of 0 drops the row.
#' @param counts How many times each row occurs.
#' @param time The column that orders the rows of a series, or a `ts` whose times do. Links are then between the
#'   columns' surprises, given their own past. With `cluster`, each cluster is a series.
#' @param lags With `time`, the greatest lag tried, in steps; 0 for none.
#' @param by Columns whose groups are mapped apart and compared.
#' @param direct Whether to sort the links into direct and explained ones, find reversals, and with `y` select columns.
#'   By default this is done if it takes about a second.
#' @return A [result][jointdep_result] of class `jointdep_map` with
#' \item{test}{The result of [dependence_test()].}
#' \item{index}{The result of [auk_index()] for the ordered columns, or `NULL`.}
#' \item{kinds}{For each column, `"ordered"` or `"unordered"`.}
#' \item{pairs}{A data frame with `columns`, `n`, `strength`, `correlation` and its `interval` (`NA` with an unordered
#'   column), `shape`, `p_value` and `p_adjusted`. Pairs that may be chance have the shape `"none"`, and come last. It
#'   also has `strength_interval`; `spearman`; `higher`, the category where the other column is highest; `lag`, the
#'   steps by which the first column leads; and `varies`, whether the link differs between strata. `link` is `"direct"`,
#'   `"explained"` or `"unsure"`, and the data frame `remaining` has what is left of it given the columns in
#'   `explained_by`, or else those in `reversed_by`.}
#' \item{design}{The number of `clusters`, the `effective_rows` of the weights and the `lags` tried, or `NULL`.}
#' \item{within, between}{With `cluster`, the maps within the clusters and of their means.}
#' \item{by, differences}{With `by`, a list of the groups' maps, and a data frame that tests whether each pair's
#'   `correlations` differ.}
#' \item{selected}{With `y`, a data frame of the columns that tell most about it together, in order of entry.}
#' \item{equivalent}{A list of the sets of columns that only recode each other.}
#' \item{pairs_direct, direct_reason}{The number of direct links, or why they were not sought.}
#' \item{interactions}{A data frame of the leading triples. Where `p_adjusted` is at most 0.05, the link between two of
#'   the columns changes with the third.}
#' @seealso [plot.jointdep_map()] for the pictures, and [auk_analyze()] for a closer look at a few columns.
#' @examples
#' map <- dependence_map(iris)
#' map
#' plot(map)
#' head(as.data.frame(map))
#' round(as.matrix(map), 2)
#'
#' dependence_map(mpg ~ ., mtcars, given = "wt")
#' dependence_map(iris, by = "Species")$differences
#' dependence_map(ChickWeight, cluster = ~Chick)$within
#' dependence_map(as.data.frame(UCBAdmissions), counts = "Freq")
#' dependence_map(cbind(BJsales, BJsales.lead), time = BJsales)$pairs$lag
#' @export
dependence_map <- function(x, y = NULL, strata = NULL, given = NULL, data = NULL, unordered = NULL, levels = NULL,
                           na = NULL, missing = "pairwise", adjust = NULL, interactions = NULL, index = NULL,
                           top = NULL, confidence = NULL, permutations = NULL, seed, threads = NULL, binned = NULL,
                           cluster = NULL, weights = NULL, counts = NULL, time = NULL, lags = NULL, by = NULL,
                           direct = NULL) {
  call_on_design("map", environment())
}

#' Test whether columns, an outcome or blocks are related
#'
#' Tests that all columns are independent; with `y`, that it is independent of the rest; and with `groups`, that the
#' blocks are independent of each other, whatever happens inside each. Columns may be ordered or not, and have gaps.
#'
#' @inheritParams dependence_map
#' @inheritSection auk_analyze Columns
#' @param groups A list of two or more blocks, each a vector of column names.
#' @return A [result][jointdep_result] of class `jointdep_dependence`, which is also an `htest`, with
#' \item{p.value, p_value}{The p-value, under R's name and under that of jointdep's other languages.}
#' \item{statistic}{The logarithm of H, the weighted mean of the parts' reciprocal p-values.}
#' \item{permutations}{The number of shuffles, or 0 where the formula gave the p-value.}
#' \item{p_method}{`"permutations"` or `"formula"`. Other languages call it `method`, which here is the test's title.}
#' \item{p_formula}{An approximate p-value from a formula, which can be smaller than shuffles can show.}
#' \item{parts}{The p-value of each kind of pattern. They are not adjusted for being several.}
#' \item{leads}{A data frame of the `columns` and the kind of pattern (`view`) that weigh most.}
#' @examples
#' dependence_test(Ozone ~ Wind + Temp, airquality)
#' dependence_test(~ Sepal.Length + Sepal.Width | Species, iris)$p.value
#' dependence_test(liver, groups = list(c("AST", "ALT"), c("DB", "AP")))$p.value
#' dependence_test(mtcars$mpg, mtcars$disp, given = mtcars$wt)$p.value
#' dependence_test(weight ~ Diet, ChickWeight, cluster = ~Chick)$p.value
#' @export
dependence_test <- function(x, y = NULL, groups = NULL, strata = NULL, given = NULL, data = NULL, unordered = NULL,
                            levels = NULL, na = NULL, missing = "pairwise", permutations = NULL, seed, threads = NULL,
                            binned = NULL, cluster = NULL, weights = NULL, counts = NULL, time = NULL, lags = NULL) {
  call_on_design("dependence", environment())
}
