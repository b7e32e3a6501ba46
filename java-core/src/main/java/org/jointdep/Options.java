package org.jointdep;

import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.concurrent.Executor;
import java.util.function.BooleanSupplier;
import org.jointdep.internal.describe.Option;
import org.jointdep.internal.describe.Settings;
import org.jointdep.internal.run.Job;
import org.jspecify.annotations.Nullable;

/**
 * Immutable options for the methods of {@link JointDep}; a result warns of any that its method
 * ignored. Start from {@link #defaults()}. A value out of range throws {@link InputException} at
 * once.
 */
@SuppressWarnings({"InvalidBlockTag", "MissingSummary"})
public final class Options {
  private static final Options DEFAULTS = new Options(Settings.NONE, null, null, null);

  /**
   * @hidden
   */
  public final Settings settings;

  private final @Nullable Executor executor;
  private final @Nullable Progress progress;
  private final @Nullable BooleanSupplier cancelled;

  private Options(
      Settings settings,
      @Nullable Executor executor,
      @Nullable Progress progress,
      @Nullable BooleanSupplier cancelled) {
    this.settings = settings;
    this.executor = executor;
    this.progress = progress;
    this.cancelled = cancelled;
  }

  /** {@return the default options} */
  public static Options defaults() {
    return DEFAULTS;
  }

  /**
   * Sets the seed. The same data and seed give the same digits on any number of threads and in any
   * order of the rows. The default is fixed, at 2718.
   *
   * @param seed any number
   * @return the changed options
   */
  public Options withSeed(long seed) {
    return with(Option.SEED, seed);
  }

  /**
   * Sets how many threads work, the caller's included. The default is one for each processor.
   *
   * @param threads from 1 to 1,024, or 0 for the default
   * @return the changed options
   */
  public Options withThreads(int threads) {
    return with(Option.THREADS, threads);
  }

  /**
   * Sets the number of shuffled copies behind a p-value or a band. The default is 999, and 9,999
   * for {@link JointDep#nullQuantiles}.
   *
   * @param permutations from 1 to 10,000,000
   * @return the changed options
   */
  public Options withPermutations(int permutations) {
    return with(Option.PERMUTATIONS, permutations);
  }

  /**
   * Sets the number of blocks that the rows are dealt into for resampling. By default there is one
   * up to 5,000 rows, and above that one for every 2,000, which keeps the cost linear in n.
   *
   * @param blocks 1 to resample all rows together, more, or 0 for the default
   * @return the changed options
   */
  public Options withBlocks(int blocks) {
    return with(Option.BLOCKS, blocks);
  }

  /**
   * Sets what happens to rows with a missing value. The default is an error, but {@link
   * Missing#PAIRWISE} for the dependence test and the map.
   *
   * @param missing the rule
   * @return the changed options
   */
  public Options withMissing(Missing missing) {
    return with(Option.MISSING, missing);
  }

  /**
   * Sets how the index is standardized. The default is {@link Phi#AUTO}.
   *
   * @param phi the kind of φ
   * @return the changed options
   */
  public Options withPhi(Phi phi) {
    return with(Option.PHI, phi);
  }

  /**
   * Sets whether to compute the calibrated index, which takes simulation. The default is true.
   *
   * @param calibrate false for the areas, I and I* alone
   * @return the changed options
   */
  public Options withCalibrate(boolean calibrate) {
    return with(Option.CALIBRATE, calibrate);
  }

  /**
   * Sets the confidence of the calibrated index's interval. The default is 0.95.
   *
   * @param confidence from 0.5 to 0.99; the simulations are too few for more
   * @return the changed options
   */
  public Options withConfidence(double confidence) {
    return with(Option.CONFIDENCE, confidence);
  }

  /**
   * Sets the test. The default is {@link Method#OMNIBUS}, which sub-vectors always use.
   *
   * @param method the test
   * @return the changed options
   */
  public Options withMethod(Method method) {
    return with(Option.METHOD, method);
  }

  /**
   * Sets the sizes of the sub-vectors. The default is every size for up to 5 columns, and pairs and
   * triples for more.
   *
   * @param sizes each from 2 to 16, or none for the default
   * @return the changed options
   */
  public Options withSizes(int... sizes) {
    return with(Option.SIZES, Arrays.stream(sizes).boxed().toList());
  }

  /**
   * Keeps only the first sub-vectors. P-values are still adjusted over all that were computed.
   *
   * @param top how many to keep, or 0 for all, which is the default
   * @return the changed options
   */
  public Options withTop(int top) {
    return with(Option.TOP, top);
  }

