# Calls a function of the core on the user's table.
call_on_table <- function(name, x, data, options) {
  table <- as_table(x, data)
  if (is.numeric(options[["negate"]])) {
    options$negate <- positions_from_zero(options[["negate"]], table$d)
  }
  call_core(name, c(table[c("n", "d", "columns")], options), list(x = table$values))
}

positions_from_zero <- function(positions, d) {
  bad <- !(positions %in% seq_len(d))
  if (any(bad)) {
    refuse("A position to negate must be from 1 to ", d, ", not ", positions[bad][1], ".")
  }
  positions - 1
}

# The size and names of a table, and its values: a matrix of doubles untouched, and anything else as a list of columns.
as_table <- function(x, data) {
  if (inherits(x, "formula")) {
    x <- formula_columns(x, data)
  } else if (!is.null(data)) {
    refuse("data goes with a formula, as in ~ a + b. To compare two vectors, pass cbind(x, y).")
  }
  if (is.matrix(x) && is.atomic(x) && !is.table(x)) {
    matrix_table(x)
  } else if (is.data.frame(x) || identical(class(x), "list")) {
    column_table(as.list(x))
  } else {
    refuse("x must be a matrix, a data frame or a one-sided formula, with a row for each case, not ", kind_of(x), ".")
  }
}

matrix_table <- function(x) {
  if (is.double(x) && !is.object(x)) {
    return(list(n = nrow(x), d = ncol(x), columns = column_names(colnames(x), ncol(x)), values = x))
  }
  plain <- unclass(x)
  column <- function(j) structure(plain[, j], class = if (inherits(x, "integer64")) "integer64")
  column_table(stats::setNames(lapply(seq_len(ncol(x)), column), colnames(x)))
}

column_table <- function(columns) {
  names <- column_names(names(columns), length(columns))
  values <- Map(ordered_values, columns, names)
  rows <- lengths(values)
  # The core gets one flat array, in which it could not see this.
  odd <- which(rows != rows[1])[1]
  if (!is.na(odd)) {
    refuse("Column '", names[odd], "' has ", counted(rows[odd], "row"), ", but '", names[1], "' has ", rows[1], ".")
  }
  list(n = max(0, rows), d = length(values), columns = names, values = values)
}

column_names <- function(names, d) {
  names <- as.character(names)[seq_len(d)]
  blank <- is.na(names) | !nzchar(names)
  replace(names, blank, paste0("V", which(blank)))
}

formula_columns <- function(formula, data) {
  if (length(formula) != 2) {
    refuse("The formula must be one-sided, as in ~ a + b + c: no variable is a response.")
  }
  data <- formula_data(data)
  terms <- evaluated(stats::terms(formula, data = data))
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

evaluated <- function(expression) {
  tryCatch(expression, error = function(e) refuse("The formula cannot be evaluated: ", conditionMessage(e), "."))
}
