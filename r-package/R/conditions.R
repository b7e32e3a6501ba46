fail <- function(..., class = NULL) {
  stop(errorCondition(paste0(...), class = c(class, "jointdep_error")))
}

refuse <- function(...) {
  fail(..., class = "jointdep_input_error")
}

inform <- function(...) {
  message(structure(simpleMessage(paste0(..., "\n")), class = c("jointdep_message", class(simpleMessage("")))))
}

# The `texts` that R itself shows for the present top-level command, which print() then need not repeat.
shown_by_r <- new.env(parent = emptyenv())

# Raises what a result records as R's own conditions. `frame` is that of the user's call.
announce <- function(result, frame) {
  # Only a call at the top level is sure to have no handler that muffles its warnings.
  at_top <- identical(sys.frame(1 + identical(sys.function(1), print)), frame)
  if (at_top && length(result$warnings) > 0 && getOption("warn") >= 0) {
    shown_by_r$texts <- result$warnings
    addTaskCallback(function(...) {
      shown_by_r$texts <- NULL
      FALSE
    })
  }
  if (isTRUE(result$dropped_rows > 0)) {
    inform("Dropped ", counted(result$dropped_rows, "row"), " with missing values.")
  }
  notices <- result$notices
  for (k in seq_along(notices$code)) {
    class <- c(paste0("jointdep_", notices$code[k]), "jointdep_warning")
    warning(warningCondition(notices$text[k], code = notices$code[k], columns = notices$columns[[k]], class = class))
  }
  result
}

# A warning about what R alone can see, as the facade takes it. It comes back among the result's notices.
notice <- function(code, columns, ...) {
  c(code, paste0(...), columns)
}

# A method must take `...`, where a misspelt argument would be lost.
refuse_extra <- function(...) {
  if (...length() > 0) {
    name <- c(names(substitute(list(...)))[-1], "")[1]
    refuse(if (nzchar(name)) paste0("There is no argument '", name, "'.") else "There are too many arguments.")
  }
}

counted <- function(count, noun) {
  paste0(prettyNum(sprintf("%.0f", count), big.mark = ",", decimal.mark = "."), " ", noun, if (count != 1) "s")
}

percent <- function(shares) {
  paste0(formatC(100 * shares, format = "g", digits = 7, width = 1), "%")
}
