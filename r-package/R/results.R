#' Results and their methods
#'
#' A result is a plain list, so it can be saved and sent between processes. Beside its own fields it has `summary`, the
#' answer in a sentence; `n`, `d` and `columns`, the rows used and the variables; `dropped_rows`; `seed`; `warnings`;
#' `notices`, a data frame of those warnings with their `code` and `columns`; and `notes` on how the columns were read.
#' Each notice is also raised as a warning of class `jointdep_warning` that has its `code` and `columns`.
#'
#' * `print()` gives the answer and the main numbers, `summary()` all of them, and [write_html()] a page with plots.
#' * `as.data.frame()` gives a flat table, fit for [write.csv()]: a row for each pair of a map, for each sub-vector, or
#'   for each point of each Kendall curve, and one row for an area, an index or a test.
#' * `tidy()` gives that table with broom's names: `estimate` is a pair's correlation or the calibrated index. For
#'   Kendall curves it has a row for each orientation. `glance()` gives one row for the whole result. Both come with
#'   broom or generics.
#' * `confint()` gives the intervals of those estimates.
#' * `plot()` draws [a map][plot.jointdep_map] or [any other result][jointdep_plots].
#'
#' @param x,object A result.
#' @param digits The number of decimals of an index.
#' @param rows The most rows of a table to print.
#' @param row.names,optional As in [as.data.frame()].
#' @param table Another of the result's tables, such as a map's `"interactions"`, `"differences"` or `"selected"`, or a
#'   test's `"leads"`.
#' @param parm The labels or positions of the intervals to give. The default is all.
#' @param level If given, it must be the `confidence` with which the result was computed.
#' @param ... For `tidy()`, `table`.
#' @return `print()` returns its argument invisibly, and `summary()` an object that prints the details.
#' @examples
#' strength <- auk_index(~ AST + ALT, data = liver)
#' summary(strength)
#' as.data.frame(strength)
#' confint(strength)
#' if (requireNamespace("generics", quietly = TRUE)) generics::tidy(strength)
#' @name jointdep_result
NULL

# The classes of the released functions have names of their own. Any other is that of the core's function.
class_names <- c(auk = "area", analyze = "analysis", null_quantiles = "null", monotone_fit = "fit")

result_kind <- function(x) {
  sub("jointdep_", "", grep("^jointdep_", class(x), value = TRUE)[1], fixed = TRUE)
}

# `frame` is that of the user's call, and `source` the argument that holds its table.
new_result <- function(fields, frame = NULL, source = NULL) {
  # Under do.call() the expression is the data themselves, and a formula says little once it has a dot.
  expression <- if (!is.null(frame)) substitute(x, frame)
  columns <- toString(fields$columns)
  data_name <- if (is.name(expression)) paste0(as.character(expression), " (", columns, ")") else columns
  if (!is.null(source) && is_table(frame[[source]])) {
    fields[["_source"]] <- argument_text(source, frame)
    fields[["_labels"]] <- variable_labels(frame[[source]])
  }
  announce(as_result(fields, data_name), frame)
}

# An argument as the caller wrote it, if that is a name.
argument_text <- function(argument, frame) {
  expression <- do.call(substitute, list(as.name(argument), frame))
  if (is.name(expression)) deparse(expression, backtick = TRUE)
}

# Fields become a result whatever they are, and so do the results among them. Private ones become an attribute.
as_result <- function(fields, data_name) {
  kind <- c(class_names[names(class_names) == fields[["_kind"]]], fields[["_kind"]])[[1]]
  inner <- function(field) {
    if (!identical(class(field), "list") || is.null(names(field))) {
      return(field)
    }
    is_result <- is.character(field[["_kind"]]) && is.data.frame(field[["notices"]])
    if (is_result) as_result(field, data_name) else lapply(field, inner)
  }
  fields <- lapply(fields, inner)
  fields <- in_r_style(fields, kind, data_name)
  public <- !startsWith(names(fields), "_")
  fields[public] <- lapply(fields[public], function(field) if (is.data.frame(field)) hide_private(field) else field)
  structure(hide_private(fields), class = c(paste0("jointdep_", kind), "jointdep_result", if (is_test(kind)) "htest"))
}

hide_private <- function(fields) {
  private <- startsWith(names(fields), "_")
  structure(fields[!private], private = if (any(private)) unclass(fields)[private])
}

with_private <- function(fields) {
  c(unclass(fields), attr(fields, "private"))
}

is_test <- function(kind) {
  kind %in% c("test", "dependence")
}

# Objects that are named vectors in R.
keyed_fields <- c("parts", "kinds")

# Where R's habits ask for more than the walker gives. stored_fields() undoes what changes a field's form.
in_r_style <- function(x, kind, data_name) {
  for (name in intersect(keyed_fields, names(x))) {
    x[name] <- list(unlist(x[[name]]))
  }
  if (is_test(kind)) {
    x <- as_htest(x, data_name)
  }
  switch(kind,
    index = x <- with_gaps_as_na(x),
    subsets = x$subsets <- x$subsets[union(subsets_columns, names(x$subsets))],
    analysis = x[c("subsets", "_subsets")] <- list(x[["_subsets"]], NULL),
    curves = x$curves <- stats::setNames(.mapply(list, hide_private(x$curves), NULL), x$curves$orientation),
    null = names(x$quantiles) <- percent(x$probabilities)
  )
  x
}

subsets_columns <- c(
  "columns", "index", "standardized", "calibrated", "interval", "level", "p_value", "p_adjusted", "tau", "emergent"
)

as_htest <- function(x, data_name) {
  if (!is.null(x[["p_formula"]])) {
    # An htest's method is its title.
    x[c("p_method", "method")] <- list(x$method, "Score test of independence")
  }
  names(x$statistic) <- switch(x$method, omnibus = "harmonic mean p", auk = , asymptotic = "z", "log H")
  x$p.value <- x$p_value
  x$parameter <- if (isTRUE(x$permutations > 0)) c(permutations = x$permutations)
  sides <- length(x[["y"]]) + length(x[["groups"]]) > 0
  x$alternative <- paste(if (sides) "the sets of variables" else "the variables", "are not mutually independent")
  x$data.name <- data_name
  x
}

with_gaps_as_na <- function(x) {
  gaps <- list(
    areas = numeric(), auk = NA_real_, index = NA_real_, standardized = NA_real_, standardized_level = NA_character_,
    calibrated = NA_real_, interval = c(NA_real_, NA_real_), level = NA_character_
  )
  x <- utils::modifyList(x, gaps[lengths(x[names(gaps)]) == 0])
  names(x$interval) <- c("low", "high")
  if (length(x$areas) > 0) {
    # In the order of the codes: the first column's sign changes fastest.
    names(x$areas) <- Reduce(function(labels, j) c(paste0(labels, "+"), paste0(labels, "-")), seq_len(x$d), "")
  }
  x
}
