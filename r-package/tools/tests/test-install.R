expect_analyses_liver <- function(library) {
  output <- in_new_r(bquote({
    library(jointdep, lib.loc = .(library))
    cat(round(auk_index(liver, calibrate = FALSE)$index, 4), dependence_map(liver)$pairs$columns[[1]])
  }))
  testthat::expect_identical(output, "0.2546 AST ALT") # The paper's figure, and its strongest pair.
}

test_that("no jar is committed", {
  expect_identical(run("git", c("ls-files", "*.jar"), root), "")
})

test_that("the tarball carries the jar, leaves out these checks, and installs without Maven", {
  files <- untar(tarball(), list = TRUE)
  expect_true("jointdep/inst/java/jointdep.jar" %in% files)
  expect_identical(grep("^jointdep/tools/.", files, value = TRUE), "jointdep/tools/build-jar")
  expect_no_match(files, "configure")
  expect_no_match(readLines(workspace("install.log")), "building the Java core")
  expect_analyses_liver(workspace("library"))
})

test_that("a tarball without its jar does not install", {
  untar(tarball(), exdir = new_folder("bare"))
  unlink(workspace("bare", "jointdep", "inst", "java"), recursive = TRUE)
  expect_error(r_command(c("CMD", "INSTALL", "-l", new_folder("bare-library"), "bare/jointdep")), "needs a JDK")
})

test_that("the package runs from folders that Java cannot name", {
  # A page needs the jar's resources as well as its classes.
  page <- quote(cat(tryCatch(jointdep_error = conditionMessage, {
    file <- jointdep::write_html(jointdep::auk(jointdep::liver), tempfile())
    c(any(grepl("<style", readLines(file))), basename(dirname(find.package("jointdep"))) != "library")
  })))
  for (name in c("library!", "biblioth\u00e8que")) {
    folder <- new_folder(rawToChar(charToRaw(name)))
    file.copy(workspace("library", "jointdep"), folder, recursive = TRUE)
    expect_identical(in_new_r(page, env = c(R_LIBS = folder, LC_ALL = "C")), "TRUE TRUE")
  }
  advice <- in_new_r(page, env = c(R_LIBS = folder, TMPDIR = folder, LC_ALL = "C"))
  expect_match(advice, "^Java cannot read .* set TMPDIR")
})

for (client in c("external", "git2r")) {
  test_that(paste("install_git works with the git client", client), {
    library <- new_folder(client)
    url <- paste0("file://", workspace("repository"))
    in_new_r(bquote(remotes::install_git(.(url), subdir = "r-package", git = .(client))), env = c(R_LIBS = library))
    expect_analyses_liver(library)
  })
}

test_that("a clone as Windows makes it installs with the Maven wrapper, and notices changed sources alone", {
  run("git", c("clone", "-q", "-c", "core.symlinks=false", "-c", "core.autocrlf=true", "repository", "clone"))
  library <- new_folder("from-clone")
  output <- r_command(c("CMD", "INSTALL", "-l", library, "clone/r-package"), env = c(PATH = path_without("mvn")))
  expect_match(output, "building the Java core with sh ./mvnw", fixed = TRUE)
  expect_analyses_liver(library)
  expect_identical(run("git", c("status", "--short"), workspace("clone")), "")

  configure_without_jdk <- function() {
    run("sh", "configure.win", workspace("clone", "r-package"), c(PATH = path_without("javac"), JAVA_HOME = ""))
  }
  file.create(workspace("clone", "java-core", "src", "main", c(".DS_Store", "java/._org", "java/module-info.java~")))
  expect_identical(configure_without_jdk(), "")
  cat("\n", file = workspace("clone", "java-core", "src", "main", "java", "module-info.java"), append = TRUE)
  expect_error(configure_without_jdk(), "needs a JDK, version 17")
})
