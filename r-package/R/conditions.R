fail <- function(..., class = NULL) {
  stop(errorCondition(paste0(...), class = c(class, "jointdep_error")))
}

refuse <- function(...) {
  fail(..., class = "jointdep_input_error")
}

# Raises what a result records as R's own conditions.
announce <- function(result) {
  if (result$dropped_rows > 0) {
    note <- simpleMessage(paste0("Dropped ", counted(result$dropped_rows, "row"), " with missing values.\n"))
    class(note) <- c("jointdep_message", class(note))
    message(note)
  }
  for (text in result$warnings) {
    warning(warningCondition(text, class = "jointdep_warning"))
  }
  result
}

# A method must take `...`, where a misspelt argument would be lost.
refuse_extra <- function(...) {
  if (...length() > 0) {
    name <- c(names(substitute(list(...)))[-1], "")[1]
    refuse(if (nzchar(name)) paste0("There is no argument '", name, "'.") else "There are too many arguments.")
  }
}
