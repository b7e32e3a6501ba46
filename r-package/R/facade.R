# The one way into Java: org.jointdep.internal.facade.Call.

call_class <- "org/jointdep/internal/facade/Call"
call_status <- c(running = -1L, ok = 0L, bad_input = 1L)

# From this many values on, a copy in Java's heap is large enough to check for room first, and to free promptly.
many_values <- 1e5

# Calls a function of the core and returns its reply's fields. `options` are as the user gave them, and NULL leaves one
# to the core's default. `arrays` are ready to cross, and a list of them sets its name once for each.
call_core <- function(name, options = list(), arrays = list(), fields = NULL) {
  options <- Filter(Negate(is.null), options)
  arrays <- c(Map(option_values, options, names(options)), arrays)
  force(fields)
  ensure_jvm()
  call <- rJava::.jnew(call_class, name)
  for (key in names(arrays)) {
    set_argument(call, key, arrays[[key]])
  }
  if (!is.null(fields)) {
    write_fields(call, fields)
  }
  status <- run_call(call)
  if (status != call_status[["ok"]]) {
    signal <- if (status == call_status[["bad_input"]]) refuse else fail
    signal(rJava::.jcall(call, "S", "message"))
  }
  reply <- read_fields(call)
  # R does not see how much of Java's heap its reference to the call holds.
  if (item_count(reply) >= many_values) {
    rm(call)
    gc(verbose = FALSE)
  }
  reply
}

item_count <- function(value) {
  if (is.list(value) && !is.null(names(value))) sum(vapply(value, item_count, 1)) else length(value)
}

option_values <- function(value, name) {
  if (name == "na") {
    return(lapply(Filter(function(code) !identical(is.na(code), TRUE), as.list(value)), plain_values, name))
  }
  if (name %in% c("groups", "levels")) named_lists(value, name) else plain_values(value, name)
}

plain_values <- function(value, name) {
  if (!is.character(value) && !is.factor(value)) {
    return(as_numbers(value, name))
  }
  value <- as.character(value)
  replace(value, is.na(value), "NA")
}

named_lists <- function(value, name) {
  if (name == "groups") {
    if (!is.list(value) || !all(vapply(value, is.character, NA))) {
      refuse('groups must be a list of the blocks\' column names, as in list(c("a", "b"), c("c", "d")).')
    }
    return(lapply(value, plain_values))
  }
  if (!is.list(value) || sum(nzchar(names(value))) < length(value)) {
    refuse('levels must be a list named by column, as in list(pain = c("none", "mild", "severe")).')
  }
  Map(function(column, labels) plain_values(c(column, as.character(labels))), names(value), value)
}

# rJava passes one value as a scalar. Longer vectors go as they are, since the reference that .jarray() returns would
# keep the copy alive until R next collects garbage.
set_argument <- function(call, name, values) {
  if (is.list(values)) {
    require_room(sum(as.double(lengths(values))))
    return(lapply(values, set_argument, call = call, name = name))
  }
  require_room(length(values))
  text <- is.character(values)
  values <- if (text) enc2utf8(values) else values
  array <- if (length(values) < 2) rJava::.jarray(as.vector(values)) else values
  rJava::.jcall(call, "V", if (text) "setStrings" else "setNumbers", name, array)
}

# rJava prints a Java trace if the heap cannot hold an array.
require_room <- function(size) {
  if (size > .Machine$integer.max - 8) {
    refuse("The data have ", counted(size, "value"), ", more than a Java array holds. Use fewer rows or columns.")
  }
  fits <- function() rJava::.jcall("org/jointdep/internal/run/Memory", "Z", "fits", 8 * size)
  if (size >= many_values && !fits()) {
    gc(verbose = FALSE)
    if (!fits()) {
      refuse(rJava::.jcall(call_class, "S", "exhaustedMessage"))
    }
  }
}

# R cannot be interrupted inside Java, so the call runs on a thread of its own while R waits in short spells.
run_call <- function(call) {
  bar <- progress_bar()
  status <- call_status[["running"]]
  on.exit({
    if (status == call_status[["running"]]) {
      rJava::.jcall(call, "V", "cancel")
      rJava::.jcall(call, "I", "await", 800L)
    }
    bar$clear()
  })
  rJava::.jcall(call, "V", "start")
  told <- 0
  repeat {
    status <- rJava::.jcall(call, "I", "await", 50L)
    notices <- rJava::.jcall(call, "[S", "strings", "#notices")
    for (notice in notices[seq_along(notices) > told]) {
      bar$clear()
      inform(notice)
    }
    told <- length(notices)
    if (status != call_status[["running"]]) {
      return(status)
    }
    bar$draw(rJava::.jcall(call, "S", "stage"), rJava::.jcall(call, "D", "fraction"))
    Sys.sleep(0) # Makes R look for an interrupt now.
  }
}

# The arguments of the function whose frame this is, but for those named. A seed that is left out stays the core's.
options_in <- function(frame, but = character()) {
  options <- lapply(stats::setNames(nm = setdiff(ls(frame), c(but, "seed"))), get, envir = frame)
  if ("seed" %in% ls(frame) && !eval(quote(missing(seed)), frame)) {
    options$seed <- if (is.null(frame$seed)) sample.int(.Machine$integer.max, 1) else frame$seed
  }
  options
}
