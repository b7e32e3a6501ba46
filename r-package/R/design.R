# Calls the dependence test or the map with the arguments in the caller's frame. However the user gives the outcome, the
# strata and the covariates, they cross as columns of one table, which options of those names point to.
call_on_design <- function(name, frame) {
  call <- match.call(function(...) NULL, sys.call(-1), envir = parent.frame(2))
  options <- options_in(frame, but = c("x", "y", "data", "strata", "given"))
  design <- read_design(frame, y_by_name = "y" %in% names(call))
  groups <- dplyr_groups(design$source)
  if (length(groups) > 0) {
    inform("Taking dplyr's groups (", toString(groups), ") as strata. Use ungroup() to pool them.")
    design$roles <- c(design$roles, strata = list(groups))
  }
  columns <- design$columns
  for (k in which(!vapply(design$roles, is.null, NA))) {
    role <- names(design$roles)[k]
    more <- role_columns(design$roles[[k]], role, columns, design$source, argument_name(role, frame))
    if (role == "y" && length(more) == 0) {
      refuse("y has no columns. Leave it out to examine all columns together.")
    }
    columns <- c(columns, more[!(names(more) %in% names(columns))])
    options[[role]] <- union(options[[role]], names(more))
  }
  crossing <- lapply(columns, as_column)
  named <- c(unlist(options[c("y", "groups", "strata", "given", "unordered")]), names(options$levels))
  odd <- vapply(crossing, is.character, NA) & !(names(columns) %in% named) & !design$chosen
  table <- c(column_table(columns[!odd], design$source, crossing[!odd]), chosen = as.double(design$chosen))
  left_out <- sprintf("Left out the column '%s', which %s.", names(columns)[odd], unlist(crossing[odd]))
  new_result(call_core(name, options, table), frame, c(left_out, counts_warning(columns)))
}

# The `columns` to analyse, the table that is their `source`, and what was given for each of the `roles`.
read_design <- function(frame, y_by_name) {
  x <- frame$x
  roles <- mget(c("y", "strata", "given"), frame)
  # A formula and its data may come in either order, as in lm() and in a pipe.
  if (inherits(x, "formula")) {
    data_second <- is.null(frame$data) && !y_by_name
    return(if (data_second) formula_design(x, roles$y, roles[-1]) else formula_design(x, frame$data, roles))
  }
  if (!is.null(frame$data)) {
    refuse("data goes with a formula, as in y ~ a + b.")
  }
  if (inherits(roles$y, "formula") && !(y_by_name && length(roles$y) == 2)) {
    return(formula_design(roles$y, x, roles[-1]))
  }
  lone <- all(!is.null(roles$y), is.null(dim(x)), !is_table(x))
  x <- if (lone) stats::setNames(list(x), argument_name("x", frame)) else as_cases(x)
  list(columns = columns_of(x), source = x, roles = roles, chosen = FALSE)
}

formula_design <- function(formula, data, roles) {
  data <- as_cases(data)
  side <- function(expression) stats::as.formula(call("~", expression), environment(formula))
  right <- formula[[length(formula)]]
  if (is_call_of(right, "|")) {
    roles <- c(roles, strata = list(side(right[[3]])))
    right <- right[[2]]
  }
  if (length(formula) == 3) {
    left <- formula[[2]]
    left <- if (is_call_of(left, "cbind")) Reduce(function(a, b) call("+", a, b), as.list(left)[-1]) else left
    roles <- c(roles, y = list(side(left)))
  }
  taken <- unlist(lapply(Filter(function(role) inherits(role, "formula"), roles), all.vars))
  if ("." %in% taken || "|" %in% bare_operators(right)) {
    refuse("The formula must have the form y ~ a + b | site, with a dot only among a and b.")
  }
  columns <- formula_columns(side(right), data, taken)
  list(columns = columns, source = data, roles = roles, chosen = !("." %in% all.vars(right)))
}

# The operators of a formula that are not inside a function such as I().
bare_operators <- function(expression) {
  name <- if (is.call(expression)) deparse1(expression[[1]])
  if (isTRUE(name %in% c("~", "+", "-", "(", "|"))) c(name, unlist(lapply(as.list(expression)[-1], bare_operators)))
}

# The columns that a role stands for, under names that no different column has.
role_columns <- function(value, role, columns, source, label) {
  known <- c(columns, if (is_table(source)) columns_of(source))
  rows <- NROW(known[1][[1]])
  wanted <- paste0(role, " must name columns, or have a value for each of the ", counted(rows, "row"))
  # Text is a column of data if it has a value for each row, unless it lists columns.
  if (is.character(value) && is.null(dim(value)) && (length(value) != rows || lists_columns(value, names(known)))) {
    if (!all(value %in% names(known))) {
      refuse(wanted, ". There is no column '", setdiff(value, names(known))[1], "'.")
    }
    return(known[unique(value)])
  }
  more <- if (inherits(value, "formula")) {
    formula_columns(value, source)
  } else if (is_table(value)) {
    columns_of(value, prefix = role)
  } else if (NROW(value) == rows) {
    stats::setNames(list(value), label)
  } else {
    refuse(wanted, ", not ", NROW(value), ".")
  }
  same <- vapply(seq_along(more), function(j) identical(more[[j]], columns[[names(more)[j]]]), NA)
  clash <- names(more) %in% names(columns) & !same
  names(more)[clash] <- paste0(names(more)[clash], ".", role)
  names(more)[!same] <- utils::tail(make.unique(c(names(columns), names(more)[!same])), sum(!same))
  more
}

lists_columns <- function(text, names) {
  all(text %in% names) && !anyDuplicated(text)
}

# What to call a vector: `age` and `patients$age` are both age.
argument_name <- function(argument, frame) {
  expression <- do.call(substitute, list(as.name(argument), frame))
  expression <- if (is_call_of(expression, "$")) expression[[3]] else expression
  if (is.name(expression)) as.character(expression) else argument
}

# A contingency table gets a row for each case that it counts.
as_cases <- function(x) {
  if (!is.table(x)) {
    return(x)
  }
  if (!isTRUE(all(x >= 0 & x == round(x)))) {
    refuse("A contingency table must hold counts: whole numbers from 0.")
  }
  cells <- expand.grid(dimnames(provideDimnames(x)), KEEP.OUT.ATTRS = FALSE, stringsAsFactors = TRUE)
  as_frame(lapply(cells, rep, times = as.vector(x)))
}

# as.data.frame() makes this of a contingency table.
counts_warning <- function(columns) {
  others <- columns[names(columns) != "Freq"]
  if (is.numeric(columns[["Freq"]]) && all(vapply(others, is.factor, NA)) && !anyDuplicated(as_frame(others))) {
    "Freq looks like a count of cases, but each row is taken as one case. Pass xtabs(Freq ~ ., data) instead."
  }
}
