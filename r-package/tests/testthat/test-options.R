test_that("the seed is fixed unless it is given or drawn from R", {
  pair <- liver[c("ALT", "AP")]
  withr::local_seed(1)
  state <- .Random.seed
  expect_identical(auk_test(pair), auk_test(pair, threads = 1))
  expect_identical(.Random.seed, state)

  drawn <- auk_test(pair, seed = NULL)
  expect_false(drawn$seed == auk_test(pair, seed = NULL)$seed)
  expect_identical(withr::with_seed(1, auk_test(pair, seed = NULL)), drawn)
  expect_identical(auk_test(pair, seed = drawn$seed), drawn)
  expect_identical(auk_test(pair, seed = -2^53)$seed, -2^53)
  expect_identical(auk_test(pair, seed = bit64::as.integer64(-5))$seed, -5L)
})

test_that("negate counts from 1", {
  expected <- plain_area(transform(liver, DB = -DB, AP = -AP))
  expect_equal(auk(liver, negate = c(1, 4))$auk, expected, tolerance = 1e-12)
  expect_equal(auk(liver, negate = c("DB", "AP"))$auk, expected, tolerance = 1e-12)
  expect_identical(auk(liver, negate = character())$orientation, "++++")
  expect_refusal(auk(liver, negate = 0), "from 1 to 4, not 0")
  expect_refusal(auk(liver, negate = TRUE), "names or positions")
})

test_that("the core's refusals are R errors of one line", {
  error <- expect_refusal(auk_test(liver, method = "exact"), "^method must be one of omnibus, auk, asymptotic")
  expect_no_match(conditionMessage(error), "\n|java|Exception")
  expect_refusal(auk_test(liver, permutations = 9.5), "whole number")
  expect_refusal(auk_test(liver, permutations = NA), "whole number")
  expect_refusal(auk_test(liver, permutations = list(9)), "permutations must be numeric")
  expect_refusal(auk_test(liver, method = NA_character_), "method must be one of")
  expect_refusal(auk_index(liver, confidence = c(0.9, 0.95)), "one number")
})

test_that("the core's warnings are R warnings, raised once and kept", {
  raised <- capture_warnings(result <- auk_analyze(liver[1:2], method = "asymptotic", calibrate = FALSE))
  expect_length(raised, 1)
  expect_identical(result$warnings, raised)
  expect_warning(auk_test(liver, method = "asymptotic"), "reliable only", class = "jointdep_warning")
})

test_that("standardize uses the published polynomial, inverts normal_index, and keeps shapes", {
  published <- c(0, 2.070, 0.061, -2.471, 1.307, 0.033)
  expect_equal(standardize(0.3, 2), sum(published * 0.3^(0:5)))
  expect_equal(phi_polynomial(2), published)
  expect_length(phi_polynomial(2, "exact"), 0)
  rho <- matrix(c(0.1, NA, 0.5, 0.9), 2, dimnames = list(c("a", "b"), NULL))
  expect_equal(standardize(normal_index(rho, 5), 5), rho, tolerance = 1e-4)
  expect_identical(standardize(numeric(), 2), numeric())
  expect_refusal(standardize(1.5, 2), "index")
  expect_refusal(normal_index("a", 2), "rho must be numeric")
})

test_that("null_sigma is exact without n, and simulated with it", {
  expect_equal(null_sigma(2), sqrt(19 / 432))
  simulated <- null_sigma(2, n = 400, permutations = 2000)
  expect_equal(simulated, sqrt(19 / 432), tolerance = 0.06)
  expect_identical(simulated, null_quantiles(400, 2, permutations = 2000)$simulated_sigma)
  expect_false(simulated == null_sigma(2, n = 400, permutations = 2000, seed = 1))
  expect_refusal(null_sigma(2, seed = 1), "needs n")
  expect_named(null_quantiles(20, 2, probabilities = 0.975, permutations = 99)$quantiles, "97.5%")
})

test_that("every function takes exactly the options that the core declares", {
  declared <- call_core("options")$options
  functions <- mget(setdiff(getNamespaceExports("jointdep"), c("write_html", "save_result")), asNamespace("jointdep"))
  functions$monotone_fit <- monotone_fit.default
  # null_quantiles() and predict() do this work, and an area is not random.
  own <- list(null_sigma = c("n", "permutations", "seed", "threads"))
  elsewhere <- list(monotone_fit = "predict", auk = "seed")
  expect_setequal(setdiff(declared$`function`, "monotone_predict"), names(functions))
  for (name in names(functions)) {
    options <- declared[declared$`function` == name, ]
    arguments <- formals(functions[[name]])
    expect_setequal(
      setdiff(names(arguments), c("x", "data", "...", own[[name]])), setdiff(options$name, c("x", elsewhere[[name]]))
    )
    # A default is left to the core, but for R's habit of dropping incomplete rows.
    fixed <- unlist(Filter(is.character, arguments))
    core <- options$default[match(names(fixed), options$name)]
    expect_identical(as.character(fixed), sub("error", "drop", core), label = name)
    expect_true(all(vapply(arguments, function(value) is.null(value) || is.name(value) || is.character(value), NA)))
  }
})

test_that("an option without effect gives a warning", {
  expect_warning(auk_index(liver, calibrate = FALSE, confidence = 0.9), "confidence has no effect")
})
