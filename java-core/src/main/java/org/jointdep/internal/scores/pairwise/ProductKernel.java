package org.jointdep.internal.scores.pairwise;

import static org.jointdep.internal.scores.conditioning.StratumScores.FEATURES;
import static org.jointdep.internal.scores.conditioning.StratumScores.SQUARE;
import static org.jointdep.internal.scores.pairwise.PairSums.PATCH;

import java.util.List;

/**
 * The {@link PairSums} of all pairs between two tiles of ordered columns without gaps, as matrix
 * products. It wins over one pair at a time from about sixteen columns.
 *
 * <p>The inner loop runs across a tile's features, not down its rows, because HotSpot vectorizes no
 * sum of doubles. It adds three rows to two lines of sums: the largest body that JDK 17 and 25 both
 * vectorize without fused multiply-adds, which some processors lack.
 */
final class ProductKernel {
  /** The most columns in a tile. Two lines of sums and three rows then fit the first cache. */
  static final int TILE = 104;

  /** This many rows' features stay in the second cache. A multiple of three. */
  private static final int ROWS = 48;

  private static final int LATER = FEATURES - PATCH;

  private final Tile left;
  private final Tile right;
  private final boolean same;
  private final double[][] patch;
  private final double[][] leftFirst;
  private final double[][] rightFirst;
  private final double[][] squares;

  /** Pass the same list twice for the pairs inside one tile. */
  @SuppressWarnings("ReferenceEquality")
  ProductKernel(
      List<ExchangeablePairs.Scored> leftColumns, List<ExchangeablePairs.Scored> rightColumns) {
    same = leftColumns == rightColumns;
    left = new Tile(leftColumns);
    right = same ? left : new Tile(rightColumns);
    patch = new double[left.width * PATCH][right.width * PATCH];
    leftFirst = new double[left.width][right.width * LATER];
    rightFirst = same ? leftFirst : new double[right.width][left.width * LATER];
    squares = new double[left.width][right.width];
  }

  /** Adds a range of rows. */
  void add(int from, int to) {
    for (int start = from; start < to; start += ROWS) {
      int count = Math.min(ROWS, to - start);
      left.read(start, count);
      if (!same) {
        right.read(start, count);
        multiply(rightFirst, right.first, left.later, count, 0);
      }
      multiply(leftFirst, left.first, right.later, count, 0);
      multiply(patch, left.patch, right.patch, count, same ? PATCH : 0);
      multiply(squares, left.square, right.square, count, same ? 1 : 0);
    }
  }

  /**
   * Adds the sums of the right tile's jth column, as the pair's left one, with the left tile's ith;
   * or the other way round if {@code leftLeads}. Inside one tile j must be less than i.
   */
  void addTo(PairSums sums, int i, int j, boolean leftLeads) {
    for (int f = 0; f < PATCH; f++) {
      double[] line = patch[i * PATCH + f];
      for (int g = 0; g < PATCH; g++) {
        sums.add(leftLeads ? f : g, leftLeads ? g : f, line[j * PATCH + g]);
      }
    }
    for (int f = 0; f < LATER; f++) {
      double ofRight = leftFirst[i][j * LATER + f];
      double ofLeft = rightFirst[j][i * LATER + f];
      sums.add(0, PATCH + f, leftLeads ? ofRight : ofLeft);
      sums.add(PATCH + f, 0, leftLeads ? ofLeft : ofRight);
    }
    sums.add(SQUARE, SQUARE, squares[i][j]);
  }

  /** With {@code perColumn} features to a column, only those of earlier columns; with 0, all. */
  private static void multiply(
      double[][] sums, double[][] a, double[][] b, int rows, int perColumn) {
    for (int f = 0; f < sums.length; f += 2) {
      int end = perColumn == 0 ? sums[f].length : (f + 1) / perColumn * perColumn;
      for (int row = 0; row < rows; row += 3) {
        addThreeRows(sums[f], sums[f + 1], a, f, b, row, end);
      }
    }
  }

  private static void addThreeRows(
      double[] one, double[] two, double[][] a, int f, double[][] b, int row, int end) {
    double[] b0 = b[row];
    double[] b1 = b[row + 1];
    double[] b2 = b[row + 2];
    double p0 = a[row][f];
    double p1 = a[row + 1][f];
    double p2 = a[row + 2][f];
    double q0 = a[row][f + 1];
    double q1 = a[row + 1][f + 1];
    double q2 = a[row + 2][f + 1];
    for (int j = 0; j < end; j++) {
      double x0 = b0[j];
      double x1 = b1[j];
      double x2 = b2[j];
      one[j] = one[j] + p0 * x0 + p1 * x1 + p2 * x2;
      two[j] = two[j] + q0 * x0 + q1 * x1 + q2 * x2;
    }
  }

  /** Some rows of a tile's features, in the groups that are multiplied. */
  private static final class Tile {
    private static final double[] NOTHING = new double[FEATURES];

    final List<ExchangeablePairs.Scored> columns;
    final int width;
    final double[][] patch;
    final double[][] first;
    final double[][] later;
    final double[][] square;

    Tile(List<ExchangeablePairs.Scored> columns) {
      this.columns = columns;
      width = columns.size() + columns.size() % 2;
      patch = new double[ROWS][width * PATCH];
      first = new double[ROWS][width];
      later = new double[ROWS][width * LATER];
      square = new double[ROWS][width];
    }

    /** Rows of zeros fill up the last three. */
    void read(int start, int count) {
      for (int column = 0; column < columns.size(); column++) {
        double[] features = columns.get(column).scores().features();
        int[] step = columns.get(column).step();
        for (int row = 0; row < count; row++) {
          put(row, column, features, step[start + row] * FEATURES);
        }
        for (int row = count; row % 3 != 0; row++) {
          put(row, column, NOTHING, 0);
        }
      }
    }

    private void put(int row, int column, double[] features, int at) {
      double[] line = patch[row];
      for (int f = 0; f < PATCH; f++) {
        line[column * PATCH + f] = features[at + f];
      }
      line = later[row];
      for (int f = 0; f < LATER; f++) {
        line[column * LATER + f] = features[at + PATCH + f];
      }
      first[row][column] = features[at];
      square[row][column] = features[at + SQUARE];
    }
  }
}
