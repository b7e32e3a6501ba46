# Calls an AUK function of the core with the arguments in the caller's frame.
call_on_table <- function(name, frame) {
  options <- c(options_in(frame, but = c("x", "data")), refused_options(frame))
  x <- frame$x
  source <- x
  if (inherits(x, "formula")) {
    if (length(x) != 2 || is_call_of(x[[2]], "|")) {
      refuse("The formula must be one-sided, as in ~ a + b + c. For an outcome or strata, use dependence_test().")
    }
    source <- frame$data
    x <- formula_columns(x, source)
  } else if (!is.null(frame$data)) {
    refuse("data goes with a formula, as in ~ a + b. To compare two vectors, pass cbind(x, y).")
  }
  table <- if (is.matrix(x) && is.double(x) && !is.object(x)) matrix_table(x) else column_table(columns_of(x), source)
  if (!is.null(options$negate)) {
    options$negate <- negated(options$negate, length(table$columns))
  }
  groups <- dplyr_groups(source)
  pooled <- paste0(
    "The data are grouped by ", toString(groups), ", but this function pools the groups, whose differences can look ",
    "like dependence. dependence_test() and dependence_map() take them as strata."
  )
  table$notice <- if (length(groups) > 0) notice("option_ignored", groups, pooled)
  new_result(call_core(name, options, table), frame)
}

negated <- function(columns, d) {
  if (is.logical(columns)) {
    refuse("negate must hold the names or positions of columns, not TRUE or FALSE.")
  }
  if (!is.numeric(columns)) {
    return(columns)
  }
  bad <- !(columns %in% seq_len(d))
  if (any(bad)) {
    refuse("A position to negate must be from 1 to ", d, ", not ", columns[bad][1], ".")
  }
  columns - 1
}

dplyr_groups <- function(x) {
  if (inherits(x, "grouped_df")) setdiff(names(attr(x, "groups")), ".rows")
}

is_table <- function(x) {
  (is.matrix(x) && is.atomic(x) && !is.table(x)) || is.data.frame(x) || identical(class(x), "list")
}

# A named list of a table's columns.
columns_of <- function(x, prefix = "V") {
  if (!is_table(x)) {
    refuse("x must be a matrix, a data frame or a formula, with a row for each case, not ", kind_of(x), ".")
  }
  if (is.list(x)) {
    return(stats::setNames(unclass(as.list(x))[seq_along(x)], column_names(names(x), length(x), prefix)))
  }
  plain <- unclass(x)
  column <- function(j) structure(plain[, j], class = if (inherits(x, "integer64")) "integer64")
  stats::setNames(lapply(seq_len(ncol(x)), column), column_names(colnames(x), ncol(x), prefix))
}

column_names <- function(names, d, prefix = "V") {
  names <- as_utf8(as.character(names))[seq_len(d)]
  blank <- is.na(names) | !nzchar(names)
  replace(names, blank, paste0(prefix, which(blank)))
}

# A matrix of doubles crosses without a copy in R.
matrix_table <- function(x) {
  list(n = as.double(nrow(x)), d = as.double(ncol(x)), columns = column_names(colnames(x), ncol(x)), x = x)
}

# The facade's arrays for columns that came from `source`.
column_table <- function(columns, source, crossing = lapply(columns, as_column)) {
  odd <- Filter(is.character, crossing)
  if (length(odd) > 0) {
    refuse("Column '", names(odd)[1], "' ", odd[[1]], ". Leave it out.")
  }
  others <- other_columns(source, names(columns), max(0, lengths(lapply(crossing, `[[`, "values"))))
  each <- function(crossing, part) Filter(Negate(is.null), lapply(unname(crossing), `[[`, part))
  in_time <- function(x) inherits(x, c("ts", "zoo", "tbl_ts"))
  c(
    list(
      columns = as.character(names(columns)), kinds = as.character(each(crossing, "kind")),
      values = each(c(crossing, others), "values"), labels = each(c(crossing, others), "labels"),
      time_series = as.double(in_time(source) || any(vapply(columns, in_time, NA)))
    ),
    if (length(others) > 0) list(other_columns = names(others), other_kinds = as.character(each(others, "kind")))
  )
}

# The core looks among the columns that a formula leaves out for signs of a sampling design. Where they are too many,
# an identifier comes early, and weights or counts come last.
other_columns <- function(source, used, rows) {
  if (!is_table(source) || !identical(as.double(nrow(source)), as.double(rows))) {
    return(list())
  }
  columns <- columns_of(source)
  columns <- columns[!(names(columns) %in% used) & !duplicated(names(columns))]
  place <- seq_along(columns)
  Filter(is.list, lapply(columns[place <= min(200, ceiling(2e6 / rows)) | place > length(place) - 2], as_column))
}

# The variables on a formula's right side, evaluated. A dot stands for the columns of `data` but for those in `taken`.
formula_columns <- function(formula, data, taken = character()) {
  data <- formula_data(data)
  free <- if (is.list(data)) unclass(data)[!(names(data) %in% setdiff(taken, all.vars(formula)))]
  terms <- evaluated(stats::terms(formula, data = if (!is.null(free)) as_frame(free)))
  if (any(attr(terms, "order") > 1) || !is.null(attr(terms, "offset"))) {
    refuse("The formula must list variables joined by +, as in ~ a + b + c. For a product write I(a * b).")
  }
  # A variable that is taken away, as in ~ . - id, is still among the variables, but in no term.
  variables <- as.list(attr(terms, "variables"))[-1]
  factors <- attr(terms, "factors")
  variables <- variables[vapply(seq_along(attr(terms, "order")), function(k) which(factors[, k] > 0), 1L)]
  columns <- evaluated(lapply(variables, eval, envir = data, enclos = environment(formula)))
  stats::setNames(columns, vapply(variables, function(v) if (is.name(v)) as.character(v) else deparse1(v), ""))
}

formula_data <- function(data) {
  if (is.matrix(data)) as.data.frame(data) else data
}

is_call_of <- function(expression, name) {
  is.call(expression) && identical(expression[[1]], as.name(name))
}

evaluated <- function(expression) {
  tryCatch(expression, error = function(e) refuse("The formula cannot be evaluated: ", conditionMessage(e), "."))
}
