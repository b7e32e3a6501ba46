package org.jointdep.polyglot;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import org.graalvm.polyglot.Context;
import org.graalvm.polyglot.PolyglotException;
import org.jointdep.Data;
import org.jointdep.JointDep;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class ScriptsTest {
  private static final String TABLE = "{'a': [1, 2, 3, 4, 5], 'b': [2, 1, 5, 3, 4]}";
  private static final double[] A = {1, 2, 3, 4, 5};

  @ParameterizedTest
  @EnumSource
  void resultsAreTheLanguagesOwnValues(Language language) {
    language.eval("r = jointdep.auk_analyze(" + TABLE + ", {'calibrate': 0, 'method': 'auk'})");
    String types =
        language
            .eval(
                """
                [r, r.subsets, r.subsets[0], r.index.areas, r.index.areas[0], r.n, r.columns[0],
                 r.subsets[0].emergent].map(v => v.constructor.name).join(' ')""",
                """
                ' '.join(type(v).__name__ for v in [r, r['subsets'], r['subsets'][0],
                  r['index']['areas'], r['index']['areas'][0], r['n'], r['columns'][0],
                  r['subsets'][0]['emergent']])""")
            .asString();
    assertThat(types)
        .isEqualTo(
            language == Language.JS
                ? "Object Array Object Array Number Number String Boolean"
                : "dict list dict list float int str bool");
    assertThat(
            language
                .eval(
                    "JSON.stringify([r.index.calibrated, r.test.parts, r.subsets[0].interval, r.seed])",
                    "repr([r['index']['calibrated'], r['test']['parts'], r['subsets'][0]['interval'], r['seed']])")
                .asString())
        .isEqualTo(language == Language.JS ? "[null,null,null,2718]" : "[None, None, None, 2718]");
  }

  @ParameterizedTest
  @EnumSource
  void savingGivesTextAndTouchesNoFile(Language language) {
    String call =
        "jointdep.dependence_map("
            + TABLE
            + ", {'save': ['m.svg', '%s'], 'figure': 'network'})['saved']['m.svg']";
    assertThat(language.eval(call.formatted("m.md")).asString()).contains("data-column=\"a\"");
    assertThat(Path.of("m.svg")).doesNotExist();
    assertThatThrownBy(() -> language.eval(call.formatted("m.png")))
        .hasMessageContaining("For .png, use the command");
  }

  @Test
  void datesKeepTheirSpacingAndADesignTakesVectors() {
    Language.JS.eval(
        """
        days = Array.from({length: 80}, (_, k) => k < 40 ? k : k + 5);
        series = {a: days.map(k => Math.sin(k * k)), b: days.map(k => Math.sin((k - 2) ** 2))};
        dated = jointdep.dependence_map(
            {...series, day: days.map(k => new Date(864e5 * k))}, {time: 'day'}).pairs[0];
        numbered = jointdep.dependence_map(series, {time: days}).pairs[0];""");
    assertThat(Language.JS.eval("dated.lag").asInt()).isEqualTo(2);
    assertThat(Language.JS.eval("JSON.stringify(dated)").asString())
        .isEqualTo(Language.JS.eval("JSON.stringify(numbered)").asString());
  }

  @ParameterizedTest
  @EnumSource
  void everyShapeOfTableIsRead(Language language) {
    for (String table :
        List.of(
            TABLE,
            language == Language.JS
                ? "{a: BigInt64Array.of(1n, 2n, 3n, 4n, 5n), b: Uint8Array.of(2, 1, 250, 3, 130)}"
                : "{'a': (1, 2, 3, 4, 5), 'b': memoryview(__import__('array').array('i', (2, 1, 500, 3, 400)))}",
            "[[1, 2], [2, 1], [3, 5], [4, 3], [5, 4]]",
            "[{'a': 1, 'b': 2}, {'b': 1, 'a': 2}, {'a': 3, 'b': 5}, {'a': 4, 'b': 3}, {'a': 5, 'b': 4}]",
            language == Language.JS
                ? "new Map([['a', Int32Array.of(1, 2, 3, 4, 5)], ['b', Float64Array.of(2, 1, 5, 3, 4)]])"
                : "{0: range(5), 1: __import__('array').array('d', (2, 1, 5, 3, 4))}")) {
      assertThat(language.eval("jointdep.auk(" + table + ")['auk']").asDouble())
          .as(table)
          .isEqualTo(area(A, new double[] {2, 1, 5, 3, 4}));
    }
  }

  @ParameterizedTest
  @EnumSource
  void largeIntegersAndDatesKeepTheirOrder(Language language) {
    List<String> columns =
        language == Language.JS
            ? List.of(
                "[1n, 0n, 4n, 2n, 3n].map(k => 2n ** 70n + k)",
                "[0.5, -Infinity, Infinity, 2n ** 53n, 2n ** 53n + 1n]",
                "[2, 1, 5, 3, 4].map(k => new Date(k))")
            : List.of(
                "[2**70 + k for k in (1, 0, 4, 2, 3)]",
                "[0.5, -float('inf'), float('inf'), 2**53, 2**53 + 1]",
                "[__import__('datetime').date(2020, k, 1) for k in (2, 1, 5, 3, 4)]",
                "[__import__('datetime').datetime(2020, 1, 1, 0, 0, 0, k) for k in (2, 1, 5, 3, 4)]");
    for (String column : columns) {
      assertThat(areaWith(language, column))
          .as(column)
          .isEqualTo(area(A, new double[] {2, 1, 5, 3, 4}));
    }
  }

  @ParameterizedTest
  @EnumSource
  void twoCategoriesAndGapsAreRead(Language language) {
    double expected = area(new double[] {1, 2, 4, 5}, new double[] {0, 0, 1, 1});
    List<String> columns =
        language == Language.JS
            ? List.of(
                "['no', 'no', null, 'yes', 'yes']",
                "[false, false, undefined, true, true]",
                "[0, 0, , 1, 1]",
                "[0, 0, NaN, 1, 1].map(k => new Date(k))")
            : List.of(
                "['no', 'no', None, 'yes', 'yes']", "[False, False, float('nan'), True, True]");
    for (String column : columns) {
      assertThat(areaWith(language, column)).as(column).isEqualTo(expected);
    }
  }

  @ParameterizedTest
  @EnumSource
  void badInputIsTheLanguagesOwnError(Language language) {
    Map<String, String> causes =
        Map.ofEntries(
            Map.entry("auk()", "auk(x) needs its argument 'x'"),
            Map.entry("auk(3)", "x must be an array of rows"),
            Map.entry("auk('text')", "x must be an array of rows"),
            Map.entry("auk([])", "At least 3 rows"),
            Map.entry("auk([1, 2, 3])", "Row 1 must be an array"),
            Map.entry("auk([[1, 2], [3], [4, 5]])", "Row 2 has 1 values"),
            Map.entry("auk([{'a': 1, 'b': 2}, {'a': 1, 'c': 2}])", "Row 2 has the names [a, c]"),
            Map.entry("auk([[1, 2], [3, 4]], {'columns': ['a']})", "1 names for 2 columns"),
            Map.entry("auk({'a': [1, 2, 3], 'b': [1, 2]})", "Column 'b' has 2 rows"),
            Map.entry("auk({'a': [1, 2, 3], 'b': [1, null, 3]})", "row 2"),
            Map.entry(
                "auk({'a': [1, 2, 3], 'b': ['x', 'y', 'z']})", "'b' has 3 unordered categories"),
            Map.entry("auk({'a': [1, 2, 3], 'b': [1, '2', 3]})", "'b' mixes"),
            Map.entry("auk({'a': [1, 2, 3], 'b': [1, [2], 3]})", "row 2, which has no order"),
            Map.entry("auk(T, {'sed': 1})", "no argument 'sed'"),
            Map.entry("auk(T, {'n': 2})", "no argument 'n'"),
            Map.entry("auk(T, {'columns': ['a', 'b']})", "has names already"),
            Map.entry("auk(T, {'negate': ['a', 1]})", "negate must be text throughout"),
            Map.entry("auk(T, 5)", "The options of auk(x) must map names"),
            Map.entry("auk(T, {}, {})", "too many arguments"),
            Map.entry("auk_test(T, {'method': 'best'})", "one of omnibus, auk, asymptotic"),
            Map.entry("null_sigma(2, {'d': 3})", "'d' is given twice"),
            Map.entry("monotone_fit([1, 2], [1, 2], 1, {'through': [0, 0]})", "each [x, y]"),
            Map.entry("monotone_predict({}, 1)", "must be a result of monotone_fit"));
    language.eval("T = " + TABLE);
    causes.forEach(
        (call, cause) ->
            assertThatThrownBy(() -> language.eval("jointdep." + call), "%s", call)
                .isInstanceOfSatisfying(
                    PolyglotException.class, error -> assertThat(error.isGuestException()).isTrue())
                .hasMessageStartingWith(language == Language.JS ? "RangeError" : "ValueError")
                .hasMessageContaining(cause));
  }

  /** The best line through the origin has the slope Σwxy / Σwx² = 8/7. */
  @ParameterizedTest
  @EnumSource
  void aFitPredictsOneValueOrMany(Language language) {
    language.eval(
        "fit = jointdep.monotone_fit([1, 2, 3], [2, 1, 5], 1, {weights: [3, 1, 0], through: [[0, 0]]})",
        "fit = jointdep.monotone_fit([1, 2, 3], [2, 1, 5], degree=1, weights=[3, 1, 0], through=[(0, 0)])");
    assertThat(language.eval("jointdep.monotone_predict(fit, 7)").asDouble())
        .isCloseTo(8, within(1e-9));
    assertThat(language.eval("jointdep.monotone_predict(fit, [0, 14])[1]").asDouble())
        .isCloseTo(16, within(1e-9));
    assertThat(language.eval("jointdep.version()").asString()).isEqualTo(JointDep.version());
  }

  @ParameterizedTest
  @EnumSource
  void theHostStaysOutOfReach(Language language) {
    assertThatThrownBy(
            () ->
                language.eval(
                    "Java.type('java.lang.System')", "__import__('java').type('java.lang.System')"))
        .isInstanceOf(PolyglotException.class);
    assertThat(language.eval("jointdep.auk").isProxyObject()).isFalse();
    assertThat(language.context().getBindings(language.id).getMemberKeys())
        .contains("jointdep")
        .doesNotContain("nothing", "sequence", "record", "module");
  }

  @Test
  void pythonCanImportIt() {
    assertThat(Language.PYTHON.eval("from jointdep import null_sigma\nnull_sigma(d=2)").asDouble())
        .isEqualTo(JointDep.nullSigma(2));
  }

  @Test
  void otherLanguagesAreRefused() {
    assertThatThrownBy(() -> JointDepObject.install(Language.JS.context(), "ruby"))
        .isInstanceOf(IllegalArgumentException.class)
        .hasMessageContaining("js or python");
  }

  @ParameterizedTest
  @EnumSource
  @Timeout(300)
  void interruptingTheContextCancelsTheWork(Language language) throws Exception {
    Context context = language.context();
    CompletableFuture<Throwable> ended = new CompletableFuture<>();
    Thread script =
        new Thread(
            () -> {
              try {
                language.eval("jointdep.null_quantiles(50000, 4, {'permutations': 1000000})");
                ended.complete(null);
              } catch (PolyglotException stopped) {
                ended.complete(stopped);
              }
            });
    script.setDaemon(true);
    script.start();
    while (!ended.isDone()
        && Arrays.stream(script.getStackTrace())
            .noneMatch(f -> f.getMethodName().equals("nullQuantiles"))) {
      Thread.sleep(10);
    }
    context.interrupt(Duration.ofMinutes(2));
    assertThat(ended.get())
        .isInstanceOfSatisfying(
            PolyglotException.class, e -> assertThat(e.isInterrupted()).isTrue());
    assertThat(language.eval("jointdep.null_sigma(2)").asDouble()).isEqualTo(JointDep.nullSigma(2));
  }

  private static double areaWith(Language language, String column) {
    String call = "jointdep.auk({'a': [1, 2, 3, 4, 5], 'b': %s}, {'missing': 'drop'})['auk']";
    return language.eval(call.replace("%s", column)).asDouble();
  }

  private static double area(double[] a, double[] b) {
    return JointDep.auk(Data.ofColumns(a, b)).auk();
  }
}
