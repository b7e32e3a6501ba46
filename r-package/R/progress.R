# A one-line bar on standard error. It stays hidden for the first second, and leaves nothing behind.
progress_bar <- function() {
  wanted <- isTRUE(getOption("jointdep.progress", interactive()))
  started <- Sys.time()
  shown <- ""
  write <- function(...) {
    cat("\r", ..., sep = "", file = stderr())
    utils::flush.console()
  }
  list(
    draw = function(stage, fraction) {
      if (wanted && difftime(Sys.time(), started, units = "secs") >= 1) {
        line <- progress_line(stage, fraction)
        if (line != shown) {
          shown <<- line
          write(line)
        }
      }
    },
    clear = function() {
      if (nzchar(shown)) {
        write(strrep(" ", nchar(shown)), "\r")
        shown <<- ""
      }
    }
  )
}

progress_line <- function(stage, fraction, cells = 30) {
  done <- floor(cells * fraction)
  sprintf("%-20.20s [%s%s] %3.0f%%", stage, strrep("=", done), strrep(" ", cells - done), floor(100 * fraction))
}
