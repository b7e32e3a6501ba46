package org.jointdep.internal.present;

import static org.jointdep.internal.present.Words.count;

import java.util.List;
import java.util.stream.Stream;
import org.jointdep.internal.describe.Fields;

/** The closing lines: the data, how they were read, and how to repeat the run. */
final class Provenance {
  private static final int ROOM_FOR_NAMES = 120;
  private static final int MOST_NOTES = 12;

  private Provenance() {}

  /** Says "111 rows (42 more dropped for missing values) of 6 columns". */
  static String size(Fields result) {
    long dropped = result.integer("dropped_rows");
    return count(result.integer("n"), "row")
        + (dropped > 0 ? " (" + count(dropped) + " more dropped for missing values)" : "")
        + " of "
        + count(Math.max(2, result.strings("columns").size()), "column");
  }

  static void write(Document document, Fields result) {
    boolean data = result.has("columns") || result.kind().equals("monotone_fit");
    List<String> columns = result.strings("columns");
    if (document.isPage()) {
      document.heading("reproduce", "How to reproduce this");
      if (result.has("_command")) {
        document.code(ShellWords.join(result.strings("_command")));
      }
    }
    if (data) {
      document.paragraph(
          "Data: "
              + size(result)
              + (columns.isEmpty() || ColumnNames.list(columns).length() > ROOM_FOR_NAMES
                  ? ""
                  : ": " + ColumnNames.list(columns))
              + (result.has("seed") ? ". Seed " + result.integer("seed") + "." : "."));
    }
    List<String> ofReader = document.isPage() ? result.strings("_notes") : List.of();
    List<String> notes =
        Stream.concat(ofReader.stream(), result.strings("notes").stream()).distinct().toList();
    notes.stream().limit(MOST_NOTES).map(ColumnNames::printable).forEach(document::note);
    if (notes.size() > MOST_NOTES) {
      document.note("And " + count(notes.size() - MOST_NOTES, "more note") + " on the table.");
    }
    if (document.isPage()) {
      document.paragraph(
          ("Made by jointdep " + result.string("_version")).strip()
              + (result.strings("_options").isEmpty()
                  ? "."
                  : ", with " + ColumnNames.list(result.strings("_options")) + "."));
      document.note(
          "The AUK, I, I* and the Kendall plots are from Afendras, Markatou and Vexler, “An AUK-based index for measuring and testing the joint dependence of a random vector”. The calibrated index, the bands, the omnibus test, the dependence test and the map are jointdep's own.");
    }
  }
}
