# Objects that say how their rows were sampled: contingency tables, survey designs and time series.

# The `rows` as a table, the `roles` with those that x adds, and the names of the design's `own` columns.
read_sample <- function(x, roles) {
  if (stats::is.mts(x) && !("time" %in% colnames(x))) {
    # The core's warning about neighbouring rows then names this column, and time = "time" finds it.
    series <- lapply(columns_of(x), stats::ts, start = stats::start(x), frequency = stats::frequency(x))
    return(list(rows = as_frame(c(time = list(series_times(x)), series)), roles = roles, own = "time"))
  }
  if (!is.table(x) && !is_survey(x)) {
    return(list(rows = x, roles = roles))
  }
  sample <- if (is.table(x)) table_sample(x) else survey_sample(x)
  twice <- intersect(names(sample$roles), names(Filter(Negate(is.null), roles)))
  if (length(twice) > 0) {
    refuse("The ", if (is.table(x)) "contingency table" else "survey design", " gives ", twice[1], ", so leave it out.")
  }
  sample$roles <- c(roles, sample$roles)
  sample
}

table_sample <- function(x) {
  if (!isTRUE(all(x >= 0 & x == round(x)))) {
    refuse("A contingency table must hold counts: whole numbers from 0.")
  }
  cells <- expand.grid(dimnames(provideDimnames(x)), KEEP.OUT.ATTRS = FALSE, stringsAsFactors = TRUE)
  list(rows = cells, roles = list(counts = list(Freq = as.vector(x))))
}

is_survey <- function(x) {
  inherits(x, c("survey.design", "svyrep.design"))
}

survey_sample <- function(x) {
  if (inherits(x, "svyrep.design")) {
    refuse(
      "A design with replicate weights does not say which rows share a cluster. Pass the result of svydesign(), ",
      "or the data with weights and cluster."
    )
  }
  if (!is.data.frame(x[["variables"]])) {
    refuse("This survey design has two phases, or its data are in a database. Pass the data with weights and cluster.")
  }
  weights <- unname(1 / x$prob)
  stored <- Filter(function(name) isTRUE(all.equal(x$variables[[name]], weights)), names(x$allprob))
  roles <- list(weights = stats::setNames(list(weights), c(stored, "weights")[1]))
  # Units may be numbered afresh in each stratum.
  units <- paste(as.integer(factor(x$strata[[1]])), x$cluster[[1]])
  if (anyDuplicated(units)) {
    roles$cluster <- stats::setNames(list(match(units, units)), names(x$cluster)[1])
  }
  inform(
    "Taking the survey design's weights", if (anyDuplicated(units)) " and first-stage clusters", ". What its strata, ",
    "calibration or finite population add to precision is not counted."
  )
  list(rows = x$variables, roles = roles, own = c(names(x$cluster), names(x$allprob), colnames(x$fpc$popsize)))
}

# Whether a ts stands for its times, and is not a column of times that happens to be stored as a ts.
is_series <- function(x, columns) {
  is_values <- function(other) identical(as.vector(other), as.vector(x))
  stats::is.ts(x) && (is.matrix(x) || is_values(stats::time(x)) || any(vapply(columns, is_values, NA)))
}

# Months and quarters become dates, so that a lead is named in them.
series_times <- function(x) {
  times <- as.vector(stats::time(x))
  if (!(stats::frequency(x) %in% c(4, 12)) || any(times < 1 | times > 9999)) {
    return(times)
  }
  months <- round(12 * times)
  as.Date(ISOdate(months %/% 12, months %% 12 + 1, 1))
}
