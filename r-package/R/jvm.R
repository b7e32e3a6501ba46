# NAMESPACE imports nothing from rJava on purpose: without Java, loading rJava fails with a linker's message, and
# jointdep would have no chance to say what to install.

jvm <- new.env(parent = emptyenv())

java_floor <- 17L

# Starts Java on first use, or joins the one that another package started.
ensure_jvm <- function() {
  if (is.null(jvm$pid)) {
    join_jvm()
    jvm$pid <- Sys.getpid()
  } else if (jvm$pid != Sys.getpid()) {
    fail_after_fork()
  }
}

# R CMD build goes on if the jar cannot be built, and a tarball has no configure script. So the installer's trial load
# is where a missing jar shows.
.onLoad <- function(libname, pkgname) {
  if (Sys.getenv("R_INSTALL_PKG") == pkgname) {
    installed_jar()
  }
}

installed_jar <- function() {
  jar <- system.file("java", "jointdep.jar", package = "jointdep")
  if (!nzchar(jar)) {
    fail("jointdep's jar was not built. That needs a JDK, version 17 or later, and access to Maven Central.")
  }
  jar
}

join_jvm <- function() {
  jar <- installed_jar()
  parameters <- jvm_parameters()
  tryCatch(loadNamespace("rJava"), error = function(e) {
    fail_for_java("rJava could not load Java (", one_line(conditionMessage(e)), ")")
  })
  if (!rJava::.jniInitialized) {
    tryCatch(rJava::.jinit(parameters = parameters), error = function(e) {
      fail_for_java("Java did not start with the options ", paste(parameters, collapse = " "))
    })
  } else if (jvm_is_inherited()) {
    fail_after_fork()
  }
  version <- rJava::.jcall("java/lang/System", "S", "getProperty", "java.specification.version")
  if (as.numeric(version) < java_floor) {
    fail_for_java("R is using Java ", version)
  }
  rJava::.jaddClassPath(readable_by_java(jar))
  tryCatch(rJava::.jfindClass(call_class), error = function(e) {
    fail(
      "Java cannot read ", jar, ". Install jointdep in a folder whose path has only ASCII characters and no '!', or ",
      "set TMPDIR to such a folder."
    )
  })
}

# Java takes "!/" for the end of a jar's path, and cannot open a path that the locale cannot spell.
readable_by_java <- function(jar) {
  if (!grepl("!/|[^ -~]", jar, useBytes = TRUE)) {
    return(jar)
  }
  copy <- tempfile("jointdep", tempdir(check = TRUE), ".jar")
  if (file.copy(jar, copy)) copy else jar
}

# The heap's limit is fixed at the start, and rJava's own is too small for large data. The limit is a ceiling, not an
# allocation, and as a percentage it also respects a container's.
jvm_parameters <- function() {
  parameters <- as.character(getOption("java.parameters"))
  if (isNamespaceLoaded("rJava") && identical(parameters, "-Xmx512m")) {
    parameters <- character() # rJava sets this as it loads.
  }
  chosen <- c(parameters, Sys.getenv(c("JAVA_TOOL_OPTIONS", "_JAVA_OPTIONS")))
  if (any(grepl("-Xmx|-XX:Max(HeapSize|RAM)", chosen))) parameters else c(parameters, "-XX:MaxRAMPercentage=50.0")
}

# Whether another package started Java before this process was forked. Only the forking thread survives a fork, so
# Java's own thread, where the system lists threads, shows that it started here.
jvm_is_inherited <- function() {
  forked <- isNamespaceLoaded("parallel") && .Platform$OS.type == "unix" && asNamespace("parallel")$isChild()
  # A thread may end between being listed and being read.
  name <- function(file) tryCatch(readLines(file), condition = function(gone) "")
  forked && !("VM Thread" %in% unlist(lapply(Sys.glob("/proc/self/task/*/comm"), name)))
}

fail_after_fork <- function() {
  fail(
    "Java was started before this process was forked, as by mclapply(), and cannot run here. ",
    "Use parallel::makeCluster() with parLapply() instead."
  )
}

fail_for_java <- function(...) {
  fail(
    "jointdep needs Java ", java_floor, " or later, but ", ..., ". Install a current JDK (Debian and Ubuntu: ",
    "apt install default-jdk; elsewhere see adoptium.net), run R CMD javareconf (Windows: set JAVA_HOME), ",
    "and restart R."
  )
}

one_line <- function(text) {
  gsub("\\s+", " ", text)
}
