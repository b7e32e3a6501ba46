package org.jointdep.table;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.jointdep.InputException;
import org.jointdep.table.ColumnSurvey.Content;

/**
 * Decides which columns are used. One that cannot be is an error if the user named it, and is
 * otherwise skipped with a note.
 */
final class ColumnChoice {
  private static final int FEWEST_ROWS = 3;

  private final Grid grid;
  private final Layout layout;
  private final Selection selection;
  private final Consumer<String> notes;
  private final boolean named;
  private final List<Integer> positions = new ArrayList<>();
  private final List<String> skipped = new ArrayList<>();

  ColumnChoice(Grid grid, Layout layout, Selection selection, Consumer<String> notes) {
    this.grid = grid;
    this.layout = layout;
    this.selection = selection;
    this.notes = notes;
    named = !selection.columns().isEmpty();
    Names names = new Names("column", layout.names());
    if (selection.use() == Selection.Use.NUMBERS) {
      selection.columns().forEach(column -> positions.add(names.find(column)));
      return;
    }
    if (named) {
      positions.addAll(names.findAll(selection.columns()));
    } else {
      IntStream.range(0, layout.width()).forEach(positions::add);
    }
    Set<Integer> seen = new HashSet<>();
    for (int position : positions) {
      if (!seen.add(position)) {
        throw new InputException(
            "--columns names " + Phrases.quote(layout.names().get(position)) + " twice");
      }
    }
    positions.removeAll(new HashSet<>(names.findAll(selection.exclude())));
  }

  /** Returns the columns that are worth converting. */
  List<ColumnSurvey> usable(List<ColumnSurvey> surveys) {
    int first = 0;
    while (first < surveys.size() && isVoid(surveys.get(first))) {
      first++;
    }
    List<ColumnSurvey> usable = new ArrayList<>();
    for (int position : positions) {
      ColumnSurvey survey = surveys.get(position);
      String heading = layout.headings().get(position);
      boolean unnamedFirst = position == first && layout.hasHeader() && heading.isEmpty();
      if (!named && (unnamedFirst || RowLabels.isLabelName(heading))) {
        skip(survey.name(), "only labels the rows");
      } else if ((named || !isVoid(survey)) && isUsable(survey)) {
        usable.add(survey);
      }
    }
    return usable;
  }

  /** A margin or a trailing separator, which is not worth a note. */
  private boolean isVoid(ColumnSurvey survey) {
    return layout.headings().get(survey.position()).isEmpty()
        && survey.content() == Content.NOTHING;
  }

  private boolean isUsable(ColumnSurvey survey) {
    Content content = survey.content();
    if (content == Content.MIXED) {
      throw survey.strayCell(grid, layout);
    }
    if (content == Content.NOTHING) {
      skip(survey.name(), "has no values");
      return false;
    }
    if (survey.examples().startsWith("'=") && grid.separator() == Grid.NO_SEPARATOR) {
      throw new InputException(
          "column "
              + Phrases.quote(survey.name())
              + " holds formulas whose results are not saved;"
              + " open the workbook in a spreadsheet program and save it, or use --exclude");
    }
    if (selection.use() == Selection.Use.NUMBERS && content != Content.NUMBERS) {
      skip(survey.name(), "must hold numbers, not " + survey.examples());
    }
    if (content == Content.TEXT) {
      skip(survey.name(), "holds text with more than two values (" + survey.examples() + ")");
    }
    return content != Content.TEXT;
  }

  /** Returns the table without the columns that only their values give away. */
  Table informative(Table table) {
    if (selection.use() == Selection.Use.NUMBERS) {
      return table;
    }
    List<Column> kept = new ArrayList<>();
    for (Column column : table.columns()) {
      if (!named && RowLabels.countsRows(column)) {
        skip(column.name(), "only counts the rows");
      } else if (isConstant(column, new Table(List.of(column), table.rows()))) {
        skip(column.name(), "is constant");
      } else {
        kept.add(column);
      }
    }
    Table varying = new Table(List.copyOf(kept), table.rows());
    if (selection.dropMissing() && varying.completeRows() >= FEWEST_ROWS) {
      for (Column column : varying.columns()) {
        if (isConstant(column, varying)) {
          skip(column.name(), "is constant in the rows that have no missing value");
          kept.remove(column);
        }
      }
    }
    if (kept.size() < 2) {
      throw tooFewColumns(kept.size());
    }
    return new Table(kept, table.rows());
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

  private InputException tooFewColumns(int count) {
    String cause = "";
    if (layout.width() == 1 && grid.separator() != Grid.NO_SEPARATOR) {
      cause = "; if the file has more, name the character between them with --separator";
    } else if (!skipped.isEmpty()) {
      cause = ": " + Phrases.list(skipped);
    }
    return new InputException(
        "at least 2 usable columns are needed, and there "
            + (count == 1 ? "is 1" : "are none")
            + cause);
  }

  private void skip(String name, String reason) {
    if (named) {
      throw new InputException("column " + Phrases.quote(name) + " " + reason);
    }
    skipped.add(Phrases.quote(name) + " " + reason);
    notes.accept("Skipped column " + Phrases.quote(name) + ", which " + reason + ".");
  }
}
