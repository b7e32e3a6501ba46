# The options that say how the rows were sampled or grouped.
design_roles <- c("cluster", "weights", "counts", "time", "by")

# Calls the dependence test or the map with the arguments in the caller's frame. However the user gives the outcome, the
# strata and the other roles, they cross as columns of one table, which options of those names point to.
call_on_design <- function(name, frame) {
  call <- match.call(function(...) NULL, sys.call(-1), envir = parent.frame(2))
  roles <- mget(intersect(c("y", "strata", "given", design_roles), ls(frame)), frame)
  options <- options_in(frame, but = c("x", "data", names(roles)))
  design <- read_design(frame, roles, y_by_name = "y" %in% names(call))
  groups <- dplyr_groups(design$source)
  if (length(groups) > 0) {
    inform("Taking dplyr's groups (", toString(groups), ") as strata. Use ungroup() to pool them.")
    design$roles <- c(design$roles, strata = list(groups))
  }
  columns <- design$columns
  for (k in which(!vapply(design$roles, is.null, NA))) {
    role <- names(design$roles)[k]
    more <- role_columns(design$roles[[k]], role, columns, design$source, argument_name(role, frame))
    if (role %in% c("y", design_roles) && length(more) == 0) {
      refuse(role, " has no columns. Leave it out", if (role == "y") " to examine all columns together", ".")
    }
    columns <- c(columns, more[!(names(more) %in% names(columns))])
    options[[role]] <- union(options[[role]], names(more))
  }
  crossing <- lapply(columns, as_column)
  named <- c(unlist(options[c(names(roles), "groups", "unordered")]), names(options$levels))
  odd <- vapply(crossing, is.character, NA) & !(names(columns) %in% named) & !design$chosen
  table <- c(column_table(columns[!odd], design$source, crossing[!odd]), chosen = as.double(design$chosen))
  left_out <- sprintf("Left out the column '%s', which %s.", names(columns)[odd], unlist(crossing[odd]))
  table$notice <- Map(notice, "column_left_out", names(columns)[odd], left_out)
  new_result(call_core(name, options, table), frame, source = design$argument)
}

# What an AUK function got for `...`. The core says why it cannot take a sampling design, whichever columns that has.
refused_options <- function(frame) {
  given <- as.list(substitute(list(...), frame))[-1]
  known <- seq_along(given) %in% which(names(given) %in% c(design_roles, "lags", "direct"))
  do.call(refuse_extra, given[!known])
  if (is_survey(frame$x) || is_survey(frame$data)) {
    refuse("The AUK functions count and shuffle independent rows, so they cannot take a survey design. The map can.")
  }
  names <- as.character(names(Filter(Negate(is.null), given)))
  Map(function(name) if (name %in% design_roles) name else 1, names)
}

# The `columns` to analyse, the table that is their `source`, its `argument`, and what was given for the `roles`.
read_design <- function(frame, roles, y_by_name) {
  # A formula and its data may come in either order, as in lm() and in a pipe.
  formula_first <- inherits(frame$x, "formula")
  formula_second <- all(!formula_first, inherits(roles$y, "formula"), !y_by_name | length(roles$y) != 2)
  if (!formula_first && !is.null(frame$data)) {
    refuse("data goes with a formula, as in y ~ a + b.")
  }
  argument <- if (!formula_first) "x" else if (is.null(frame$data) && !y_by_name) "y" else "data"
  sample <- read_sample(frame[[argument]], if (formula_second || argument == "y") roles[-1] else roles)
  design <- if (formula_first || formula_second) {
    formula_design(if (formula_first) frame$x else roles$y, sample$rows, sample$roles)
  } else {
    table_design(sample$rows, sample$roles, argument_name("x", frame))
  }
  design$columns <- design$columns[design$chosen | !(names(design$columns) %in% sample$own)]
  c(design, argument = argument)
}

table_design <- function(x, roles, label) {
  lone <- all(!is.null(roles$y), is.null(dim(x)), !is_table(x))
  x <- if (lone) stats::setNames(list(x), label) else x
  list(columns = columns_of(x), source = x, roles = roles, chosen = FALSE)
}

formula_design <- function(formula, data, roles) {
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
  if (lists_columns(value, names(known), rows)) {
    if (!all(value %in% names(known))) {
      refuse(wanted, ". There is no column '", setdiff(value, names(known))[1], "'.")
    }
    return(known[unique(value)])
  }
  more <- if (inherits(value, "formula")) {
    formula_columns(value, source)
  } else if (role == "time" && is_series(value, known)) {
    list(time = series_times(value))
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

# Text is a column of data if it has a value for each row, unless it names different columns.
lists_columns <- function(text, names, rows) {
  is.character(text) && is.null(dim(text)) && (length(text) != rows || (all(text %in% names) && !anyDuplicated(text)))
}

# What to call a vector: `age` and `patients$age` are both age.
argument_name <- function(argument, frame) {
  expression <- do.call(substitute, list(as.name(argument), frame))
  expression <- if (is_call_of(expression, "$")) expression[[3]] else expression
  if (is.name(expression)) as.character(expression) else argument
}
