package org.jointdep.spark;

import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.jointdep.DependenceResult;
import org.jointdep.InputException;
import org.jointdep.MapResult;
import org.jointdep.Options;
import org.jointdep.internal.spark.SparkSource;
import org.jointdep.internal.study.LargeStudy;

/**
 * The dependence map and the dependence test of a Spark table. The rows stay on the executors, but
 * for a seeded sample of at most 20,000. The table is read three times, and must have the same rows
 * each time.
 */
public final class SparkDependence {
  private SparkDependence() {}

  /**
   * {@return which columns are related, how strongly, and in what way}
   *
   * @param table columns of numbers, times, booleans or text
   * @throws InputException if the table cannot be used
   */
  public static MapResult dependenceMap(Dataset<Row> table) {
    return dependenceMap(table, Options.defaults());
  }

  /**
   * {@return which columns are related, how strongly, and in what way}
   *
   * @param table columns of numbers, times, booleans or text
   * @param options any of the map's, but for given columns and permutations
   * @throws InputException if the table or an option cannot be used
   */
  public static MapResult dependenceMap(Dataset<Row> table, Options options) {
    return LargeStudy.map(new SparkSource(table), options);
  }

  /**
   * {@return whether any columns are related}
   *
   * @param table columns of numbers, times, booleans or text
   * @throws InputException if the table cannot be used
   */
  public static DependenceResult dependenceTest(Dataset<Row> table) {
    return dependenceTest(table, Options.defaults());
  }

  /**
   * {@return whether any columns are related, or an outcome to the rest, or groups to each other}
   *
   * @param table columns of numbers, times, booleans or text
   * @param options any of the test's, but for given columns and permutations
   * @throws InputException if the table or an option cannot be used
   */
  public static DependenceResult dependenceTest(Dataset<Row> table, Options options) {
    return LargeStudy.test(new SparkSource(table), options);
  }
}
