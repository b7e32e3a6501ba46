package org.jointdep;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Executor;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.jointdep.internal.resample.Blocks;
import org.jointdep.internal.run.Job;
import org.jspecify.annotations.Nullable;

/**
 * Immutable options for the methods of {@link JointDep}; each method reads those that apply to it.
 * Start from {@link #defaults()}. A value out of range throws {@link InputException} at once.
 */
public final class Options {
  private static final int MOST_PERMUTATIONS = 10_000_000;
  private static final int MOST_THREADS = 1024;
  private static final Options DEFAULTS = new Options(new Values());

  private final Values values;

  private Options(Values values) {
    this.values = values;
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
    return with(v -> v.seed = seed);
  }

  /**
   * Sets how many threads work, the caller's included. The default is one for each processor.
   *
   * @param threads from 1 to 1,024, or 0 for the default
   * @return the changed options
   */
  public Options withThreads(int threads) {
    check(
        threads >= 0 && threads <= MOST_THREADS,
        "threads",
        "from 1 to 1,024 (or 0 for all processors)",
        threads);
    return with(v -> v.threads = threads);
  }

  /**
   * Sets the number of shuffled copies behind a p-value or a band. The default is 999, and 9,999
   * for {@link JointDep#nullQuantiles}.
   *
   * @param permutations from 1 to 10,000,000
   * @return the changed options
   */
  public Options withPermutations(int permutations) {
    check(
        permutations >= 1 && permutations <= MOST_PERMUTATIONS,
        "permutations",
        "from 1 to 10,000,000",
        permutations);
    return with(v -> v.permutations = permutations);
  }

  /**
   * Sets the number of blocks that the rows are dealt into for resampling. By default there is one
   * up to 5,000 rows, and above that one for every 2,000, which keeps the cost linear in n.
   *
   * @param blocks 1 to resample all rows together, more, or 0 for the default
   * @return the changed options
   */
  public Options withBlocks(int blocks) {
    check(blocks >= 0, "blocks", "at least 1 (or 0 for automatic)", blocks);
    return with(v -> v.blocks = blocks);
  }

  /**
   * Sets what happens to rows with a missing value. The default is an error.
   *
   * @param missing the rule
   * @return the changed options
   */
  public Options withMissing(Missing missing) {
    return with(v -> v.missing = Objects.requireNonNull(missing));
  }

  /**
   * Sets how the index is standardized. The default is {@link Phi#AUTO}.
   *
   * @param phi the kind of φ
   * @return the changed options
   */
  public Options withPhi(Phi phi) {
    return with(v -> v.phi = Objects.requireNonNull(phi));
  }

  /**
   * Sets whether to compute the calibrated index, which takes simulation. The default is true.
   *
   * @param calibrate false for the areas, I and I* alone
   * @return the changed options
   */
  public Options withCalibrate(boolean calibrate) {
    return with(v -> v.calibrate = calibrate);
  }

  /**
   * Sets the confidence of the calibrated index's interval. The default is 0.95.
   *
   * @param confidence from 0.5 to 0.99; the simulations are too few for more
   * @return the changed options
   */
  public Options withConfidence(double confidence) {
    check(confidence >= 0.5 && confidence <= 0.99, "confidence", "from 0.5 to 0.99", confidence);
    return with(v -> v.confidence = confidence);
  }

  /**
   * Sets the test. The default is {@link Method#OMNIBUS}, which sub-vectors always use.
   *
   * @param method the test
   * @return the changed options
   */
  public Options withMethod(Method method) {
    return with(v -> v.method = Objects.requireNonNull(method));
  }

  /**
   * Sets the sizes of the sub-vectors. The default is every size for up to 5 columns, and pairs and
   * triples for more.
   *
   * @param sizes each from 2 to 16, or none for the default
   * @return the changed options
   */
  public Options withSizes(int... sizes) {
    int[] copy = sizes.clone();
    for (int size : copy) {
      check(size >= 2, "sizes", "at least 2", size);
    }
    return with(v -> v.sizes = copy);
  }

  /**
   * Keeps only the first sub-vectors. P-values are still adjusted over all that were computed.
   *
   * @param top how many to keep, or 0 for all, which is the default
   * @return the changed options
   */
  public Options withTop(int top) {
    check(top >= 0, "top", "at least 1 (or 0 for all)", top);
    return with(v -> v.top = top);
  }

  /**
   * Sets the columns that {@link JointDep#auk} negates, by name. The default is none.
   *
   * @param columns their names
   * @return the changed options
   */
  public Options withNegate(String... columns) {
    return with(
        v -> {
          v.negateNames = List.of(columns);
          v.negatePositions = List.of();
        });
  }

