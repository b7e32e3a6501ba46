package org.jointdep.lab.page;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** A page of results: its method, the command that made it, a summary line and the tables. */
public record Page(String title, String method, List<Table> tables) {
  /** A miss is hard to find in a longer table, so the page repeats it under the summary. */
  private static final int SHORT_TABLE = 40;

  public Page(String title, String method, Table... tables) {
    this(title, method, List.of(tables));
  }

  /** Empty where no row was judged. */
  public String summary() {
    long passed = tables.stream().mapToLong(table -> table.marked(Mark.PASS)).sum();
    long missed = tables.stream().mapToLong(table -> table.marked(Mark.MISS)).sum();
    return passed + missed == 0
        ? ""
        : "Rows that meet their target: " + passed + " of " + (passed + missed) + ".";
  }

  public String markdown(String command) {
    StringBuilder text = new StringBuilder("# " + title + "\n\n" + method.strip() + "\n\n");
    text.append("    ").append(command).append('\n');
    if (!summary().isEmpty()) {
      text.append('\n').append(summary()).append('\n');
    }
    for (Table table : tables) {
      if (table.size() > SHORT_TABLE && table.marked(Mark.MISS) > 0) {
        text.append("\n## Rows that miss\n").append(table.misses());
      }
    }
    tables.forEach(table -> text.append(table.markdown()));
    return text.toString();
  }

  public void write(Path file, String command) throws IOException {
    Files.createDirectories(file.toAbsolutePath().getParent());
    Files.writeString(file, markdown(command));
  }
}
