package org.jointdep.cli;

import java.io.PrintStream;
import java.util.ArrayList;
import java.util.List;
import java.util.function.LongSupplier;
import org.jointdep.Progress;
import org.jointdep.internal.judge.Wording;

/**
 * Standard error: notes, a line of progress on a terminal, and errors. Notes wait until there is a
 * result or a wait for one, so that a refusal is a single line.
 */
final class Diagnostics implements Progress {
  /** Quicker jobs show no progress, which would only flicker. */
  private static final long PATIENCE_NANOS = 1_000_000_000;

  private final PrintStream err;
  private final boolean terminal;
  private final LongSupplier clock;
  private final long start;
  private final List<String> notes = new ArrayList<>();
  private int notesShown;
  private String progress = "";

  Diagnostics(PrintStream err, boolean terminal, LongSupplier nanoClock) {
    this.err = err;
    this.terminal = terminal;
    clock = nanoClock;
    start = nanoClock.getAsLong();
  }

  void note(String sentence) {
    if (!notes.contains(sentence)) {
      notes.add(sentence);
    }
  }

  List<String> notes() {
    return List.copyOf(notes);
  }

  @Override
  public void update(String stage, double fraction) {
    if (!terminal || clock.getAsLong() - start < PATIENCE_NANOS) {
      return;
    }
    String line = stage + " " + (int) (100 * fraction) + "%";
    if (!line.equals(progress)) {
      flush();
      progress = line;
      err.print(line);
      err.flush();
    }
  }

  /** A long job's notes and doubts show at once, wherever standard error goes. */
  @Override
  public void notice(String sentence) {
    note(sentence);
    flush();
  }

  /** Erases the progress and shows the notes that are waiting. */
  void flush() {
    erase();
    while (notesShown < notes.size()) {
      line("Note: ", notes.get(notesShown++));
    }
  }

  void warning(String sentence) {
    line("Warning: ", sentence);
  }

  void error(String message) {
    erase();
    line("jointdep: ", message);
  }

  private void erase() {
    if (!progress.isEmpty()) {
      err.print("\r" + " ".repeat(progress.length()) + "\r");
      err.flush();
      progress = "";
    }
  }

  private void line(String prefix, String text) {
    err.print(prefix + Wording.oneLine(text) + "\n");
    err.flush();
  }
}
