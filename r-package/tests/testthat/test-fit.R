test_that("a fit whose constraint is slack is that of lm", {
  gaps <- transform(cars, dist = replace(dist, 4, NA), w = seq_along(dist) %% 3 + 1)
  expect_message(fit <- monotone_fit(log(dist) ~ scale(speed), gaps, 1, weights = w), "Dropped 1 row ")
  line <- lm(log(dist) ~ scale(speed), gaps, weights = w)
  new <- data.frame(speed = c(5, NA, 30))
  expect_equal(coef(fit), coef(line))
  expect_equal(fitted(fit), fitted(line))
  expect_equal(residuals(fit), residuals(line))
  expect_equal(predict(fit), predict(line))
  expect_equal(predict(fit, new), predict(line, new))
  expect_equal(c(deviance(fit), nobs(fit)), c(deviance(line), nobs(line)))
  expect_equal(as.data.frame(fit)$weight, gaps$w[-4])
})

test_that("vectors and a formula give the same fit", {
  fit <- monotone_fit(cars$speed, cars$dist, 3, lower = 0, upper = 30)
  expect_named(coef(fit), c("(Intercept)", "x", "x^2", "x^3"))
  expect_identical(unname(coef(fit)), unname(coef(monotone_fit(dist ~ speed, cars, 3, lower = 0, upper = 30))))
  expect_equal(predict(fit, c(a = 10)), c(a = sum(coef(fit) * 10^(0:3))))
  expect_identical(predict(fit, data.frame(x = 10)), predict(fit, 10))
})

test_that("a named formula may follow the data", {
  expected <- coef(lm(dist ~ speed, cars))
  expect_equal(coef(monotone_fit(data = cars, formula = dist ~ speed, degree = 1)), expected)
  expect_equal(coef(cars |> monotone_fit(formula = dist ~ speed, degree = 1)), expected)
})

test_that("the wrong direction leaves the mean", {
  expect_warning(fit <- monotone_fit(dist ~ speed, cars, 1, direction = "decreasing"), "constant")
  expect_equal(unname(coef(fit)), c(mean(cars$dist), 0))
})

test_that("pins come in several forms", {
  forms <- list(rbind(c(0, 1), c(30, 120)), list(y = c(1, 120), x = c(0, 30)), data.frame(c(0, 30), c(1, 120)))
  for (through in forms) {
    expect_equal(predict(monotone_fit(dist ~ speed, cars, 3, through = through), c(0, 30)), c(1, 120))
  }
  expect_equal(predict(monotone_fit(dist ~ speed, cars, 3, through = c(2, 1)), 2), 1)
  expect_refusal(monotone_fit(dist ~ speed, cars, 3, through = list(c(0, 1), c(30, 120))), "through must be")
})

test_that("nothing is silently misread", {
  fit <- monotone_fit(dist ~ speed, cars, 1)
  expect_refusal(monotone_fit(dist ~ speed, cars, 3, lowr = 0), "no argument 'lowr'")
  expect_refusal(monotone_fit(mpg ~ wt + hp, mtcars, 3), "one predictor")
  expect_refusal(monotone_fit(mpg ~ wt - 1, mtcars, 3), "intercept")
  expect_refusal(monotone_fit(mpg ~ poly(wt, 2), mtcars, 3), "must be a vector")
  expect_refusal(monotone_fit(mpg ~ factor(cyl), mtcars, 1), "must be numeric")
  expect_refusal(predict(fit, data.frame(velocity = 1)), "no column 'speed'")
  expect_refusal(predict(fit, interval = "confidence"), "no argument 'interval'")
  expect_warning(monotone_fit(dist ~ speed, cars, 4), class = "jointdep_warning")
})
