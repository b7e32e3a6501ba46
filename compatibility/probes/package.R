# Prints what the R package offers and answers, as one line of JSON.
arguments <- commandArgs(trailingOnly = TRUE)
requests <- eval(parse(arguments[1], keep.source = FALSE))
library(jointdep, lib.loc = arguments[2])

attempt <- function(code) {
  tryCatch(suppressMessages(suppressWarnings(code)), error = function(e) paste("fails:", conditionMessage(e)))
}

object <- function(members) {
  keys <- encodeString(paste0(names(members)), quote = '"')
  paste0("{", paste(sprintf("%s:%s", keys, unlist(members)), collapse = ","), "}")
}

array_of <- function(items) paste0("[", paste(items, collapse = ","), "]")

atoms <- function(x) {
  text <- switch(typeof(x),
    double = sub("^(-?[0-9]+)$", "\\1.0", sub("Inf", "Infinity", sprintf("%.17g", x))),
    character = encodeString(x, quote = '"'),
    tolower(x)
  )
  array_of(replace(text, is.na(x), "null"))
}

json <- function(x) {
  if (is.null(x)) {
    return("null")
  }
  if (is.atomic(x)) {
    return(atoms(x))
  }
  if (!is.list(x)) {
    return(atoms(class(x)[1]))
  }
  if (is.data.frame(x) && is.list(x[["columns"]])) {
    row <- function(k) lapply(x, function(column) if (is.null(dim(column))) column[[k]] else column[k, ])
    return(array_of(vapply(seq_len(nrow(x)), function(k) json(row(k)), "")))
  }
  if (is.null(names(x))) {
    return(array_of(vapply(x, json, "")))
  }
  members <- lapply(unclass(x), json)
  for (name in names(x)) {
    if (is.atomic(x[[name]]) && !is.null(names(x[[name]]))) members[[paste(name, "names")]] <- atoms(names(x[[name]]))
    if (is.data.frame(x[[name]])) members[[paste(name, "is a data frame")]] <- "true"
  }
  members[sprintf("is a %s", oldClass(x))] <- "true"
  object(members)
}

# Positions count up to the dots. What follows them can only be named.
signature_of <- function(f) {
  defaults <- lapply(formals(f), deparse1)
  positional <- names(defaults)[cumsum(names(defaults) == "...") == 0]
  defaults <- Filter(nzchar, defaults)
  c(
    stats::setNames(as.list(positional), sprintf("argument %d", seq_along(positional))),
    stats::setNames(defaults, sprintf("%s defaults to", names(defaults)))
  )
}

frames <- function(result) {
  found <- list(frame = attempt(as.data.frame(result)), tidy = attempt(as.data.frame(generics::tidy(result))))
  found$glance <- attempt(as.data.frame(generics::glance(result)))
  if (inherits(result, "jointdep_map")) {
    found$matrix <- attempt(as.matrix(result))
    found$confint <- attempt(stats::confint(result))
  }
  found
}

prints <- function(x) any(grepl("[0-9][.][0-9]", utils::capture.output(print(x))))

draws <- function(result) {
  grDevices::pdf(NULL)
  on.exit(grDevices::dev.off())
  grDevices::dev.control("enable")
  plot(result)
  length(grDevices::recordPlot()[[1]]) > 0
}

uses <- function(result) {
  found <- list(
    prints = attempt(prints(result)), summarises = attempt(prints(summary(result))), plots = attempt(draws(result))
  )
  found$`gives a page` <- attempt(any(grepl("</html>", readLines(write_html(result, tempfile())), fixed = TRUE)))
  if (inherits(result, "jointdep_fit")) {
    found$predicts <- attempt(stats::predict(result, c(0.5, 1)))
    found$generics <- attempt(c(stats::nobs(result), stats::deviance(result), stats::coef(result), stats::fitted(result)))
  }
  c(found, frames(result))
}

answer <- function(request) {
  values <- lapply(request[[2]], function(value) if (is.list(value)) as.data.frame(value) else value)
  options <- request[[3]]
  if (!is.null(options$through)) options$through <- do.call(rbind, options$through)
  attempt(do.call(request[[1]], c(values, options)))
}

found <- lapply(mget(sort(getNamespaceExports("jointdep")), inherits = TRUE), signature_of)
for (class in c("default", "formula")) {
  found[[paste0("monotone_fit.", class)]] <- attempt(signature_of(utils::getS3method("monotone_fit", class)))
}
# A method may move to a more general class, so it is looked up as dispatch would.
for (kind in c("analysis", "area", "curves", "dependence", "fit", "index", "map", "null", "subsets", "test")) {
  methods <- lapply(paste0("jointdep_", c(kind, "result")), utils::getS3method, f = "plot", optional = TRUE)
  found[[paste("plot of", kind)]] <- attempt(signature_of(Find(Negate(is.null), methods)))
}
for (generic in c("as.data.frame", "as.matrix", "confint", "print", "summary")) {
  methods <- lapply(c("jointdep_map", "jointdep_result"), utils::getS3method, f = generic, optional = TRUE)
  found[[paste(generic, "of map")]] <- attempt(signature_of(Find(Negate(is.null), methods)))
}
found$liver <- jointdep::liver
found$`refused/missing` <- tryCatch(auk(cbind(1:4, c(2, NA, 1, 4)), missing = "error"), error = function(e) {
  inherits(e, c("jointdep_input_error", "jointdep_error"), which = TRUE) > 0
})

results <- lapply(requests$calls, answer)
results$`other/formula` <- attempt(monotone_fit(dist ~ speed, datasets::cars, 3))
results$`map/formula` <- attempt(dependence_map(len ~ dose | supp, data = datasets::ToothGrowth))
found[names(results)] <- results
for (name in grep("^tied/", names(Filter(is.list, results)), invert = TRUE, value = TRUE)) {
  found[[paste0(name, ":as")]] <- frames(results[[name]])
}
for (release in names(requests$files)) {
  if (length(requests$save) > 0) saveRDS(results[c(requests$save, "other/formula")], requests$files[[release]])
  saved <- readRDS(requests$files[[release]])
  found[paste("saved", release, names(saved), sep = "/")] <- lapply(saved, uses)
}
cat("\n", json(found), "\n", sep = "")
