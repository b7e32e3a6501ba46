package org.jointdep.internal.present;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jointdep.internal.describe.Fields;

/**
 * A result in the words of a paper, before any file format. In its text {@link #ITALIC} turns
 * italics on and off, and users' text stands between the marks of {@link ColumnNames}.
 */
public record Manuscript(List<Table> tables, List<Section> sections) {
  /** No user's text can hold this control character. */
  static final String ITALIC = "\1";

  private static final int MOST_NAMES = 6;

  /** A table with its caption, which has no number yet, and the note under it. */
  public record Table(String caption, List<Column> columns, String note) {
    public int rows() {
      return columns.get(0).cells.size();
    }
  }

  /** Numbers are set flush right, and are never broken over lines. */
  public record Column(String heading, boolean numeric, List<String> cells) {}

  /** A heading and its paragraphs. */
  public record Section(String heading, List<String> paragraphs) {}

  /** A stretch of text in one style. {@code foreign} text may hold a user's, and so any sign. */
  public record Span(String text, boolean italic, boolean foreign) {}

  public static Manuscript of(Fields result) {
    MethodsParagraph methods = new MethodsParagraph(result);
    // Warnings and notes name variables without marking them.
    List<String> own = cautions(result).toList();
    List<String> cautions = new ArrayList<>(own.stream().map(ColumnNames::of).toList());
    for (String part : List.of("within", "between")) {
      cautions(result.members(part))
          .filter(text -> !own.contains(text))
          .forEach(
              text -> cautions.add("In the map " + part + " clusters: " + ColumnNames.of(text)));
    }
    return new Manuscript(
        new JournalTables(result).all(),
        Stream.of(
                new Section("Methods", List.of(methods.text())),
                new Section("References", methods.references()),
                new Section("To check before publishing", cautions))
            .filter(section -> !section.paragraphs.isEmpty())
            .toList());
  }

  private static Stream<String> cautions(Fields result) {
    return Stream.concat(result.strings("warnings").stream(), result.strings("notes").stream());
  }

  public static List<Span> spans(String text) {
    List<Span> spans = new ArrayList<>();
    String[] stretches = text.split(ITALIC, -1);
    for (int k = 0; k < stretches.length; k++) {
      String[] parts = stretches[k].split("[" + ColumnNames.OPEN + ColumnNames.CLOSE + "]", -1);
      for (int j = 0; j < parts.length; j++) {
        if (!parts[j].isEmpty()) {
          spans.add(new Span(parts[j], k % 2 == 1, j % 2 == 1));
        }
      }
    }
    return spans;
  }

  /** What the numbers allow for, in a sentence for a caption, or "" if nothing. */
  public static String conditions(Fields result) {
    List<String> parts = new ArrayList<>();
    String[][] phrases = {
      {"strata", "are within strata of "},
      {"given", "allow for "},
      {"cluster", "allow for clusters of "},
      {"weights", "are weighted by "},
      {"counts", "count each row by "},
      {"time", "are of what each series' own past leaves unexplained, in the order of "}
    };
    for (String[] phrase : phrases) {
      if (!result.strings(phrase[0]).isEmpty()) {
        parts.add(
            phrase[1] + ColumnNames.and(labelled(result, result.strings(phrase[0])), MOST_NAMES));
      }
    }
    return parts.isEmpty() ? "" : "The statistics " + String.join("; ", parts) + ".";
  }

  /** Each variable's label if it has one, with its name too if another has the same label. */
  static List<String> labelled(Fields result, List<String> names) {
    Fields labels = result.members("_labels");
    List<String> shown = new ArrayList<>();
    for (String name : names) {
      String label = labels.string(name);
      boolean shared =
          labels.all().keySet().stream()
              .anyMatch(other -> !other.equals(name) && labels.string(other).equals(label));
      shown.add(label.isBlank() ? name : shared ? label + " (" + name + ")" : label);
    }
    return shown;
  }

  static String italic(String text) {
    return ITALIC + text + ITALIC;
  }
}
