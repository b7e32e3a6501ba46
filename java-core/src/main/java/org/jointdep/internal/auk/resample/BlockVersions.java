package org.jointdep.internal.auk.resample;

import java.util.Locale;
import org.apache.commons.rng.UniformRandomProvider;
import org.jointdep.internal.data.Sample;
import org.jointdep.internal.run.Cache;
import org.jointdep.internal.run.Job;
import org.jointdep.internal.run.Memory;
import org.jointdep.internal.run.Seeds;

/**
 * The features of every block, as it is and in r shuffled copies. Under independence a block's r +
 * 1 versions are exchangeable, so picking one at random in each block gives an exact null draw.
 * Beyond 128 blocks, several are summed version by version into one group: the versions of a group
 * are exchangeable too, and the memory no longer grows with n.
 */
public final class BlockVersions {
  private static final int MOST_GROUPS = 128;
  private static final int LEAST_COPIES = 15;
  private static final int COPIES_PER_TASK = 24;

  private final long seed;
  private final int length;

  /** Each group's share of the mean over blocks: of the data, and of each shuffled copy. */
  private final double[][] data;

  private final double[][][] copies;

  private record Key(int n, int d, int blocks, int copies, Features features, long seed) {}

  public BlockVersions(Blocks blocks, Features features, int permutations, long seed, Job job) {
    Sample whole = blocks.whole();
    int groups = Math.min(blocks.count(), MOST_GROUPS);
    int r = copies(blocks.count(), permutations);
    this.seed = seed;
    this.length = features.length(whole.d());
    double bytes = groups * (r + 1.0) * (8.0 * length + 24);
    Memory.require(
        bytes,
        String.format(Locale.ROOT, "Resampling %d columns in blocks", whole.d()),
        "Use fewer columns or permutations");
    Key key = new Key(whole.n(), whole.d(), blocks.count(), r, features, seed);
    copies =
        whole.tied()
            ? shuffled(blocks, key, groups, job)
            : Cache.get(
                key, double[][][].class, (long) bytes, () -> shuffled(blocks, key, groups, job));
    double[][] observed = new double[groups][length];
    job.quiet()
        .forEach(
            groups,
            (worker, group) -> {
              double[] out = new double[observed[group].length];
              for (int k = group; k < blocks.count(); k += groups) {
                job.checkpoint();
                Sample block = blocks.block(k);
                features.extractor(block.margins(), job.serial()).extract(block, out);
                Vectors.addScaled(observed[group], out, 1.0 / blocks.count());
              }
            });
    data = observed;
  }

  /** How often each block is shuffled. */
  static int copies(int blocks, int permutations) {
    return Math.max(LEAST_COPIES, (permutations - 1) / blocks + 1);
  }

  private static double[][][] shuffled(Blocks blocks, Key key, int groups, Job job) {
    double[][][] sums = new double[groups][key.copies][key.features.length(key.d)];
    int tasks = (key.copies - 1) / COPIES_PER_TASK + 1;
    job.forEach(
        groups * tasks,
        (worker, task) -> {
          int group = task / tasks;
          int first = task % tasks * COPIES_PER_TASK;
          double[] out = new double[sums[group][0].length];
          for (int k = group; k < blocks.count(); k += groups) {
            long blockSeed = Seeds.BLOCK_SHUFFLE.derive(key.seed, k);
            NullDraws.Drawer drawer =
                new Shuffles(blocks.block(k).margins(), key.features, blockSeed, job).drawer();
            for (int copy = first; copy < Math.min(key.copies, first + COPIES_PER_TASK); copy++) {
              job.checkpoint();
              drawer.draw(copy, out);
              Vectors.addScaled(sums[group][copy], out, 1.0 / blocks.count());
            }
          }
        });
    return sums;
  }

  /** The mean of the data's features over blocks. */
  public double[] observed() {
    double[] mean = new double[length];
    for (double[] share : data) {
      Vectors.addScaled(mean, share, 1);
    }
    return mean;
  }

  /** The mean over blocks and shuffled copies. */
  public double[] nullMean() {
    double[] mean = new double[length];
    for (double[][] group : copies) {
      for (double[] copy : group) {
        Vectors.addScaled(mean, copy, 1.0 / group.length);
      }
    }
    return mean;
  }

  /** Draws that pick among all r + 1 versions: exchangeable with the data, for exact tests. */
  public NullDraws exactDraws() {
    return new Picks(true, new double[length], 1);
  }

  /**
   * Draws that pick among the shuffled copies alone, so that no dependence leaks into them: for
   * estimates and bands. About {@link #nullMean} they vary by the factor 1 − 1/r where independent
   * data vary by 1 + 1/r, and are stretched to match.
   */
  public NullDraws cleanDraws() {
    int r = copies[0].length;
    double stretch = Math.sqrt((r + 1.0) / (r - 1));
    double[] offset = new double[length];
    Vectors.addScaled(offset, nullMean(), 1 - stretch);
    return new Picks(false, offset, stretch);
  }

  private final class Picks implements NullDraws {
    private final boolean withData;
    private final double[] offset;
    private final double stretch;

    Picks(boolean withData, double[] offset, double stretch) {
      this.withData = withData;
      this.offset = offset;
      this.stretch = stretch;
    }

    @Override
    public int length() {
      return length;
    }

    @Override
    public Drawer drawer() {
      return (index, out) -> {
        UniformRandomProvider random = Seeds.BLOCK_PICK.stream(seed, index);
        System.arraycopy(offset, 0, out, 0, length);
        for (int group = 0; group < copies.length; group++) {
          int r = copies[group].length;
          int pick = random.nextInt(withData ? r + 1 : r);
          Vectors.addScaled(out, pick == r ? data[group] : copies[group][pick], stretch);
        }
      };
    }
  }
}
