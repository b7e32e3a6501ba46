package org.jointdep.internal.present;

import static java.util.stream.Collectors.joining;
import static org.jointdep.internal.present.Manuscript.italic;
import static org.jointdep.internal.present.Words.count;
import static org.jointdep.internal.present.Words.sentences;

import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.jointdep.internal.describe.Field;
import org.jointdep.internal.describe.Fields;

/** Says what a call did, and nothing that it did not. docs/methods has each step in full. */
final class MethodsParagraph {
  private static final int MOST_NAMES = 12;
  private static final String P = italic("p") + "-value";

  /** In the order of a list of references. Underscores stand around what is set in italics. */
  private enum Source {
    AFENDRAS(
        "Afendras et al., 2020",
        "Afendras, G., Markatou, M., & Vexler, A. (2020). _An AUK-based index for measuring and testing the joint dependence of a random vector_. arXiv. doi:10.48550/arXiv.2011.12268"),
    BENJAMINI(
        "Benjamini & Hochberg, 1995",
        "Benjamini, Y., & Hochberg, Y. (1995). Controlling the false discovery rate: A practical and powerful approach to multiple testing. _Journal of the Royal Statistical Society, Series B, 57_, 289–300. doi:10.1111/j.2517-6161.1995.tb02031.x"),
    COCHRAN(
        "Cochran, 1954",
        "Cochran, W. G. (1954). The combination of estimates from different experiments. _Biometrics, 10_, 101–129. doi:10.2307/3001666"),
    HOLM(
        "Holm, 1979",
        "Holm, S. (1979). A simple sequentially rejective multiple test procedure. _Scandinavian Journal of Statistics, 6_, 65–70."),
    HURVICH(
        "Hurvich & Tsai, 1989",
        "Hurvich, C. M., & Tsai, C.-L. (1989). Regression and time series model selection in small samples. _Biometrika, 76_, 297–307. doi:10.1093/biomet/76.2.297"),
    LIANG(
        "Liang & Zeger, 1986",
        "Liang, K.-Y., & Zeger, S. L. (1986). Longitudinal data analysis using generalized linear models. _Biometrika, 73_, 13–22. doi:10.1093/biomet/73.1.13"),
    OLSSON(
        "Olsson, 1979",
        "Olsson, U. (1979). Maximum likelihood estimation of the polychoric correlation coefficient. _Psychometrika, 44_, 443–460. doi:10.1007/BF02296207"),
    SHAH(
        "Shah & Peters, 2020",
        "Shah, R. D., & Peters, J. (2020). The hardness of conditional independence testing and the generalised covariance measure. _Annals of Statistics, 48_, 1514–1538. doi:10.1214/19-AOS1857"),
    WILSON(
        "Wilson, 2019",
        "Wilson, D. J. (2019). The harmonic mean p-value for combining dependent tests. _Proceedings of the National Academy of Sciences, 116_, 1195–1200. doi:10.1073/pnas.1814092116");

    private final String citation;
    private final String reference;

    Source(String citation, String reference) {
      this.citation = citation;
      this.reference = reference;
    }
  }

  private final Fields result;
  private final Set<Source> cited = EnumSet.noneOf(Source.class);
  private final String text;

  MethodsParagraph(Fields result) {
    this.result = result;
    text = sentences(data(), method(), software());
  }

  String text() {
    return text;
  }

  List<String> references() {
    return cited.stream().map(source -> source.reference.replace("_", Manuscript.ITALIC)).toList();
  }

  String hypothesis() {
    List<String> y = result.strings("y");
    Field groups = result.get("groups");
    if (!y.isEmpty()) {
      return names("y")
          + (y.size() == 1 ? " is" : " are")
          + " independent of the other variables taken together";
    } else if (groups.depth() == 2 && groups.size() > 0) {
      return IntStream.range(0, groups.size())
          .mapToObj(k -> "(" + names(groups.stringsAt(k)) + ")")
          .collect(joining(", ", "the groups ", " are independent of each other"));
    }
    return names("columns")
        + " are "
        + (result.integer("d") > 2 ? "mutually " : "")
        + "independent";
  }

