package org.jointdep;

import java.util.List;
import org.jointdep.internal.describe.Fields;

/** The index, the test and the sub-vectors together, with the warnings of all three. */
@SuppressWarnings({"InvalidBlockTag", "MissingSummary"})
public final class Analysis extends Result {
  private final IndexResult index;
  private final TestResult test;
  private final SubsetsResult subsets;

  /**
   * @param header the rows and columns used
   * @param index the index
   * @param test the test
   * @param subsets the sub-vectors
   * @param warnings the warnings
   * @hidden
   */
  public Analysis(
      Header header,
      IndexResult index,
      TestResult test,
      SubsetsResult subsets,
      List<Notice> warnings) {
    super(header, warnings);
    this.index = index;
    this.test = test;
    this.subsets = subsets;
  }

  /** {@return how strong the dependence is} */
  public IndexResult index() {
    return index;
  }

  /** {@return whether there is any} */
  public TestResult test() {
    return test;
  }

  /** {@return which columns carry it} */
  public SubsetsResult subsets() {
    return subsets;
  }

  @Override
  Fields describe() {
    Fields screened = subsets.fields();
    return Fields.of("analyze")
        .object("index", index.fields())
        .object("test", test.fields())
        .put("subsets", screened.get("subsets"))
        .object("_subsets", screened)
        .put("_csv", screened.get("_csv"));
  }
}
