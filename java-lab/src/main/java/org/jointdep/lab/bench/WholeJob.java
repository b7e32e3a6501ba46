package org.jointdep.lab.bench;

import org.jointdep.Data;
import org.jointdep.Options;
import org.jointdep.internal.run.Cache;
import org.jointdep.lab.sample.Scale;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** A whole call on one thread, for JMH to time under different JVM flags. */
@State(Scope.Thread)
public class WholeJob {
  @Param("ALL_AREAS")
  public String work = "";

  @Param("100")
  public int n;

  @Param("2")
  public int d;

  private Data data = Data.ofColumns(new double[2][3]);

  @Setup
  public void draw() {
    data = Data.ofColumns(Bench.draw(Scale.CONTINUOUS, n, d, 0));
  }

  @Benchmark
  public Object run() {
    Cache.clear();
    return Work.valueOf(work).run(data, Options.defaults().withThreads(1));
  }
}
