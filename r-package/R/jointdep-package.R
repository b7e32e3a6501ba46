#' Measure and test the joint dependence of several variables
#'
#' Start with [dependence_map()], which shows what is related in any table, and how. [dependence_test()] tests one
#' question about an outcome, blocks, strata or covariates. [auk_analyze()] takes a closer look at a few ordered
#' columns, and measures their joint dependence in one number. `vignette("jointdep")` introduces the map, and
#' `vignette("liver")` the index.
#'
#' @section Java:
#' The statistics run in Java 17 or later, which starts at the first call or print. Its heap may grow to half of the
#' machine's memory. For another limit, set `options(java.parameters = "-Xmx8g")` before any package has started Java.
#'
#' A running Java does not survive a fork. Use [parallel::makeCluster()] instead of [parallel::mclapply()], and give
#' each worker `threads = 1`.
#'
#' @section Progress:
#' In an interactive session, a call that takes more than a second shows a progress bar.
#' `options(jointdep.progress = FALSE)` hides it, and `TRUE` shows it in scripts too. Any call can be interrupted.
#'
#' @section Conditions:
#' Errors have the class `jointdep_error`, and also `jointdep_input_error` when the data or an option is at fault.
#' Warnings have the class `jointdep_warning`, and messages the class `jointdep_message`.
#'
#' @references Afendras, G., Markatou, M. and Vexler, A. (2020). An AUK-based index for measuring and testing the joint
#'   dependence of a random vector. arXiv:2011.12268.
#' @examples
#' dependence_map(liver)
#' @keywords internal
"_PACKAGE"

#' Liver function tests of 208 patients
#'
#' The four blood markers that Afendras, Markatou and Vexler analyse. `vignette("liver")` repeats their analysis.
#'
#' @format A data frame with 208 rows and 4 columns:
#' \describe{
#'   \item{DB}{Direct bilirubin.}
#'   \item{AST}{Aspartate aminotransferase.}
#'   \item{ALT}{Alanine aminotransferase.}
#'   \item{AP}{Alkaline phosphatase.}
#' }
#' @source The supplement of Afendras, G., Markatou, M. and Vexler, A. (2020), An AUK-based index for measuring and
#'   testing the joint dependence of a random vector, arXiv:2011.12268. They credit Andrew H. Talal for the data.
#' @examples
#' pairs(liver, log = "xy")
"liver"
