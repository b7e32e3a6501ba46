#' Save a figure or a table for a paper
#'
#' The file's extension chooses what is saved. A failed save leaves any previous file as it was.
#'
#' * `.svg`, `.pdf` and `.png` hold a figure, whole and with its key. They need no graphics device.
#' * `.docx`, `.tex` and `.md` hold tables in a journal's style, with their notes, a paragraph of methods that fits the
#'   call, and its references.
#' * `.csv`, `.xlsx` and `.json` hold every number at full precision.
#' * `.html` holds the page of [write_html()].
#'
#' @param result A [result][jointdep_result].
#' @param path The file to write.
#' @param figure For a map, `"heatmap"` (the default), `"network"` or `"pairs"`. Results of [dependence_test()],
#'   [auk_analyze()] and [auk_subsets()] have only `"pairs"`, and others have no figure.
#' @param labels What the tables call the variables, as in `c(mpg = "Miles per gallon")`. By default a column is called
#'   by its `label` attribute, which haven reads from SPSS, Stata and SAS files, or else by its name.
#' @return `path`, invisibly.
#' @examples
#' map <- dependence_map(iris)
#' save_result(map, tempfile(fileext = ".pdf"), figure = "network")
#' table <- save_result(map, tempfile(fileext = ".md"), labels = c(Sepal.Length = "Sepal length (cm)"))
#' writeLines(readLines(table, 6))
#' @export
save_result <- function(result, path, figure = NULL, labels = NULL) {
  require_file(result, path)
  if (!is.null(figure) && !is_text(figure)) {
    refuse('figure must be "heatmap", "network" or "pairs".')
  }
  fields <- stored_fields(result)
  if (length(labels) > 0) {
    if (!all(vapply(labels, is_text, NA)) || sum(nzchar(names(labels))) < length(labels)) {
      refuse('labels must be text named by column, as in c(mpg = "Miles per gallon").')
    }
    fields[["_labels"]] <- utils::modifyList(as.list(fields[["_labels"]]), as.list(labels))
  }
  # Java does not follow setwd().
  file <- file.path(normalizePath(dirname(path), "/", mustWork = FALSE), basename(path))
  file <- if (grepl("^([/\\\\]|[A-Za-z]:)", file)) file else file.path(getwd(), file)
  call_core("save", list(save = file, figure = figure, dialect = "r"), fields = fields)
  invisible(path)
}

require_file <- function(result, path) {
  if (!inherits(result, "jointdep_result")) {
    refuse("result must come from a function of jointdep, not be ", kind_of(result), ".")
  }
  if (!is_text(path)) {
    refuse("path must be the name of one file.")
  }
}

is_text <- function(x) {
  is.character(x) && length(x) == 1 && !is.na(x) && nzchar(x)
}

variable_labels <- function(table) {
  labels <- if (is.data.frame(table)) Filter(is_text, lapply(table, attr, "label", exact = TRUE))
  if (length(labels) > 0) labels
}
