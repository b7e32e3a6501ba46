# Runs the R examples that its arguments name, as sessions.py describes. The first two are options for Java.

# The other languages print at this width. An example may earn a caution about its data. Any other warning fails it.
options(width = 88, warn = 2, java.parameters = commandArgs(trailingOnly = TRUE)[1:2])
globalCallingHandlers(jointdep_warning = function(w) invokeRestart("muffleWarning"))
pdf(NULL)

supplied <- list(
  # R prints a third decimal and more rows by default. An explicit print() drops both, so one output serves a page.
  print = function(x, ...) {
    if (inherits(x, "jointdep_result") && ...length() == 0) {
      base::print(x, digits = NULL, rows = NULL)
    } else {
      base::print(x, ...)
    }
  },
  pair = function(map, ...) map$pairs[vapply(map$pairs$columns, setequal, NA, c(...)), ],
  numbers = function(...) cat(sprintf("%.17g", as.double(unlist(list(...)))))
)

examples <- commandArgs(trailingOnly = TRUE)[-(1:2)]
for (folder in unique(dirname(examples))) {
  setwd(folder)
  attached <- search()
  page <- list2env(supplied, parent = globalenv())
  for (example in examples[dirname(examples) == folder]) {
    tryCatch(
      capture.output(invisible(source(example, local = page, print.eval = TRUE)), file = sub("r$", "out", example)),
      error = function(e) writeLines(conditionMessage(e), sub("r$", "error", example))
    )
  }
  # Each page must load what it uses.
  for (name in setdiff(search(), attached)) detach(name, character.only = TRUE)
}
