# What all the checks share: a git repository of the working tree as it would be committed, the tarball built from it,
# and a library with that tarball installed. All are outside the checkout.

workspace <- function(...) {
  file.path(tempdir(), "workspace", ...)
}

new_folder <- function(...) {
  dir.create(workspace(...), recursive = TRUE, showWarnings = FALSE)
  workspace(...)
}

# Returns what the command printed, which is also the error's text if it fails.
run <- function(command, arguments, wd = workspace(), env = character()) {
  result <- processx::run(
    command, arguments,
    wd = wd, env = if (length(env) > 0) c("current", env), error_on_status = FALSE, stderr_to_stdout = TRUE,
    timeout = 600
  )
  if (result$status != 0) {
    stop(command, " ", paste(arguments, collapse = " "), " failed:\n", result$stdout, call. = FALSE)
  }
  result$stdout
}

r_command <- function(...) {
  run(file.path(R.home("bin"), "R"), ...)
}

script_of <- function(code) {
  file <- tempfile(fileext = ".R")
  writeLines(if (is.character(code)) code else deparse(code), file)
  file
}

# Runs code, quoted or as text, in a new R, and returns all that it printed.
in_new_r <- function(code, ...) {
  r_command(c("--no-echo", "--no-restore", paste0("--file=", script_of(code))), ...)
}

# A PATH with every program of the present one but those named.
path_without <- function(names) {
  programs <- dir(strsplit(Sys.getenv("PATH"), ":")[[1]], full.names = TRUE)
  programs <- programs[!duplicated(basename(programs)) & !(basename(programs) %in% names)]
  folder <- new_folder(basename(tempfile("path")))
  file.symlink(programs, file.path(folder, basename(programs)))
  folder
}

tarball <- function() {
  dir(workspace(), "^jointdep_.*[.]tar[.]gz$", full.names = TRUE)
}

prepare_workspace <- function() {
  new_folder()
  stay_off_cran()
  # Each build of the jar is too short to repay the optimizing compiler.
  Sys.setenv(MAVEN_OPTS = paste(Sys.getenv("MAVEN_OPTS"), "-XX:TieredStopAtLevel=1 -XX:+UseSerialGC"))
  # Maven packages the classes that it has compiled already.
  Sys.setenv(JOINTDEP_COMPILED = getwd())
  commit_working_tree()
  cat("Building the tarball\n")
  r_command(c("CMD", "build", "repository/r-package"))
  library <- new_folder("library")
  r_command(
    c("CMD", "INSTALL", "-l", library, tarball()),
    env = c(PATH = path_without(c("mvn", "javac", "curl", "wget")))
  ) |> writeLines(workspace("install.log"))
  .libPaths(c(library, .libPaths()))
  Sys.setenv(R_LIBS = paste(.libPaths(), collapse = ":"))
}

# R CMD check and remotes would otherwise ask CRAN for its index.
stay_off_cran <- function() {
  file.create(file.path(new_folder("cran", "src", "contrib"), "PACKAGES"))
  cran <- paste0("file://", workspace("cran"))
  Sys.setenv(
    R_PROFILE_USER = script_of(bquote(options(repos = c(CRAN = .(cran))))), R_CRAN_WEB = cran, R_CRAN_SRC = cran,
    `_R_CHECK_CRAN_INCOMING_REMOTE_` = "false", `_R_CHECK_SYSTEM_CLOCK_` = "false"
  )
}

commit_working_tree <- function() {
  repository <- new_folder("repository")
  listing <- run("git", c("-c", "core.quotePath=false", "ls-files", "-co", "--exclude-standard"), ".")
  files <- strsplit(listing, "\n")[[1]]
  run("cp", c("-P", "--parents", "-t", repository, files[file.exists(files)]), ".")
  run("git", c("init", "-q"), repository)
  run("git", c("add", "-A"), repository)
  author <- c("-c", "user.name=test", "-c", "user.email=test@example.org", "-c", "commit.gpgSign=false")
  run("git", c(author, "commit", "-q", "-m", "Working tree"), repository)
}
