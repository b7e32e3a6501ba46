package org.jointdep;

import java.util.List;
import java.util.stream.IntStream;
import org.jointdep.internal.describe.Fields;
import org.jointdep.internal.describe.TableFields;
import org.jointdep.internal.present.Presentation;

/** The Kendall curves of all orientations, and whether the index's guarantees apply. */
@SuppressWarnings({"InvalidBlockTag", "MissingSummary"})
public final class CurvesResult extends Result {
  private final double[] grid;
  private final List<KendallCurve> curves;
  private final int permutations;
  private final int blocks;

  /**
   * @param header the rows and columns used
   * @param grid the horizontal axis
   * @param curves the curves
   * @param permutations the number of null draws
   * @param blocks the number of blocks
   * @param warnings the warnings
   * @hidden
   */
  public CurvesResult(
      Header header,
      double[] grid,
      List<KendallCurve> curves,
      int permutations,
      int blocks,
      List<Notice> warnings) {
    super(header, warnings);
    this.grid = grid;
    this.curves = curves;
    this.permutations = permutations;
    this.blocks = blocks;
  }

  /** {@return the horizontal axis: values of the Kendall function under independence} */
  public double[] grid() {
    return grid.clone();
  }

  /** {@return the curves by orientation code} */
  public List<KendallCurve> curves() {
    return curves;
  }

  /** {@return whether some curve does not cross, so that the index is 0 only under independence} */
  public boolean class1() {
    return curves.stream().anyMatch(curve -> curve.verdict() != Verdict.CROSSING);
  }

  /**
   * {@return whether two curves are below or inside their bands, so that the index is 1 only under
   * perfect monotone dependence}
   */
  public boolean class2() {
    return curves.stream()
            .map(KendallCurve::verdict)
            .filter(verdict -> verdict == Verdict.BELOW || verdict == Verdict.INSIDE)
            .count()
        >= 2;
  }

  /** {@return the number of null draws behind the bands} */
  public int permutations() {
    return permutations;
  }

  /** {@return the number of blocks} */
  public int blocks() {
    return blocks;
  }

  @Override
  public String summary() {
    // The curves themselves can take hundreds of megabytes to copy.
    return Presentation.summary(
        Fields.of("curves").flag("class1", class1()).flag("class2", class2()));
  }

  @Override
  Fields describe() {
    TableFields<KendallCurve> rows =
        new TableFields<>(curves)
            .strings("orientation", KendallCurve::orientation)
            .numbers("auk", KendallCurve::auk)
            .strings("verdict", curve -> Fields.word(curve.verdict()))
            .numberLists("values", KendallCurve::values)
            .numberLists("lower", KendallCurve::lower)
            .numberLists("upper", KendallCurve::upper);
    return Fields.of("curves")
        .integer("permutations", permutations)
        .integer("blocks", blocks)
        .flag("class1", class1())
        .flag("class2", class2())
        .numbers("grid", grid)
        .table(
            "curves", rows.columns().integers("_code", IntStream.range(0, curves.size()).toArray()))
        .csv("curves", "code=_code,orientation,auk,verdict,grid,value=values,lower,upper");
  }
}
