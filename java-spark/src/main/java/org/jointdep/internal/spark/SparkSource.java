package org.jointdep.internal.spark;

import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import org.apache.spark.SparkContext;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.broadcast.Broadcast;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.classic.SparkSession;
import org.apache.spark.sql.execution.SQLExecution;
import org.apache.spark.sql.functions;
import org.apache.spark.sql.types.BooleanType;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.DateType;
import org.apache.spark.sql.types.DayTimeIntervalType;
import org.apache.spark.sql.types.NullType;
import org.apache.spark.sql.types.NumericType;
import org.apache.spark.sql.types.StringType;
import org.apache.spark.sql.types.TimestampNTZType;
import org.apache.spark.sql.types.TimestampType;
import org.apache.spark.sql.types.YearMonthIntervalType;
import org.jointdep.ColumnKind;
import org.jointdep.InputException;
import org.jointdep.internal.judge.Wording;
import org.jointdep.internal.run.Job;
import org.jointdep.internal.scores.streaming.TableSource;
import org.jointdep.internal.spark.PartitionReader.Storage;

/**
 * Runs each pass as one Spark job, which reads the partitions and merges their results in a tree.
 */
public final class SparkSource implements TableSource {
  private static final int TREE_DEPTH = 2;

  private final Dataset<Row> table;

  public SparkSource(Dataset<Row> table) {
    this.table = table;
  }

  @Override
  public List<String> columns() {
    if (!(table instanceof org.apache.spark.sql.classic.Dataset)) {
      throw new InputException("jointdep needs a classic Spark session, not Spark Connect.");
    }
    if (table.isStreaming()) {
      throw new InputException("A stream cannot be read twice. Save it, and read the saved table.");
    }
    return List.of(table.columns());
  }

  private DataType type(String column) {
    return table.schema().fields()[columns().indexOf(column)].dataType();
  }

  @Override
  public ColumnKind kind(String column) {
    DataType type = type(column);
    if (type instanceof StringType) {
      return ColumnKind.TEXT;
    } else if (type instanceof BooleanType) {
      return ColumnKind.BOOLEANS;
    } else if (type instanceof DateType
        || type instanceof TimestampType
        || type instanceof TimestampNTZType) {
      return ColumnKind.TIMES;
    } else if (type instanceof NumericType
        || type instanceof DayTimeIntervalType
        || type instanceof YearMonthIntervalType
        || type instanceof NullType) {
      return ColumnKind.NUMBERS;
    }
    throw new InputException(
        ("Column " + Wording.quote(column) + " has the type " + type.simpleString())
            + ", and the cells must be numbers, times, booleans or text. Drop it, or select its"
            + " parts.");
  }

  /**
   * The columns as text, times or doubles. They go by place, so Spark never parses a user's name.
   */
  private Dataset<Row> cells(List<String> wanted) {
    List<String> all = columns();
    String[] places = new String[all.size()];
    Arrays.setAll(places, j -> "c" + j);
    return table
        .toDF(places)
        .select(
            wanted.stream()
                .map(name -> cell(functions.col(places[all.indexOf(name)]), type(name)))
                .toArray(Column[]::new));
  }

  private static Storage storage(DataType type) {
    if (type instanceof StringType) {
      return Storage.STRING;
    } else if (type instanceof DateType) {
      return Storage.DAYS;
    }
    boolean stamp = type instanceof TimestampType || type instanceof TimestampNTZType;
    return stamp ? Storage.MICROSECONDS : Storage.DOUBLE;
  }

  private static Column cell(Column column, DataType type) {
    if (storage(type) != Storage.DOUBLE) {
      return column;
    } else if (type instanceof DayTimeIntervalType || type instanceof YearMonthIntervalType) {
      return column.cast(DataTypes.createDecimalType(38, 6)).cast(DataTypes.DoubleType);
    }
    return column.cast(DataTypes.DoubleType);
  }

  @Override
  public <T extends Serializable> T run(List<String> columns, Pass<T> pass, Job job) {
    job.checkpoint();
    SparkSession session = (SparkSession) table.sparkSession();
    // A job on an RDD sees the default SQL settings, unless it is handed the session's.
    return TaggedJobs.run(
        context(),
        job,
        () ->
            session.withActive(
                () -> SQLExecution.withSQLConfPropagated(session, () -> read(columns, pass))));
  }

  private <T extends Serializable> T read(List<String> columns, Pass<T> pass) {
    // Under adaptive execution, this line already runs the table's shuffles.
    var rows = cells(columns).queryExecution().toRdd().toJavaRDD();
    if (rows.getNumPartitions() == 0) {
      return pass.start();
    }
    List<Storage> storage = columns.stream().map(name -> storage(type(name))).toList();
    Broadcast<byte[]> plan =
        JavaSparkContext.fromSparkContext(context()).broadcast(Parcel.pack(pass));
    Parcel.Merger<T> merger = new Parcel.Merger<>(plan);
    try {
      return Parcel.unpack(
          rows.mapPartitionsWithIndex(new PartitionReader<T>(plan, storage), false)
              .treeAggregate(
                  new byte[0], merger, merger, TREE_DEPTH, /* finalAggregateOnExecutor= */ true));
    } finally {
      plan.unpersist(false);
    }
  }

  private SparkContext context() {
    return table.sparkSession().sparkContext();
  }
}