  private String data() {
    long dropped = result.integer("dropped_rows");
    double[] sizes = result.members("pairs").numbers("n");
    return !result.has("dropped_rows") || result.kind().startsWith("null")
        ? ""
        : sentences(
            ("We analysed " + count(result.integer("n"), "observation") + " of ")
                + count(Math.max(2, result.integer("d")), "variable")
                + (dropped == 0
                    ? "."
                    : (", after leaving out " + count(dropped, "row") + " with missing values")
                        + (result.has("weights")
                            ? " or no weight."
                            : result.has("counts") ? " or a count of 0." : ".")),
            !result.has("time") && Arrays.stream(sizes).anyMatch(n -> n < result.number("n"))
                ? "Each pair used the rows on which both of its variables were present."
                : "");
  }

  private String method() {
    return switch (result.kind()) {
      case "map" -> map();
      case "dependence" ->
          sentences(
              "We tested the hypothesis that " + hypothesis() + ".",
              scores("The test"),
              design(),
              "The " + P + " came from " + calibration(result) + ".");
      case "auk" ->
          "We computed the area under the Kendall curve "
              + cite(Source.AFENDRAS)
              + ", in the orientation "
              + ColumnNames.of(result.string("orientation"))
              + ".";
      case "index" -> index(result);
      case "test" -> test(result);
      case "subsets" -> subsets(result);
      case "analyze" ->
          sentences(
              result.has("index") ? index(result.members("index")) : "",
              result.has("test") ? test(result.members("test")) : "",
              subsets(result));
      case "curves" ->
          "We computed the Kendall curve of each orientation of the variables "
              + cite(Source.AFENDRAS)
              + ", and compared it with a band from "
              + count(result.integer("permutations"), "permutation")
              + ".";
      case "monotone_fit" ->
          ("We fitted a polynomial of degree " + result.integer("degree") + " by ")
              + (result.flag("_weighted") ? "weighted " : "")
              + ("least squares, constrained to be " + result.string("direction"))
              + (" from "
                      + Words.significant(result.number("lower"), 6)
                      + " to "
                      + Words.significant(result.number("upper"), 6)
                      + ".")
                  .replace('-', '−');
      default ->
          "We simulated the law of the AUK statistic "
              + cite(Source.AFENDRAS)
              + " under independence.";
    };
  }

  private String map() {
    long tested = result.integer("pairs_tested");
    boolean sorted =
        tested > 1
            && result.members("pairs").strings("link").stream().anyMatch(link -> !link.isEmpty());
    long triples = result.integer("interactions_tested");
    return sentences(
        "We tested "
            + count(tested, "pair")
            + " of variables for dependence"
            + (result.strings("y").isEmpty()
                ? "."
                : ", each joining " + names("y") + " to another variable."),
        scores(tested == 1 ? "The test" : "Each test"),
        design(),
        tested == 1
            ? ""
            : ("We adjusted the " + P + "s ")
                + (result.string("adjust").equals("holm")
                    ? "for the family-wise error rate " + cite(Source.HOLM)
                    : "for the false discovery rate " + cite(Source.BENJAMINI))
                + ", and called a pair related if its adjusted value was at most 0.05.",
        "We measured each link by the correlation of the bivariate normal distribution that, cut into the observed ties, has the observed trend. This is a moment estimate of what for ordinal variables is the polychoric correlation "
            + cite(Source.OLSSON)
            + (", and its "
                + Words.intervalName(result.number("confidence"))
                + " is based on Fisher's "
                + italic("z")
                + "."),
        "For unordered categories and for links that turn, a strength on the same scale came from the largest canonical correlation of the scores.",
        result.has("within") || result.has("between")
            ? "We repeated the analysis within clusters, with scores centred in each, and between clusters, on their mean scores."
            : "",
        sorted
            ? "Each related pair was tested again given up to five variables that were linked to it, chosen stepwise. We called it explained if the link was then gone and under half of its strength was left, unsure if it was only no longer clear, and otherwise direct."
                + (result.has("time")
                    ? " A pair with a lag was direct if no other path joined its variables."
                    : "")
                + " This step is exploratory."
            : "",
        result.members("selected").rows() > 0 && tested > 1
            ? "Variables were selected for the outcome by forward selection on their scores, with a Bonferroni rule for stopping."
            : "",
        result.has("by")
            ? ("Each group defined by "
                    + names("_by")
                    + " was also analysed by itself. We compared the groups' correlations by Cochran's "
                    + italic("Q")
                    + " ")
                + (cite(Source.COCHRAN)
                    + ", and their mean products of scores for categories and links that turn, with an adjustment over the pairs.")
            : "",
        triples > 0
            ? "We examined "
                + count(triples, "triple")
                + " for interactions on the scale of ranks, with an adjustment of their own."
            : "");
  }

