test_that("lintr finds nothing", {
  package <- workspace("repository", "r-package")
  withr::local_dir(package)
  lints <- c(lintr::lint_package(), lintr::lint_dir("tools", pattern = "[.]R$"), lintr::lint("tools/test"))
  expect_identical(vapply(lints, function(l) paste0(l$filename, ":", l$line_number, " ", l$message), ""), character())
})

test_that("the help pages and NAMESPACE are what roxygen writes", {
  run("git", c("clone", "-q", "repository", "documented"))
  unlink(workspace("documented", "r-package", c("man", "NAMESPACE")), recursive = TRUE)
  in_new_r(quote(roxygen2::roxygenise("documented/r-package")))
  changes <- run("git", c("status", "--short", "man", "NAMESPACE"), workspace("documented", "r-package"))
  expect_identical(changes, "")
})

test_that("the liver data are those of examples/", {
  expect_identical(jointdep::liver, read.csv(file.path(root, "examples", "liver.csv")))
})

test_that("the package has the core's version", {
  expect_identical(format(packageVersion("jointdep")), jointdep:::call_core("version")$version)
})

test_that("R CMD check --as-cran gives no error or warning", {
  manual <- if (!nzchar(Sys.which("pdflatex"))) "--no-manual"
  # The package's own tests have just run on this tarball.
  output <- r_command(c("CMD", "check", "--as-cran", "--no-tests", manual, tarball()))
  status <- grep("^Status:", strsplit(output, "\n")[[1]], value = TRUE)
  expect(length(status) == 1 && !grepl("ERROR|WARNING", status), output)
  cat("\nR CMD check", manual, grep("NOTE", strsplit(output, "\n")[[1]], value = TRUE), sep = "\n")
})
