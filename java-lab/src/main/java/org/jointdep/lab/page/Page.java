package org.jointdep.lab.page;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** A page of results: its method, the command that made it, and the tables. */
public record Page(String title, String method, List<Table> tables) {
  public Page(String title, String method, Table... tables) {
    this(title, method, List.of(tables));
  }

  /** Whether no row failed its check. */
  public boolean passed() {
    return marked(Mark.MISS) == 0;
  }

  /** For the console: how many rows passed their checks, and each row that did not. */
  public String checks() {
    long passed = marked(Mark.PASS);
    StringBuilder text = new StringBuilder();
    text.append(passed).append(" of ").append(passed + marked(Mark.MISS)).append(" checks pass.");
    tables.forEach(table -> table.misses().forEach(row -> text.append("\n  FAILED ").append(row)));
    return text.toString();
  }

  private long marked(Mark mark) {
    return tables.stream().mapToLong(table -> table.marked(mark)).sum();
  }

  public String markdown(String command) {
    StringBuilder text = new StringBuilder("# " + title + "\n\n" + method.strip() + "\n\n");
    text.append("    ").append(command).append('\n');
    tables.forEach(table -> text.append(table.markdown()));
    return text.toString();
  }

  public void write(Path file, String command) throws IOException {
    Files.createDirectories(file.toAbsolutePath().getParent());
    Files.writeString(file, markdown(command));
  }
}