  /**
   * Sets the columns that {@link JointDep#auk} negates, by name. The default is none.
   *
   * @param columns their names
   * @return the changed options
   */
  public Options withNegate(String... columns) {
    return with(Option.NEGATE, List.of(columns));
  }

  /**
   * Sets the columns that {@link JointDep#auk} negates, by position.
   *
   * @param columns their positions, from 0
   * @return the changed options
   */
  public Options withNegatePositions(int... columns) {
    return with(Option.NEGATE, Arrays.stream(columns).boxed().toList());
  }

  /**
   * Sets whether {@link JointDep#auk} leaves each row out of its own count. The default is false.
   *
   * @param leaveOneOut true to use (c − 1)/(n − 1) for c/n
   * @return the changed options
   */
  public Options withLeaveOneOut(boolean leaveOneOut) {
    return with(Option.LEAVE_ONE_OUT, leaveOneOut);
  }

  /**
   * Sets the other side, such as an outcome: the dependence test and the map then look only at
   * links between these columns and the rest.
   *
   * @param columns their names
   * @return the changed options
   */
  public Options withY(String... columns) {
    return with(Option.Y, List.of(columns));
  }

  /**
   * Sets blocks of columns that the dependence test tests against each other, whatever happens
   * inside each.
   *
   * @param groups two or more lists of columns' names
   * @return the changed options
   */
  public Options withGroups(List<List<String>> groups) {
    return with(Option.GROUPS, groups.stream().map(List::copyOf).toList());
  }

  /**
   * Sets columns whose combinations split the rows, so that only links within them count.
   *
   * @param columns their names
   * @return the changed options
   */
  public Options withStrata(String... columns) {
    return with(Option.STRATA, List.of(columns));
  }

  /**
   * Sets columns to allow for, of any kind.
   *
   * @param columns their names
   * @return the changed options
   */
  public Options withGiven(String... columns) {
    return with(Option.GIVEN, List.of(columns));
  }

  /**
   * Names the columns whose combinations mark rows that belong together, such as a subject or a
   * school.
   *
   * @param columns their names
   * @return the changed options
   */
  public Options withCluster(String... columns) {
    return with(Option.CLUSTER, List.of(columns));
  }

  /** {@return the columns that mark clusters, or none} */
  public List<String> cluster() {
    return settings.get(Option.CLUSTER);
  }

  /**
   * Names the column of sampling weights, whose scale does not matter. A weight of 0 drops its row.
   *
   * @param column its name
   * @return the changed options
   */
  public Options withWeights(String column) {
    return with(Option.WEIGHTS__COLUMN, List.of(column));
  }

  /** {@return the column of sampling weights} */
  public Optional<String> weights() {
    return settings.<List<String>>get(Option.WEIGHTS__COLUMN).stream().findFirst();
  }

  /**
   * Names the column that says how many times each row occurs.
   *
   * @param column its name
   * @return the changed options
   */
  public Options withCounts(String column) {
    return with(Option.COUNTS, List.of(column));
  }

  /** {@return the column of counts} */
  public Optional<String> counts() {
    return settings.<List<String>>get(Option.COUNTS).stream().findFirst();
  }

  /**
   * Names the column that orders the rows. Links are then between the series' surprises.
   *
   * @param column its name
   * @return the changed options
   */
  public Options withTime(String column) {
    return with(Option.TIME, List.of(column));
  }

  /** {@return the column of times} */
  public Optional<String> time() {
    return settings.<List<String>>get(Option.TIME).stream().findFirst();
  }

  /**
   * Sets the greatest lag that is tried with time. The default is a tenth of a series' length, up
   * to 12.
   *
   * @param lags in steps, or 0 for none
   * @return the changed options
   */
  public Options withLags(int lags) {
    return with(Option.LAGS, lags);
  }

  /** {@return the greatest lag, if it was set} */
  public OptionalInt lags() {
    return settings.has(Option.LAGS)
        ? OptionalInt.of(settings.<Integer>get(Option.LAGS))
        : OptionalInt.empty();
  }

  /**
   * Names the columns whose groups the map draws apart and compares.
   *
   * @param columns their names
   * @return the changed options
   */
  public Options withBy(String... columns) {
    return with(Option.BY, List.of(columns));
  }

  /** {@return the columns whose groups are compared, or none} */
  public List<String> by() {
    return settings.get(Option.BY);
  }

