# The p-values of survey's weighted regression: survey.R FILE TABLES.
# The file holds w, x and y of each table, column after column, as big-endian doubles.
suppressMessages(library(survey))
arguments <- commandArgs(trailingOnly = TRUE)
values <- readBin(arguments[1], "double", file.size(arguments[1]) / 8, endian = "big")
tables <- matrix(values, ncol = as.integer(arguments[2]))
for (k in seq_len(ncol(tables))) {
  rows <- stats::setNames(as.data.frame(matrix(tables[, k], ncol = 3)), c("w", "x", "y"))
  fit <- svyglm(y ~ x, svydesign(~1, weights = ~w, data = rows))
  cat("found", summary(fit)$coefficients["x", 4], "\n")
}
