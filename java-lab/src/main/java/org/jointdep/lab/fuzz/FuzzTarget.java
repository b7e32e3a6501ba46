package org.jointdep.lab.fuzz;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;
import org.jointdep.InputException;
import org.jointdep.lab.Repository;
import org.jointdep.table.ReadOptions;
import org.jointdep.table.Selection;
import org.jointdep.table.Table;
import org.jointdep.table.TableReader;

/** One parser, and the sound files that are spoilt for it. A seed decides all of a run. */
final class FuzzTarget {
  /** Each name is also the extension of the target's fixtures. Cells need none. */
  static final List<String> NAMES =
      List.of("sav", "zsav", "dta", "xpt", "sas7bdat", "xlsx", "cells");

  /**
   * What became of some runs.
   *
   * @param faults a line for each run that gave neither a table nor an error of one line
   * @param slowest the most seconds that one run took
   */
  record Outcome(long read, long refused, List<String> faults, double slowest) {}

  private final String name;
  private final Path file;
  private final List<byte[]> sound = new ArrayList<>();

  /** Each run overwrites the file. */
  FuzzTarget(String name, Path file) throws IOException {
    this.name = name;
    this.file = file;
    String folder = name.equals("xlsx") ? "fixtures/inputs" : "fixtures/statistical";
    try (Stream<Path> files = Files.walk(Repository.path(folder))) {
      for (Path path : files.sorted().toList()) {
        if (path.toString().endsWith("." + name)) {
          sound.add(Files.readAllBytes(path));
        } else if (path.toString().endsWith("." + name + ".gz")) {
          byte[] packed = Files.readAllBytes(path);
          sound.add(new GZIPInputStream(new ByteArrayInputStream(packed)).readAllBytes());
        }
      }
    }
  }

  Outcome run(long firstSeed, long runs) throws IOException {
    long read = 0;
    long refused = 0;
    long slowest = 0;
    List<String> faults = new ArrayList<>();
    for (long seed = firstSeed; seed < firstSeed + runs; seed++) {
      SplittableRandom random = new SplittableRandom(seed);
      Selection.Use use = random.nextInt(4) == 0 ? Selection.Use.RANKS : Selection.Use.ALL;
      Damage damage = new Damage(random);
      byte[] whole = sound.isEmpty() ? new byte[0] : damage.pick(sound);
      boolean cut = whole.length > 0 && random.nextInt(16) == 0;
      Files.write(file, cut ? cut(whole, random) : spoil(whole, damage, random));
      long start = System.nanoTime();
      try {
        int rows = read(use).data().n();
        read++;
        if (cut && rows != rowsOf(whole)) {
          faults.add(name + " seed " + seed + ": a cut file gave " + rows + " rows");
        }
      } catch (InputException e) {
        refused++;
        if (!String.valueOf(e.getMessage()).matches("[^\\r\\n]{10,}")) {
          faults.add(name + " seed " + seed + ": the message is not one line: " + e.getMessage());
        }
      } catch (RuntimeException | VirtualMachineError e) {
        String where = Arrays.stream(e.getStackTrace()).limit(4).toList().toString();
        faults.add(name + " seed " + seed + ": " + e + " at " + where);
      }
      slowest = Math.max(slowest, System.nanoTime() - start);
    }
    return new Outcome(read, refused, faults, slowest / 1e9);
  }

  /** A transport file need not count its rows, so a cut between cards may leave a sound file. */
  private byte[] cut(byte[] whole, SplittableRandom random) {
    int length = random.nextInt(32, whole.length - 1);
    return Arrays.copyOf(whole, name.equals("xpt") ? length | 1 : length);
  }

  private byte[] spoil(byte[] whole, Damage damage, SplittableRandom random) throws IOException {
    if (name.equals("cells")) {
      return damage.ofCells();
    }
    boolean inside = name.equals("xlsx") && random.nextInt(4) > 0;
    return inside ? damage.ofWorkbook(whole) : damage.ofBytes(whole);
  }

  private int rowsOf(byte[] whole) {
    return reader(Selection.Use.ALL).read(new ByteArrayInputStream(whole)).rows();
  }

  private Table read(Selection.Use use) {
    return reader(use).read(file);
  }

  private static TableReader reader(Selection.Use use) {
    Selection all = new Selection(List.of(), List.of(), use, true);
    return new TableReader(ReadOptions.DETECT, all, note -> {}, share -> {});
  }
}