  /**
   * Sets whether the map sorts its links, seeks reversals and selects columns for an outcome. By
   * default it does as far as takes about a second.
   *
   * @param direct true to do so on all rows, however long it takes
   * @return the changed options
   */
  public Options withDirect(boolean direct) {
    return with(Option.DIRECT, direct);
  }

  /**
   * For the engine; no part of the Java API.
   *
   * @param rule the default
   * @return whether links are sorted
   * @hidden
   */
  @SuppressWarnings("InvalidBlockTag")
  public boolean directOr(boolean rule) {
    return settings.or(Option.DIRECT, rule);
  }

  /**
   * Declares columns of numbers to be mere labels.
   *
   * @param columns their names
   * @return the changed options
   */
  public Options withUnordered(String... columns) {
    return with(Option.UNORDERED, List.of(columns));
  }

  /**
   * Gives one column's categories an order. Call it once for each such column.
   *
   * @param column the column's name
   * @param labels its categories from low to high
   * @return the changed options
   */
  public Options withLevels(String column, String... labels) {
    Map<String, List<String>> all = new LinkedHashMap<>(levels());
    all.put(column, List.of(labels));
    return with(Option.LEVELS, Collections.unmodifiableMap(all));
  }

  /**
   * Sets further values that mean missing, in every column.
   *
   * @param values labels, or numbers as text, such as "-999"
   * @return the changed options
   */
  public Options withNa(String... values) {
    return with(Option.NA, List.of(values));
  }

  /**
   * Sets how the map's p-values are adjusted. The default is {@link Adjust#FDR}.
   *
   * @param adjust the rule
   * @return the changed options
   */
  public Options withAdjust(Adjust adjust) {
    return with(Option.ADJUST, adjust);
  }

  /**
   * Sets whether the map looks for interactions. By default it does if that takes about a second.
   *
   * @param interactions whether to look
   * @return the changed options
   */
  public Options withInteractions(boolean interactions) {
    return with(Option.INTERACTIONS, interactions);
  }

  /**
   * Sets whether the map has the calibrated index. By default it has if that takes about a second.
   *
   * @param index whether to compute it
   * @return the changed options
   */
  public Options withIndex(boolean index) {
    return with(Option.INDEX, index);
  }

  /**
   * Sets whether plots are drawn from counts in bins. By default a result and its report hold up to
   * 2,000 rows of the data for them.
   *
   * @param binned true to keep no row
   * @return the changed options
   */
  public Options withBinned(boolean binned) {
    return with(Option.BINNED, binned);
  }

  /**
   * Runs the other threads' work on the caller's executor, which is never shut down. The calling
   * thread works too, so a busy executor cannot block a call. By default the library uses daemon
   * threads that end after a second of idleness.
   *
   * @param executor where to run
   * @return the changed options
   */
  public Options withExecutor(Executor executor) {
    return new Options(settings, Objects.requireNonNull(executor), progress, cancelled);
  }

  /**
   * Sets who hears of progress.
   *
   * @param progress the listener
   * @return the changed options
   */
  public Options withProgress(Progress progress) {
    return new Options(settings, executor, Objects.requireNonNull(progress), cancelled);
  }

  /**
   * Sets a flag that cancels the call, as interrupting the calling thread also does. The call then
   * throws {@link java.util.concurrent.CancellationException} once its threads have stopped.
   *
   * @param cancelled polled often and from several threads, so it must be quick and thread-safe
   * @return the changed options
   */
  public Options withCancellation(BooleanSupplier cancelled) {
    return new Options(settings, executor, progress, Objects.requireNonNull(cancelled));
  }

  /** {@return the seed} */
  public long seed() {
    return settings.get(Option.SEED);
  }

  /** {@return the number of permutations for tests and bands} */
  public int permutations() {
    return settings.get(Option.PERMUTATIONS);
  }

  /** {@return the requested number of blocks, or 0 for the default} */
  public int blocks() {
    return settings.get(Option.BLOCKS);
  }

  /** {@return the rule for missing values} */
  public Missing missing() {
    return settings.get(Option.MISSING);
  }

  /** {@return the kind of φ} */
  public Phi phi() {
    return settings.get(Option.PHI);
  }

  /** {@return whether the calibrated index is computed} */
  public boolean calibrate() {
    return settings.get(Option.CALIBRATE);
  }

  /** {@return the confidence of intervals} */
  public double confidence() {
    return settings.get(Option.CONFIDENCE);
  }

