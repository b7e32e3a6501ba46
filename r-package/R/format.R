paragraph <- function(...) {
  writeLines(strwrap(paste0(...), width = getOption("width")))
}

show_values <- function(values) {
  writeLines(paste0(format(names(values)), "  ", values, recycle0 = TRUE))
}

# The first column labels the rows, so it is aligned left.
show_table <- function(table, style) {
  shown <- utils::head(table, style$rows)
  columns <- lapply(seq_along(shown), function(j) {
    format(c(names(shown)[j], shown[[j]]), justify = if (j == 1) "left" else "right")
  })
  writeLines(trimws(do.call(paste, c(columns, sep = "  ")), "right"))
  if (nrow(shown) < nrow(table)) {
    cat("... and ", counted(nrow(table) - nrow(shown), "more row"), "; rows = Inf prints all.\n", sep = "")
  }
}

decimals <- function(values, digits) {
  ifelse(is.na(values), "", formatC(values, format = "f", digits = digits))
}

significant <- function(values, digits) {
  formatC(values, format = "g", digits = digits, width = 1)
}

percent <- function(shares) {
  paste0(significant(100 * shares, 7), "%")
}

plain <- function(number) {
  sprintf("%.0f", number)
}

counted <- function(count, noun) {
  paste0(prettyNum(plain(count), big.mark = ",", decimal.mark = "."), " ", noun, if (count != 1) "s")
}
