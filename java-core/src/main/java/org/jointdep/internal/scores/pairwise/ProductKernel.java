package org.jointdep.internal.scores.pairwise;

import java.util.List;
import java.util.stream.Stream;
import org.jointdep.internal.scores.algebra.Dots;

/**
 * The sums of products of features for all pairs between two tiles of columns, as matrix products.
 *
 * <p>The inner loop runs across a tile's features, not down its rows, because HotSpot vectorizes no
 * sum of doubles. It adds three rows to two lines of sums: the largest body that JDK 17 and 25 both
 * vectorize without fused multiply-adds, which some processors lack.
 */
final class ProductKernel {
  /** The most columns in a tile. Two lines of sums and three rows then fit the first cache. */
  static final int TILE = 120;

  /** This many rows' features stay in the second cache. A multiple of three. */
  static final int ROWS = 48;

  /** Some neighbouring features. More than about eight would not fit the first cache. */
  record FeatureRange(int from, int size) {}

  /** Each of some features of either column meets each of some features of the other. */
  record FeatureBlock(FeatureRange one, FeatureRange other) {}

  /** Takes one row's features of a column, which start at {@code at}. */
  interface FeatureSink {
    void put(int row, double[] features, int at);
  }

  /** What the columns of a table give to be multiplied. */
  interface FeatureSource {
    /** The number of each column's features. */
    int size();

    List<FeatureBlock> blocks();

    /** Puts a column's features in at most {@link #ROWS} rows, numbered from 0. */
    void read(int column, int start, int count, FeatureSink sink);
  }

  /** A block with its sums. The left tile's features pick the line, or else the right one's. */
  @SuppressWarnings("ArrayRecordComponent")
  private record Product(int one, int other, boolean fromLeft, double[][] sums) {}

  private final FeatureSource source;
  private final FeatureRange[] ranges;
  private final Tile left;
  private final Tile right;
  private final boolean same;
  private final Product[] products;

  /** Pass the same array twice for the pairs inside one tile. */
  @SuppressWarnings("ReferenceEquality")
  ProductKernel(FeatureSource source, int[] leftColumns, int[] rightColumns) {
    this.source = source;
    List<FeatureRange> all =
        source.blocks().stream().flatMap(b -> Stream.of(b.one, b.other)).distinct().toList();
    ranges = all.toArray(new FeatureRange[0]);
    same = leftColumns == rightColumns;
    left = new Tile(leftColumns);
    right = same ? left : new Tile(rightColumns);
    Stream.Builder<Product> made = Stream.builder();
    for (FeatureBlock block : source.blocks()) {
      int one = all.indexOf(block.one);
      int other = all.indexOf(block.other);
      double[][] sums = new double[left.width * block.one.size][right.width * block.other.size];
      made.add(new Product(one, other, true, sums));
      if (one != other) {
        made.add(
            new Product(
                one,
                other,
                false,
                same
                    ? sums
                    : new double[right.width * block.one.size][left.width * block.other.size]));
      }
    }
    products = made.build().toArray(Product[]::new);
  }

  /** Adds a range of rows. */
  void add(int from, int to) {
    for (int start = from; start < to; start += ROWS) {
      int count = Math.min(ROWS, to - start);
      left.read(start, count);
      if (!same) {
        right.read(start, count);
      }
      for (Product product : products) {
        if (product.fromLeft || !same) {
          multiply(
              product.sums,
              (product.fromLeft ? left : right).values[product.one],
              (product.fromLeft ? right : left).values[product.other],
              count,
              same && product.one == product.other ? ranges[product.one].size : 0);
        }
      }
    }
  }

  /** Adds the sums of other rows of the same tiles. */
  void merge(ProductKernel other) {
    for (int k = 0; k < products.length; k++) {
      for (int f = 0; (products[k].fromLeft || !same) && f < products[k].sums.length; f++) {
        Dots.add(products[k].sums[f], 1, other.products[k].sums[f]);
      }
    }
  }

  /**
   * The sums of the left tile's ith column with the right one's jth, as a square by features, whose
   * lines are the left column's if {@code leftLeads}. Inside one tile j must be less than i.
   */
  double[] sums(int i, int j, boolean leftLeads) {
    int size = source.size();
    double[] square = new double[size * size];
    for (Product product : products) {
      FeatureRange one = ranges[product.one];
      FeatureRange other = ranges[product.other];
      int down = product.fromLeft == leftLeads ? size : 1;
      int across = size + 1 - down;
      int start = (product.fromLeft ? j : i) * other.size;
      for (int f = 0; f < one.size; f++) {
        double[] line = product.sums[(product.fromLeft ? i : j) * one.size + f];
        for (int g = 0; g < other.size; g++) {
          square[(one.from + f) * down + (other.from + g) * across] = line[start + g];
        }
      }
    }
    return square;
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

  /** Some rows of a tile's features, by range, row and column. */
  private final class Tile implements FeatureSink {
    final int[] columns;
    final int width;
    final double[][][] values = new double[ranges.length][][];
    private int column;

    Tile(int[] columns) {
      this.columns = columns;
      width = columns.length + columns.length % 2;
      for (int r = 0; r < ranges.length; r++) {
        values[r] = new double[ROWS][width * ranges[r].size];
      }
    }

    /** Rows of zeros fill up the last three. */
    void read(int start, int count) {
      for (column = 0; column < columns.length; column++) {
        source.read(columns[column], start, count, this);
        for (int row = count; row % 3 != 0; row++) {
          put(row, new double[source.size()], 0);
        }
      }
    }

    @Override
    public void put(int row, double[] features, int at) {
      for (int r = 0; r < values.length; r++) {
        int size = ranges[r].size;
        if (size == 1) {
          values[r][row][column] = features[at + ranges[r].from];
        } else {
          System.arraycopy(features, at + ranges[r].from, values[r][row], column * size, size);
        }
      }
    }
  }
}
