package org.jointdep.table;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jointdep.ColumnKind;
import org.jointdep.InputException;
import org.jointdep.internal.judge.JudgedColumn;
import org.jointdep.internal.judge.JudgedTable;
import org.jointdep.internal.judge.Role;
import org.jointdep.internal.judge.RoleInference;
import org.jointdep.internal.judge.Wording;
import org.jointdep.table.ColumnSurvey.Content;
import org.jointdep.table.Selection.Use;

/** Leaves out the loaded columns that only their values give away, and accounts for the gaps. */
final class Screening {
  private static final int FEWEST_ROWS = 3;

  /** Numbers and words may be so many categories, as in 4, 6, 8 and rotary, but not more. */
  private static final int MOST_CATEGORIES = 20;

  private final Grid grid;
  private final Layout layout;
  private final Selection selection;
  private final ColumnChoice choice;
  private final Consumer<String> notes;
  private boolean hasText;

  /**
   * A column under review.
   *
   * @param judged the column with the library's ties and gaps, which for text may be more
   */
  private record Entry(ColumnSurvey survey, Column column, Column judged) {}

  Screening(
      Grid grid, Layout layout, Selection selection, ColumnChoice choice, Consumer<String> notes) {
    this.grid = grid;
    this.layout = layout;
    this.selection = selection;
    this.choice = choice;
    this.notes = notes;
  }

  Table screen(Table table, List<ColumnLoader> loaders) {
    List<Entry> kept = new ArrayList<>();
    for (int j = 0; j < loaders.size(); j++) {
      admit(loaders.get(j).survey, table.columns().get(j), kept);
    }
    if (selection.use() == Use.RANKS) {
      keepInformative(kept, table);
    }
    if (kept.size() < 2 && selection.use() != Use.NUMBERS) {
      throw choice.tooFewColumns(kept.size(), hasText);
    }
    if (selection.use() != Use.ALL) {
      checkMissing(kept, table);
    }
    return table.with(kept.stream().map(Entry::column).toList());
  }

  private void admit(ColumnSurvey survey, Column column, List<Entry> kept) {
    boolean mixed = survey.content() == Content.MIXED;
    boolean all = selection.use() == Use.ALL;
    if (!(column instanceof Column.Words words) || choice.isRuled(survey) || (all && !mixed)) {
      kept.add(new Entry(survey, column, column));
      return;
    }
    JudgedColumn judged =
        JudgedTable.ofWords(words.name(), words.kind(), words.codes(), words.labels());
    boolean sound = !mixed || !survey.isMostlyDates();
    boolean categories = judged.role() != Role.MIXED && judged.levelCount() <= MOST_CATEGORIES;
    // Two values have an order of a kind, but 0 beside a stray word is no such column.
    boolean ordered =
        judged.ordered() && (!mixed || judged.levelCount() > 2 || judged.labels().isEmpty());
    // The library leaves out a mixed column itself, with a warning that stays with the result.
    boolean warned = judged.role() == Role.MIXED && !choice.isNamed(survey);
    if (sound && (ordered || (all && (categories || warned)))) {
      kept.add(
          new Entry(
              survey,
              column,
              new Column.Words(words.name(), words.kind(), judged.levels(), List.of())));
    } else if (!mixed) {
      hasText = true;
      choice.skipText(
          survey,
          choice.isNamed(survey)
              ? " and no order; the commands map and dependence take it, or --levels gives it one"
              : "");
    } else if (all && !choice.isNamed(survey)) {
      choice.skipFor(survey, survey.strayCell(grid, layout));
    } else {
      throw survey.strayCell(grid, layout);
    }
  }

  private void keepInformative(List<Entry> kept, Table table) {
    for (Entry entry : List.copyOf(kept)) {
      if (!choice.isNamed(entry.survey) && countsRows(entry.column)) {
        drop(entry, "only counts the rows", kept);
      } else if (isConstant(entry.judged, table.with(List.of(entry.judged)))) {
        drop(entry, "is constant", kept);
      }
    }
    // Scales in words are used unasked only where there is nothing else to analyse.
    List<Entry> scales = kept.stream().filter(this::isUnaskedScale).toList();
    if (kept.size() - scales.size() >= 2) {
      kept.removeAll(scales);
      scales.forEach(
          entry -> choice.skipText(entry.survey, "; they have an order, so --columns may name it"));
    }
    Table varying = judged(kept, table);
    if (selection.dropMissing() && varying.completeRows() >= FEWEST_ROWS) {
      for (Entry entry : List.copyOf(kept)) {
        if (isConstant(entry.judged, varying)) {
          drop(entry, "is constant in the rows that have no missing value", kept);
        }
      }
    }
  }

  private boolean isUnaskedScale(Entry entry) {
    // Two floors such as 18+ and 21+ are bands, not two plain words.
    boolean floors =
        entry.survey.content() == Content.TWO_WORDS
            && entry.column instanceof Column.Words words
            && words.labels().stream().allMatch(label -> label.matches(".*\\d.*\\+"));
    return (entry.survey.content() == Content.TEXT || floors)
        && entry.column.kind() != ColumnKind.ORDERED
        && !choice.isNamed(entry.survey);
  }

  private void drop(Entry entry, String reason, List<Entry> kept) {
    choice.skip(entry.survey, reason);
    kept.remove(entry);
  }

  private static Table judged(List<Entry> entries, Table table) {
    return table.with(entries.stream().map(Entry::judged).toList());
  }

  private static boolean countsRows(Column column) {
    return column instanceof Column.Reals reals && RoleInference.countsRows(reals.values());
  }

  private static boolean isConstant(Column column, Table table) {
    int first = -1;
    for (int row = 0; row < table.rows(); row++) {
      if (table.isComplete(row)) {
        first = first < 0 ? row : first;
        if (!column.ties(first, row)) {
          return false;
        }
      }
    }
    return true;
  }

  private void checkMissing(List<Entry> kept, Table table) {
    List<String> counts = new ArrayList<>();
    for (Entry entry :
        kept.stream().sorted((a, b) -> a.survey.position() - b.survey.position()).toList()) {
      ColumnSurvey survey = entry.survey;
      if (survey.missing() > 0 && !selection.dropMissing()) {
        throw new InputException(
            "column "
                + Wording.quote(survey.name())
                + " has a missing value on "
                + grid.place(survey.firstMissingLine())
                + "; --missing drop leaves such rows out");
      }
      long gaps =
          entry.judged instanceof Column.Words
              ? table.rows() - judged(List.of(entry), table).completeRows()
              : survey.missing();
      if (gaps > 0 && selection.dropMissing()) {
        counts.add(Wording.grouped(gaps) + " in " + Wording.quote(survey.name()));
      }
    }
    if (counts.isEmpty()) {
      return;
    }
    int complete = judged(kept, table).completeRows();
    String cause = " missing values (" + Wording.list(counts) + ")";
    if (complete < FEWEST_ROWS && selection.use() == Use.RANKS) {
      throw new InputException(
          "at least 3 complete rows are needed, and"
              + cause
              + " leave "
              + complete
              + "; leave out the sparse columns with --exclude");
    }
    notes.accept(
        "Dropped "
            + Wording.grouped(table.rows() - complete)
            + " of "
            + Wording.count(table.rows(), "row")
            + " for"
            + cause
            + ".");
  }
}