  /**
   * Sets the columns that {@link JointDep#auk} negates, by position.
   *
   * @param columns their positions, from 0
   * @return the changed options
   */
  public Options withNegatePositions(int... columns) {
    return with(
        v -> {
          v.negateNames = List.of();
          v.negatePositions = Arrays.stream(columns).boxed().toList();
        });
  }

  /**
   * Sets whether {@link JointDep#auk} leaves each row out of its own count. The default is false.
   *
   * @param leaveOneOut true to use (c − 1)/(n − 1) for c/n
   * @return the changed options
   */
  public Options withLeaveOneOut(boolean leaveOneOut) {
    return with(v -> v.leaveOneOut = leaveOneOut);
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
    return with(v -> v.executor = Objects.requireNonNull(executor));
  }

  /**
   * Sets who hears of progress.
   *
   * @param progress the listener
   * @return the changed options
   */
  public Options withProgress(Progress progress) {
    return with(v -> v.progress = Objects.requireNonNull(progress));
  }

  /**
   * Sets a flag that cancels the call, as interrupting the calling thread also does. The call then
   * throws {@link java.util.concurrent.CancellationException} once its threads have stopped.
   *
   * @param cancelled polled often and from several threads, so it must be quick and thread-safe
   * @return the changed options
   */
  public Options withCancellation(BooleanSupplier cancelled) {
    return with(v -> v.cancelled = Objects.requireNonNull(cancelled));
  }

  /** {@return the seed} */
  public long seed() {
    return values.seed;
  }

  /** {@return the number of permutations for tests and bands} */
  public int permutations() {
    return permutationsOr(999);
  }

  /** {@return the requested number of blocks, or 0 for the default} */
  public int blocks() {
    return values.blocks;
  }

  /** {@return the rule for missing values} */
  public Missing missing() {
    return values.missing;
  }

  /** {@return the kind of φ} */
  public Phi phi() {
    return values.phi;
  }

  /** {@return whether the calibrated index is computed} */
  public boolean calibrate() {
    return values.calibrate;
  }

  /** {@return the confidence of intervals} */
  public double confidence() {
    return values.confidence;
  }

  /** {@return the test} */
  public Method method() {
    return values.method;
  }

  /** {@return the sizes of sub-vectors, or none for the default} */
  public int[] sizes() {
    return values.sizes.clone();
  }

  /** {@return how many sub-vectors are kept, or 0 for all} */
  public int top() {
    return values.top;
  }

  boolean leaveOneOut() {
    return values.leaveOneOut;
  }

  int permutationsOr(int fallback) {
    return values.permutations > 0 ? values.permutations : fallback;
  }

  boolean[] negated(List<String> columns) {
    boolean[] negated = new boolean[columns.size()];
    for (String name : values.negateNames) {
      if (!columns.contains(name)) {
        throw new InputException(
            "There is no column '"
                + name
                + "' to negate. The columns are "
                + String.join(", ", columns)
                + ".");
      }
      negated[columns.indexOf(name)] = true;
    }
    for (int position : values.negatePositions) {
      check(
          position >= 0 && position < negated.length,
          "A position to negate",
          "from 0 to " + (negated.length - 1),
          position);
      negated[position] = true;
    }
    return negated;
  }

  Job startJob() {
    int threads = values.threads > 0 ? values.threads : Runtime.getRuntime().availableProcessors();
    return Job.start(threads, values.executor, values.progress, values.cancelled);
  }

  static void check(boolean valid, String name, String range, Object value) {
    if (!valid) {
      throw new InputException(name + " must be " + range + ", not " + value + ".");
    }
  }

  private Options with(Consumer<Values> change) {
    Values copy = values.clone();
    change.accept(copy);
    return new Options(copy);
  }

  /** Changed only before the options that hold it are constructed. */
  private static final class Values implements Cloneable {
    long seed = 2718;
    int threads;
    int permutations;
    int blocks = Blocks.AUTOMATIC;
    Missing missing = Missing.ERROR;
    Phi phi = Phi.AUTO;
    boolean calibrate = true;
    double confidence = 0.95;
    Method method = Method.OMNIBUS;
    int[] sizes = {};
    int top;
    List<String> negateNames = List.of();
    List<Integer> negatePositions = List.of();
    boolean leaveOneOut;
    @Nullable Executor executor;
    @Nullable Progress progress;
    @Nullable BooleanSupplier cancelled;

    @Override
    public Values clone() {
      try {
        return (Values) super.clone();
      } catch (CloneNotSupportedException impossible) {
        throw new AssertionError(impossible);
      }
    }
  }
}