  private String scores(String subject) {
    return subject
        + " used orthonormal scores of the ranks, or contrasts for unordered categories, and combined the evidence for trends, curves and other patterns by a weighted harmonic mean of "
        + (P + "s " + cite(Source.WILSON) + ".");
  }

  private String design() {
    Fields design = result.members("design");
    long lags = design.integer("lags");
    return sentences(
        result.strings("strata").isEmpty()
            ? ""
            : "Rows were compared only within strata of " + names("strata") + ".",
        result.strings("given").isEmpty()
            ? ""
            : ("We allowed for "
                    + names("given")
                    + " by regressing each score on piecewise linear terms or categories, and tested the products of the residuals ")
                + (cite(Source.SHAH) + "."),
        result.has("counts")
            ? "Each row stood for the number of observations in " + names("counts") + "."
            : "",
        result.has("weights")
            ? ("Ranks and scores used the sampling weights in "
                    + names("weights")
                    + ", for an effective sample size of ")
                + (count(Math.round(design.number("effective_rows")))
                    + ", with a sandwich estimate of the variance.")
            : "",
        result.strings("cluster").isEmpty()
            ? ""
            : ("The variance allowed for "
                    + count(design.integer("clusters"), "cluster")
                    + " of "
                    + names("cluster"))
                + (" by a cluster-robust sandwich estimate "
                    + cite(Source.LIANG)
                    + ", or by a model-based one where that gave the larger "
                    + P
                    + "."),
        result.has("time")
            ? ("The rows were ordered by "
                    + names("time")
                    + ", and each series was replaced by its residuals from a linear trend and an autoregression whose order was chosen by AICc ")
                + (cite(Source.HURVICH) + ".")
            : "",
        lags > 0
            ? ("Leads of up to "
                    + LagAnswer.span(result, lags)
                    + " either way were tested together.")
                + (result.kind().equals("map")
                    ? " A pair's estimates are those of its clearest lag, and only its "
                        + P
                        + " allows for that choice."
                    : "")
            : "");
  }

  private String index(Fields index) {
    return "We measured joint dependence by the AUK index "
        + cite(Source.AFENDRAS)
        + (index.has("calibrated")
            ? ", which jointdep calibrated by simulation for the sample size and ties, with a "
                + Words.intervalName(index.number("confidence"))
                + "."
            : ".");
  }

  private String test(Fields test) {
    return (test.string("method").equals("omnibus")
            ? "We tested mutual independence by jointdep's omnibus test, which joins a statistic of the areas under the Kendall curves "
                + cite(Source.AFENDRAS)
                + " with statistics for orthant counts, shared spread and local patterns."
            : "We tested mutual independence by the area under the Kendall curve "
                + cite(Source.AFENDRAS)
                + ".")
        + (" The " + P + " came from " + calibration(test) + ".");
  }

  private String subsets(Fields screen) {
    return ("Sets of the variables were measured by the AUK index " + cite(Source.AFENDRAS))
        + (screen.members("subsets").has("calibrated")
                && Arrays.stream(screen.members("subsets").numbers("calibrated"))
                    .anyMatch(Double::isFinite)
            ? ", calibrated by simulation,"
            : "")
        + (" and tested by permutation, with Holm's adjustment " + cite(Source.HOLM) + ".");
  }

  private static String calibration(Fields test) {
    long permutations = test.integer("permutations");
    long blocks = test.integer("blocks");
    return permutations == 0
        ? "a large-sample approximation"
        : count(permutations, "random permutation")
            + (blocks > 1 ? " in " + count(blocks, "block") + " of rows" : "");
  }

  private String software() {
    return ("The software was jointdep " + result.string("_version")).strip()
        + (result.has("seed") ? ", with the random seed " + result.integer("seed") + "." : ".");
  }

  private String cite(Source source) {
    cited.add(source);
    return "(" + source.citation + ")";
  }

  private String names(String field) {
    return names(result.strings(field));
  }

  private String names(List<String> names) {
    return ColumnNames.and(Manuscript.labelled(result, names), MOST_NAMES);
  }
}
