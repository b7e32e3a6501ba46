# The core words and formats every result, from the fields that it gets back.

#' @rdname jointdep_result
#' @export
print.jointdep_result <- function(x, digits = 3, rows = 20, ...) {
  print_text(x, digits, rows, details = FALSE)
  invisible(x)
}

#' @rdname jointdep_result
#' @export
summary.jointdep_result <- function(object, ...) {
  structure(list(result = object), class = "summary.jointdep_result")
}

#' @export
print.summary.jointdep_result <- function(x, digits = 3, rows = 100, ...) {
  print_text(x$result, digits, rows, details = TRUE)
  invisible(x)
}

#' Write a result as a web page
#'
#' The page is one file that needs no network, with the answer, its numbers and its plots. The plots of a table show up
#' to 2,000 of its rows, which the page and the result therefore hold. For confidential data, compute the result with
#' `binned = TRUE`.
#'
#' @param result A [result][jointdep_result].
#' @param path The file to write.
#' @return `path`, invisibly.
#' @examples
#' write_html(auk_index(liver), tempfile(fileext = ".html"))
#' @export
write_html <- function(result, path) {
  require_file(result, path)
  page <- charToRaw(presented(result, "html"))
  # An earlier page stays whole if this one cannot be written.
  draft <- tempfile("jointdep", dirname(path))
  on.exit(unlink(draft))
  cannot <- function(cause) refuse("'", path, "' cannot be written: ", conditionMessage(cause), ".")
  tryCatch(warning = cannot, {
    writeBin(page, draft)
    file.rename(draft, path)
  })
  invisible(path)
}

print_text <- function(x, digits, rows, details) {
  wishes <- Filter(length, list(digits = digits, rows = rows, width = getOption("width"), details = details))
  wishes <- stats::setNames(Map(as_numbers, wishes, names(wishes)), paste0("_", names(wishes)))
  text <- sub("\n$", "", presented(x, "text", wishes))
  writeLines(if (l10n_info()[["UTF-8"]]) text else gsub("\u2264", "<=", text, fixed = TRUE))
}

presented <- function(x, form, wishes = list()) {
  fields <- stored_fields(x)
  if (form == "text" && length(shown_by_r$texts) > 0 && sink.number() == 0) {
    pointer <- function(text) {
      shown <- text %in% shown_by_r$texts
      if (any(shown)) replace(text, shown, "See R's warning message for this call.") else text
    }
    worded <- names(fields) != "pairs"
    fields[worded] <- rapply(fields[worded], pointer, c("character", "AsIs"), how = "replace")
  }
  call_core("present", list(form = form, dialect = "r"), fields = c(fields, wishes))$text
}

# The fields that as_result() made a result of. One saved by 0.1.0 has no private fields, so they are filled in.
stored_fields <- function(x) {
  kind <- result_kind(x)
  fields <- lapply(with_private(x), function(field) {
    if (inherits(field, "jointdep_result")) {
      return(stored_fields(field))
    }
    if (is.data.frame(field)) as_frame(with_private(field)) else field
  })
  fields[["_kind"]] <- c(names(class_names)[class_names == kind], kind)[1]
  for (name in intersect(keyed_fields, names(Filter(length, fields)))) {
    fields[[name]] <- as.list(fields[[name]])
  }
  single <- intersect(listed_fields, names(fields)[lengths(fields) == 1])
  fields[single] <- lapply(fields[single], I)
  fields[c("p.value", "parameter", "alternative", "data.name", "p_method", "call")] <- NULL
  switch(kind,
    map = fields["by"] <- list(if (length(x[["by"]]) > 0) lapply(x[["by"]], stored_fields)),
    dependence = fields$method <- x[["p_method"]],
    index = fields["interval"] <- list(if (!anyNA(x$interval)) x$interval),
    subsets = fields$subsets$size <- lengths(x$subsets$columns),
    analysis = fields[c("_subsets", "subsets")] <- list(fields$subsets, fields$subsets$subsets),
    curves = fields$curves <- curves_table(x),
    fit = fields[c("_x", "_y", "_weighted")] <- list(x$x, x$y, !is.null(x$weights))
  )
  fields
}

# Fields that are lists even when they have one item.
listed_fields <- c("columns", "warnings", "notes", "y", "strata", "given", "cluster", "probabilities", "quantiles")

curves_table <- function(x) {
  columns <- lapply(stats::setNames(nm = names(x$curves[[1]])), function(name) unname(lapply(x$curves, `[[`, name)))
  code <- function(signs) sum(bitwShiftL(1L, which(signs == "-") - 1L))
  columns[["_code"]] <- lapply(strsplit(unlist(columns$orientation), ""), code)
  as_frame(lapply(columns, function(cells) if (all(lengths(cells) == 1)) unlist(cells) else cells))
}
