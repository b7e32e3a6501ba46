expect_analyses_liver <- function(library) {
  output <- in_new_r(bquote({
    library(jointdep, lib.loc = .(library))
    cat(round(auk_analyze(liver, sizes = 4, permutations = 99)$index$index, 4))
  }))
  testthat::expect_identical(output, "0.2546") # The paper's figure.
}

test_that("no jar is committed", {
  expect_identical(run("git", c("ls-files", "*.jar"), root), "")
})

test_that("the tarball carries the jar, leaves out these checks, and installs without Maven", {
  files <- untar(tarball(), list = TRUE)
  expect_true("jointdep/inst/java/jointdep.jar" %in% files)
  expect_identical(grep("^jointdep/tools/.", files, value = TRUE), "jointdep/tools/build-jar")
  expect_no_match(readLines(workspace("install.log")), "building the Java core")
  expect_analyses_liver(workspace("library"))
})

for (client in c("external", "git2r")) {
  test_that(paste("install_git works with the git client", client), {
    library <- new_folder(client)
    url <- paste0("file://", workspace("repository"))
    in_new_r(bquote(remotes::install_git(.(url), subdir = "r-package", git = .(client))), env = c(R_LIBS = library))
    expect_analyses_liver(library)
  })
}

test_that("a fresh clone installs with the Maven wrapper, and notices changed sources", {
  run("git", c("clone", "-q", "repository", "clone"))
  library <- new_folder("from-clone")
  output <- r_command(c("CMD", "INSTALL", "-l", library, "clone/r-package"), env = c(PATH = path_without("mvn")))
  expect_match(output, "building the Java core with sh ./mvnw", fixed = TRUE)
  expect_analyses_liver(library)
  expect_identical(run("git", c("status", "--short"), workspace("clone")), "")

  configure_without_jdk <- function() {
    run("sh", "configure", workspace("clone", "r-package"), c(PATH = path_without("javac"), JAVA_HOME = ""))
  }
  expect_identical(configure_without_jdk(), "")
  cat("\n", file = workspace("clone", "java-core", "src", "main", "java", "module-info.java"), append = TRUE)
  expect_error(configure_without_jdk(), "needs a JDK, version 17")
})
