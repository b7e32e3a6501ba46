# Each test has an R process of its own, since Java starts only once in each.

value_in_new_r <- function(code, ...) {
  file <- tempfile()
  output <- in_new_r(bquote(saveRDS(.(substitute(code)), .(file))), ...)
  testthat::expect_identical(output, "")
  readRDS(file)
}

liver_area <- read.csv(file.path(root, "fixtures", "liver-expected.csv")) |> subset(columns == "DB AST ALT AP")
liver_area <- liver_area$auk

test_that("loading prints nothing and leaves Java alone, and the first call prints nothing", {
  expect_false(value_in_new_r({
    library(jointdep)
    loaded <- isNamespaceLoaded("rJava")
    auk(liver)
    loaded
  }))
})

test_that("the heap gets half of the memory unless the user has set it", {
  flags <- function(before, env = character()) {
    in_new_r(env = env, bquote({
      .(substitute(before))
      jointdep::null_sigma(2)
      factory <- "java/lang/management/ManagementFactory"
      bean <- rJava::.jcall(factory, "Ljava/lang/management/RuntimeMXBean;", "getRuntimeMXBean")
      cat(rJava::.jcall(rJava::.jcall(bean, "Ljava/util/List;", "getInputArguments"), "S", "toString"))
    }))
  }
  for (unset in c(flags(NULL), flags(loadNamespace("rJava")), flags(options(java.parameters = "-Da=b")))) {
    expect_match(unset, "MaxRAMPercentage=50")
    expect_no_match(unset, "-Xmx")
  }
  for (set in c(flags(options(java.parameters = "-Xmx512m")), flags(NULL, c(JAVA_TOOL_OPTIONS = "-Xmx512m")))) {
    expect_match(set, "-Xmx512m")
    expect_no_match(set, "MaxRAMPercentage")
  }
})

test_that("a Java that another package started serves, and data beyond its heap are refused without a trace", {
  result <- value_in_new_r({
    rJava::.jinit(parameters = "-Xmx64m")
    library(jointdep)
    large <- matrix(runif(1e7), ncol = 2)
    refusals <- lapply(list(large, as.data.frame(large)), function(x) tryCatch(auk(x), error = conditionMessage))
    # Together these frames exceed the heap, so each must be freed.
    frame <- as.data.frame(large[1:250000, ])
    list(refusals = unlist(refusals), rows = replicate(25, auk(frame)$n), area = auk(liver)$auk)
  })
  expect_match(result$refusals, "does not fit in the Java heap .* -Xmx")
  expect_identical(result$rows, rep(250000L, 25))
  expect_equal(result$area, liver_area)
})

test_that("a million rows of four columns fit rJava's own heap", {
  result <- value_in_new_r({
    rJava::.jinit(parameters = "-Xmx512m")
    set.seed(1)
    large <- as.data.frame(matrix(rnorm(4e6), ncol = 4))
    large$V4 <- large$V4 + 0.1 * large$V1
    list(test = jointdep::dependence_test(large), pairs = jointdep::dependence_map(large)$pairs)
  })
  expect_identical(result$test$n, 1000000L)
  expect_lte(result$test$p.value, 0.001)
  expect_identical(result$pairs$columns[[1]], c("V1", "V4"))
})

test_that("a missing Java gets advice", {
  nowhere <- new_folder("no-java")
  advice <- value_in_new_r(
    tryCatch(jointdep::null_sigma(2), jointdep_error = conditionMessage),
    env = c(JAVA_HOME = nowhere, R_JAVA_LD_LIBRARY_PATH = nowhere, LD_LIBRARY_PATH = "", R_LD_LIBRARY_PATH = "")
  )
  expect_match(advice, "needs Java 17 or later, but rJava could not load Java.*apt install default-jdk")
})

test_that("an old Java gets advice", {
  advice <- value_in_new_r({
    rJava::.jinit()
    vapply(c("1.8", "11"), FUN.VALUE = "", function(version) {
      rJava::.jcall("java/lang/System", "S", "setProperty", "java.specification.version", version)
      tryCatch(jointdep::null_sigma(2), jointdep_error = conditionMessage)
    })
  })
  expect_match(advice, "needs Java 17 or later, but R is using Java (1.8|11)[.] Install")
})