  /** {@return the test} */
  public Method method() {
    return settings.get(Option.METHOD);
  }

  /** {@return the sizes of sub-vectors, or none for the default} */
  public int[] sizes() {
    return settings.<List<Integer>>get(Option.SIZES).stream().mapToInt(size -> size).toArray();
  }

  /** {@return how many sub-vectors are kept, or 0 for all} */
  public int top() {
    return settings.get(Option.TOP);
  }

  /** {@return the outcomes, or none} */
  public List<String> y() {
    return settings.get(Option.Y);
  }

  /** {@return the groups, or none} */
  public List<List<String>> groups() {
    return settings.get(Option.GROUPS);
  }

  /** {@return the columns of the strata, or none} */
  public List<String> strata() {
    return settings.get(Option.STRATA);
  }

  /** {@return the columns to allow for, or none} */
  public List<String> given() {
    return settings.get(Option.GIVEN);
  }

  /** {@return the columns of numbers that are only labels} */
  public List<String> unordered() {
    return settings.get(Option.UNORDERED);
  }

  /** {@return the categories' orders that were given, by column} */
  public Map<String, List<String>> levels() {
    return settings.get(Option.LEVELS);
  }

  /** {@return the further spellings of a missing value} */
  public List<String> na() {
    return settings.get(Option.NA);
  }

  /** {@return how p-values are adjusted} */
  public Adjust adjust() {
    return settings.get(Option.ADJUST);
  }

  /**
   * @return whether plots hold bins
   * @hidden
   */
  public boolean binned() {
    return settings.get(Option.BINNED);
  }

  /**
   * @param rule the default
   * @return whether to test interactions
   * @hidden
   */
  public boolean interactionsOr(boolean rule) {
    return settings.or(Option.INTERACTIONS, rule);
  }

  /**
   * @param rule the default
   * @return whether to compute the index
   * @hidden
   */
  public boolean indexOr(boolean rule) {
    return settings.or(Option.INDEX, rule);
  }

  /**
   * @param fallback the default
   * @return what to do with gaps
   * @hidden
   */
  public Missing missingOr(Missing fallback) {
    return settings.or(Option.MISSING, fallback);
  }

  /**
   * @return whether no row counts itself
   * @hidden
   */
  public boolean leaveOneOut() {
    return settings.get(Option.LEAVE_ONE_OUT);
  }

  /**
   * @param fallback the default
   * @return the number of null draws
   * @hidden
   */
  public int permutationsOr(int fallback) {
    return settings.or(Option.PERMUTATIONS, fallback);
  }

  /**
   * @param columns the columns' names
   * @return which columns to negate
   * @hidden
   */
  public boolean[] negated(List<String> columns) {
    boolean[] negated = new boolean[columns.size()];
    for (Object column : settings.<List<?>>get(Option.NEGATE)) {
      if (column instanceof Integer position) {
        check(
            position >= 0 && position < negated.length,
            "A position to negate",
            "from 0 to " + (negated.length - 1),
            position);
        negated[position] = true;
      } else if (column instanceof String name && columns.contains(name)) {
        negated[columns.indexOf(name)] = true;
      } else {
        throw new InputException(
            "There is no column '"
                + column
                + "' to negate. The columns are "
                + String.join(", ", columns)
                + ".");
      }
    }
    return negated;
  }

  /**
   * @return a job with these threads, progress and cancellation
   * @hidden
   */
  public Job startJob() {
    int threads = settings.get(Option.THREADS);
    return Job.start(
        threads > 0 ? threads : Runtime.getRuntime().availableProcessors(),
        executor,
        progress,
        cancelled);
  }

  static void check(boolean valid, String name, String range, Object value) {
    if (!valid) {
      throw new InputException(name + " must be " + range + ", not " + value + ".");
    }
  }

  private Options with(Option option, Object value) {
    return with(settings.with(option, value));
  }

  /**
   * For the bindings and the command; no part of the Java API.
   *
   * @return what a fit shares of these options
   * @hidden
   */
  public FitOptions forFit() {
    FitOptions fit = FitOptions.defaults().withMissing(missing());
    return cancelled == null ? fit : fit.withCancellation(cancelled);
  }

  /**
   * For the bindings and the command; no part of the Java API.
   *
   * @param all the options by name
   * @return options that have these in place of their own
   * @hidden
   */
  public Options with(Settings all) {
    return new Options(all, executor, progress, cancelled);
  }
}
