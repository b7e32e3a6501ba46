#' Results and their methods
#'
#' A result is a plain list, so it can be saved and sent between processes. Beside its own fields it has `summary`, the
#' answer in a sentence; `n`, `d` and `columns`, the rows used and the variables; `dropped_rows`; `seed`; and
#' `warnings`. A number that was not computed is `NA`.
#'
#' `print()` gives the answer and the main numbers, and `summary()` all of them. `as.data.frame()` gives one row for an
#' area, an index or a test; a row for each sub-vector of [auk_subsets()] or [auk_analyze()]; and a row for each point
#' of each Kendall curve. `broom::tidy()` gives a tibble with broom's names: `estimate`, `conf.low` and `conf.high` are
#' the calibrated index and its interval. For Kendall curves it has a row for each orientation. See also [the
#' plots][jointdep_plots].
#'
#' @param x,object A result.
#' @param digits The number of decimals of an index, and of significant digits of other numbers.
#' @param rows The most rows of a table to print.
#' @param row.names,optional As in [as.data.frame()].
#' @param ... Not used.
#' @return `print()` returns its argument invisibly, and `summary()` an object that prints the details.
#' @examples
#' strength <- auk_index(~ AST + ALT, data = liver)
#' summary(strength)
#' as.data.frame(strength)
#' if (requireNamespace("broom", quietly = TRUE)) broom::tidy(strength)
#' @name jointdep_result
NULL

new_result <- function(fields, kind, also = NULL) {
  structure(fields, class = c(paste0("jointdep_", kind), "jointdep_result", also))
}

new_index <- function(reply) {
  # Every field is present, so that `$` cannot match another one partially.
  absent <- list(
    areas = numeric(), auk = NA_real_, index = NA_real_, standardized = NA_real_, standardized_level = NA_character_,
    calibrated = NA_real_, interval = c(NA_real_, NA_real_), level = NA_character_
  )
  reply <- c(reply, absent[setdiff(names(absent), names(reply))])
  names(reply$interval) <- c("low", "high")
  if (length(reply$areas) > 0) {
    names(reply$areas) <- orientation_labels(reply$d)
  }
  new_result(reply, "index")
}

# In the order of the codes: the first column's sign changes fastest.
orientation_labels <- function(d) {
  Reduce(function(labels, j) c(paste0(labels, "+"), paste0(labels, "-")), seq_len(d), "")
}

new_test <- function(reply, data_name) {
  names(reply$statistic) <- if (reply$method == "omnibus") "harmonic mean p" else "z"
  reply["parts"] <- list(unlist(reply$parts))
  reply$p.value <- reply$p_value
  reply$parameter <- if (reply$permutations > 0) c(permutations = reply$permutations)
  reply$alternative <- "the variables are not mutually independent"
  reply$data.name <- data_name
  new_result(reply, "test", also = "htest")
}

# Under do.call() the expression is the data themselves, and a formula says little once it has a dot.
data_name <- function(expression, reply) {
  columns <- toString(reply$columns)
  if (is.name(expression)) paste0(as.character(expression), " (", columns, ")") else columns
}

new_subsets <- function(reply) {
  rows <- reply$rows
  table <- data.frame(rows[c("index", "standardized", "calibrated", "p_value", "p_adjusted", "tau", "emergent")])
  table$columns <- unname(split(rows$columns, rep(seq_along(rows$size), rows$size)))
  table$interval <- cbind(low = rows$low, high = rows$high)
  table$level <- replace(rows$level, !nzchar(rows$level), NA)
  reply$rows <- NULL
  reply$subsets <- table[c(
    "columns", "index", "standardized", "calibrated", "interval", "level", "p_value", "p_adjusted", "tau", "emergent"
  )]
  new_result(reply, "subsets")
}

new_curves <- function(reply) {
  flat <- reply$curves
  points <- seq_along(reply$grid)
  reply$curves <- lapply(seq_along(flat$orientation), function(k) {
    own <- (k - 1) * length(points) + points
    c(lapply(flat[c("orientation", "auk", "verdict")], `[`, k), lapply(flat[c("values", "lower", "upper")], `[`, own))
  })
  names(reply$curves) <- flat$orientation
  new_result(reply, "curves")
}

new_analysis <- function(reply, data_name) {
  reply$index <- new_index(reply$index)
  reply$test <- new_test(reply$test, data_name)
  reply$subsets <- new_subsets(reply$subsets)
  new_result(reply, "analysis")
}