test_that("a fork works before Java starts, and afterwards fails instead of hanging, whoever started it", {
  result <- value_in_new_r({
    area <- function(k) tryCatch(jointdep::auk(jointdep::liver)$auk, jointdep_error = conditionMessage)
    forked <- function(work) unlist(parallel::mclapply(1:2, work, mc.cores = 2))
    before <- forked(function(k) {
      if (k == 2) rJava::.jinit()
      area()
    })
    rJava::.jinit()
    after_other <- forked(area)
    area()
    list(before = before, after = c(after_other, forked(area)), parent = area())
  })
  expect_equal(c(result$before, result$parent), rep(liver_area, 3))
  expect_length(result$after, 4)
  expect_match(result$after, "forked.*makeCluster")
})

test_that("results travel through a cluster and a file", {
  file <- tempfile()
  fit <- jointdep::monotone_fit(cars$speed, cars$dist, 3)
  test <- jointdep::auk_test(~ DB + AP, jointdep::liver, seed = 2)
  cluster <- parallel::makeCluster(2)
  withr::defer(parallel::stopCluster(cluster))
  work <- function(seed) jointdep::auk_test(~ DB + AP, jointdep::liver, seed = seed, threads = 1)
  expect_identical(parallel::parLapply(cluster, 1:2, `environment<-`(work, globalenv()))[[2]], test)

  saveRDS(list(fit, test), file)
  output <- in_new_r(bquote({
    library(jointdep)
    saved <- readRDS(.(file))
    print(saved[[2]])
    cat(sprintf("%a", predict(saved[[1]], 12)))
  }))
  expect_match(output, sprintf("%a", predict(fit, 12)), fixed = TRUE)
  expect_match(output, "omnibus test, 999 permutations")
})

for (starter in c("jointdep", "another package")) {
  test_that(paste("Ctrl-C at the prompt stops the threads and the next call works, in Java started by", starter), {
    session <- processx::process$new(
      file.path(R.home("bin"), "R"), c("--interactive", "--no-echo", "--no-save", "--no-readline"),
      stdin = "|", stdout = "|", stderr = "2>&1"
    )
    withr::defer(session$kill())
    answer <- function(code, pattern) {
      session$write_input(paste0(code, "\n"))
      output <- ""
      deadline <- Sys.time() + 60
      while (!grepl(pattern, output) && session$is_alive() && Sys.time() < deadline) {
        session$poll_io(100)
        output <- paste0(output, session$read_output())
      }
      expect_match(output, pattern)
      output
    }
    at_work <- script_of(quote({
      traces <- rJava::.jcall("java/lang/Thread", "Ljava/util/Map;", "getAllStackTraces")
      traces <- rJava::.jcall(traces, "Ljava/util/Collection;", "values")
      frames <- rJava::.jcall(traces, "[Ljava/lang/Object;", "toArray", evalArray = FALSE)
      cat("busy:", grepl("org.jointdep", rJava::.jcall("java/util/Arrays", "S", "deepToString", frames)), "\n")
    }))
    answer(paste(if (starter != "jointdep") "rJava::.jinit();", "library(jointdep); cat('ready', 1, '\\n')"), "ready 1")
    # Many minutes of work.
    answer("auk_test(matrix(runif(3e4), ncol = 6), permutations = 2e5, blocks = 1)", "Testing +\\[[= ]+\\] +[0-9]+%")
    session$interrupt()
    answer("", "\r {20,}\r")
    expect_no_match(answer(sprintf("source('%s')", at_work), "busy: FALSE"), "Error|Exception")
    answer("cat('area', round(auk(liver)$auk, 6), '\\n')", paste("area", round(liver_area, 6)))
  })
}

test_that("a warning is shown once for each command", {
  output <- in_new_r(c(
    "library(jointdep); cells <- as.data.frame(UCBAdmissions); options(width = 500)",
    "dependence_test(Admit ~ Gender, cells)", "cat('NEXT')",
    "print(dependence_map(Admit ~ Gender, cells))", "cat('NEXT')",
    "test <- dependence_test(Admit ~ Gender, cells)", "cat('NEXT')",
    "test", "cat('NEXT')",
    "suppressWarnings(dependence_test(Admit ~ Gender, cells))"
  ))
  commands <- strsplit(output, "NEXT")[[1]]
  expect_identical(lengths(regmatches(commands, gregexpr("'Freq'", commands))), rep(1L, 5))
})
