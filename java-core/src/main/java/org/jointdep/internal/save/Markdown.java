package org.jointdep.internal.save;

import static java.util.stream.Collectors.joining;

import java.util.function.Function;
import org.jointdep.internal.present.Manuscript;
import org.jointdep.internal.present.Manuscript.Column;
import org.jointdep.internal.present.Manuscript.Section;
import org.jointdep.internal.present.Manuscript.Span;
import org.jointdep.internal.present.Manuscript.Table;

/** A manuscript in Markdown with pipe tables, as GitHub, Pandoc and Quarto read it. */
final class Markdown {
  private Markdown() {}

  static String of(Manuscript manuscript) {
    StringBuilder out = new StringBuilder();
    int number = 0;
    for (Table table : manuscript.tables()) {
      out.append("**Table ")
          .append(++number)
          .append(".** ")
          .append(text(table.caption()))
          .append("\n\n");
      out.append(row(table, column -> text(column.heading())));
      out.append(row(table, column -> column.numeric() ? "---:" : ":---"));
      for (int k = 0; k < table.rows(); k++) {
        int i = k;
        out.append(
            row(
                table,
                column ->
                    column.numeric()
                        ? column.cells().get(i).replace('−', '-')
                        : text(column.cells().get(i))));
      }
      out.append(table.note().isEmpty() ? "\n" : "\n" + text(table.note()) + "\n\n");
    }
    for (Section section : manuscript.sections()) {
      out.append("## ").append(section.heading()).append("\n\n");
      for (String paragraph : section.paragraphs()) {
        // A paragraph that starts with a user's name must not become a list.
        out.append(text(paragraph).replaceFirst("^(\\d*)([-+.)])", "$1\\\\$2")).append("\n\n");
      }
    }
    return out.toString().stripTrailing() + "\n";
  }

  private static String row(Table table, Function<Column, String> cell) {
    return table.columns().stream().map(cell).collect(joining(" | ", "| ", " |\n"));
  }

  private static String text(String marked) {
    StringBuilder out = new StringBuilder();
    for (Span span : Manuscript.spans(marked)) {
      String signs = span.foreign() ? "[\\\\`*_\\[\\]<>|&~^$#@\"]|-(?=-)" : "\\*";
      String emphasis = span.italic() ? "*" : "";
      out.append(emphasis).append(span.text().replaceAll(signs, "\\\\$0")).append(emphasis);
    }
    return out.toString();
  }
}
