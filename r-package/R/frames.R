#' @rdname jointdep_result
#' @export
as.data.frame.jointdep_result <- function(x, row.names = NULL, optional = FALSE, ..., # nolint: object_name_linter.
                                          table = NULL) {
  frame <- if (!is.null(table)) {
    table_frame(x, table)
  } else {
    switch(result_kind(x),
      area = one_row(x, "columns", "n", "orientation", "auk", "leave_one_out"),
      index = one_row(
        x, "columns", "n", "auk", "index", "standardized", "standardized_level", "calibrated", "interval", "level"
      ),
      test = one_row(x, "columns", "n", "method", "statistic", "p_value", "permutations", "blocks", "parts"),
      dependence = one_row(x, "columns", "n", "method", "statistic", "p_value", "p_formula", "permutations", "parts"),
      subsets = table_frame(x, "subsets"),
      analysis = table_frame(x$subsets, "subsets"),
      map = table_frame(x, "pairs"),
      curves = points_frame(x),
      null = data.frame(probability = x$probabilities, quantile = unname(x$quantiles)),
      fit = fit_frame(x),
      one_row(x, names(scalars(x)))
    )
  }
  as.data.frame(frame, row.names = row.names)
}

# Text is joined, and other fields of several items give a column for each.
one_row <- function(x, ...) {
  cells <- lapply(c(...), function(name) {
    value <- x[[name]]
    if (name %in% c("interval", keyed_fields)) {
      return(as.list(value))
    }
    cell <- if (is.character(value) && length(value) > 1) toString(value) else unname(c(value, NA)[1])
    stats::setNames(list(cell), name)
  })
  as_frame(do.call(c, cells))
}

scalars <- function(x) {
  Filter(function(value) is.atomic(value) && length(value) == 1, unclass(x))
}

# One of a result's tables, with plain columns. A map has a column for each member of a pair or a triple.
table_frame <- function(x, name) {
  tables <- names(Filter(is.data.frame, unclass(x)))
  if (!isTRUE(name %in% tables)) {
    refuse("table must be one of this result's: ", if (length(tables) > 0) toString(tables) else "it has none", ".")
  }
  rows <- unclass(x[[name]])
  places <- c(pairs = 2, differences = 2, interactions = 3)[name]
  columns <- do.call(c, Map(plain_columns, rows, names(rows), places, name == "subsets", USE.NAMES = FALSE))
  as_frame(columns[!duplicated(names(columns))])
}

plain_columns <- function(column, key, places, sized) {
  if (is.data.frame(column)) {
    return(stats::setNames(as.list(column), sprintf("%s_%s", key, names(column))))
  }
  if (is.matrix(column)) {
    ends <- list(unname(column[, 1]), unname(column[, 2]))
    return(stats::setNames(ends, paste0(sub("interval$", "", key), c("low", "high"))))
  }
  if (key == "columns" && !is.na(places)) {
    members <- matrix(as.character(unlist(column)), places)
    return(stats::setNames(lapply(seq_len(places), function(j) members[j, ]), paste0("column", seq_len(places))))
  }
  flat <- stats::setNames(list(if (is.list(column)) joined(column) else column), key)
  c(flat, if (key == "columns" && sized) list(size = lengths(column)))
}

joined <- function(lists) {
  filled <- lengths(lists) > 0
  replace(character(length(lists)), filled, vapply(lists[filled], toString, ""))
}

verdicts_frame <- function(x) {
  curves_table(x)[c("orientation", "auk", "verdict")]
}

points_frame <- function(x) {
  points <- lapply(curves_table(x)[c("values", "lower", "upper")], unlist)
  data.frame(lapply(verdicts_frame(x), rep, each = length(x$grid)), grid = x$grid, value = points$values, points[-1])
}

fit_frame <- function(x) {
  frame <- data.frame(x = x$x, y = x$y, fitted = x$fitted, residual = unname(x$residuals))
  frame$weight <- x$weights
  frame
}

#' The pairs of a map as a matrix
#'
#' @param x A result of [dependence_map()].
#' @param value A column of `as.data.frame(x)`, such as `"strength"`, `"correlation"`, `"spearman"`, `"shape"` or
#'   `"p_adjusted"`. Strengths have no sign, and their matrix says so in its attribute `measure`.
#' @param ... Not used.
#' @return A square, symmetric matrix in the order of the table's columns. A pair that the map does not hold is `NA`.
#'   The diagonal is 1 for strengths and correlations, and otherwise `NA`.
#' @examples
#' round(as.matrix(dependence_map(iris), "correlation"), 2)
#' @export
as.matrix.jointdep_map <- function(x, value = "strength", ...) {
  refuse_extra(...)
  pairs <- as.data.frame(x)
  if (!isTRUE(value %in% names(pairs)[-(1:2)])) {
    refuse("value must be one of ", toString(names(pairs)[-(1:2)]), ".")
  }
  square <- matrix(pairs[[value]][NA_integer_], x$d, x$d, dimnames = list(x$columns, x$columns))
  cells <- cbind(match(pairs$column1, x$columns), match(pairs$column2, x$columns))
  square[rbind(cells, cells[, 2:1])] <- pairs[[value]]
  if (value %in% c("strength", "correlation", "spearman")) {
    diag(square) <- 1
  }
  if (value == "strength") {
    attr(square, "measure") <- "unsigned strengths; for signs, use as.matrix(x, 'correlation')"
  }
  square
}
