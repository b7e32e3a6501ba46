package org.jointdep.table;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.jointdep.InputException;
import org.jointdep.internal.judge.RoleInference;
import org.jointdep.internal.judge.RowDependence;
import org.jointdep.internal.judge.SurveyTools;
import org.jointdep.internal.judge.Wording;
import org.jointdep.table.ColumnSurvey.Content;
import org.jointdep.table.Selection.Use;

/**
 * Decides which columns are worth converting. One that is not is an error if the user named it, and
 * is otherwise skipped with a note.
 */
final class ColumnChoice {
  private static final int MOST_IDENTIFIERS = 3;

  private final Grid grid;
  private final Layout layout;
  private final Use use;
  private final Consumer<String> notes;
  private final boolean chosen;
  private final List<Integer> positions = new ArrayList<>();
  private final Set<Integer> candidates;

  /** The columns that some option names. */
  private final Set<Integer> named = new HashSet<>();

  private final Set<Integer> ruled;
  private final List<String> skipped = new ArrayList<>();
  private boolean dateIndex;

  ColumnChoice(Grid grid, Layout layout, Selection selection, Consumer<String> notes) {
    this.grid = grid;
    this.layout = layout;
    this.notes = notes;
    use = selection.use();
    chosen = !selection.columns().isEmpty();
    Names names = layout.lookUp();
    ruled = new HashSet<>(names.findAll(selection.ruled()));
    if (use == Use.NUMBERS) {
      selection.columns().forEach(column -> positions.add(names.find(column)));
    } else {
      positions.addAll(positions(selection, names));
    }
    named.addAll(chosen ? positions : names.findAll(selection.also()));
    named.addAll(ruled);
    candidates = new HashSet<>(positions);
  }

  private Set<Integer> positions(Selection selection, Names names) {
    Set<Integer> found = new LinkedHashSet<>();
    for (int position :
        chosen
            ? names.findAll(selection.columns())
            : IntStream.range(0, layout.width()).boxed().toList()) {
      if (!found.add(position)) {
        throw new InputException(
            "--columns names " + Wording.quote(layout.names().get(position)) + " twice");
      }
    }
    names.findAll(selection.exclude()).forEach(found::remove);
    found.addAll(names.findAll(selection.also()));
    return found;
  }

  /** Returns whether a column's cells can matter. */
  boolean mayNeed(int position) {
    return candidates.contains(position)
        || RowDependence.isIdentifier(layout.names().get(position), "");
  }

  boolean isNamed(ColumnSurvey survey) {
    return named.contains(survey.position());
  }

  /** Returns whether the user declares the column's order, so that its words do not count. */
  boolean isRuled(ColumnSurvey survey) {
    return ruled.contains(survey.position());
  }

  List<ColumnLoader> loaders(List<ColumnSurvey> surveys, Conventions file) {
    int first = 0;
    while (first < surveys.size() && isVoid(surveys.get(first))) {
      first++;
    }
    // Only an export that still has its label rows is plainly as the tool wrote it.
    Set<String> tools =
        use == Use.RANKS && layout.hasLabelRows()
            ? SurveyTools.ownColumns(layout.names())
            : Set.of();
    List<ColumnSurvey> usable = new ArrayList<>();
    for (int position : positions) {
      ColumnSurvey survey = surveys.get(position);
      String heading = layout.headings().get(position);
      boolean index =
          heading.equals("__index_level_0__")
              || (position == first && layout.hasHeader() && heading.isEmpty());
      dateIndex |= index && survey.holdsTimes();
      if (isNamed(survey) || !isVoid(survey)) {
        if (!isNamed(survey)
            && (index || (use == Use.RANKS && RoleInference.isLabelName(heading)))) {
          skip(survey, "only labels the rows");
        } else if (!isNamed(survey) && tools.contains(survey.name())) {
          skip(survey, "is the survey tool's own");
        } else if (isUsable(survey)) {
          usable.add(survey);
        }
      }
    }
    List<ColumnLoader> loaders = new ArrayList<>();
    for (ColumnSurvey survey : usable) {
      try {
        loaders.add(grid.loader(survey, file, notes));
      } catch (InputException e) {
        // A form's time stamps need not stop a look at its answers.
        if (use != Use.ALL || isNamed(survey) || survey.content() != Content.DATES) {
          throw e;
        }
        skipFor(survey, e);
      }
    }
    return loaders;
  }

  /** Returns loaders for the unused columns that say whom the rows are about. */
  List<ColumnLoader> identifiers(List<ColumnSurvey> surveys, List<ColumnLoader> used) {
    return surveys.stream()
        .filter(survey -> use != Use.NUMBERS && survey.content() != Content.NOTHING)
        .filter(survey -> RowDependence.isIdentifier(survey.name(), survey.examples()))
        .filter(survey -> use == Use.RANKS || used.stream().noneMatch(l -> l.survey.equals(survey)))
        .limit(MOST_IDENTIFIERS)
        .map(ColumnLoader::ofHashes)
        .toList();
  }

  Table.Context context(List<Column> identifiers) {
    return new Table.Context(identifiers, chosen, dateIndex);
  }

  /** A margin or a trailing separator, which is not worth a note. */
  private boolean isVoid(ColumnSurvey survey) {
    return layout.headings().get(survey.position()).isEmpty()
        && survey.content() == Content.NOTHING;
  }

  private boolean isUsable(ColumnSurvey survey) {
    Content content = survey.content();
    if (survey.lacksResults()) {
      throw new InputException(
          "column "
              + Wording.quote(survey.name())
              + " holds formulas whose results are not saved;"
              + " open the workbook in a spreadsheet program, recalculate and save it, or use --exclude");
    }
    if (content == Content.NOTHING && (use != Use.ALL || isNamed(survey))) {
      skip(survey, "has no values");
      return false;
    }
    if (use == Use.NUMBERS && content == Content.MIXED) {
      throw survey.strayCell(grid, layout);
    }
    if (use == Use.NUMBERS && content != Content.NUMBERS) {
      skip(survey, "must hold numbers, not " + survey.examples());
    }
    if (use == Use.RANKS && content == Content.TEXT && !isNamed(survey) && survey.hasManyWords()) {
      skipText(survey, "");
      return false;
    }
    return true;
  }

  void skipText(ColumnSurvey survey, String advice) {
    List<String> labels = grid.valueLabels(survey.position()).stream().limit(3).toList();
    String held = labels.isEmpty() ? "text" : "nominal categories";
    String examples = labels.isEmpty() ? survey.examples() : Wording.quoted(labels);
    skip(survey, "holds " + held + " with more than two values (" + examples + ")" + advice);
  }

  void skip(ColumnSurvey survey, String reason) {
    String name = Wording.quote(survey.name());
    if (isNamed(survey)) {
      throw new InputException("column " + name + " " + reason);
    }
    skipped.add(name + " " + reason);
    notes.accept("Skipped column " + name + ", which " + reason + ".");
  }

  void skipFor(ColumnSurvey survey, InputException fault) {
    skipped.add(String.valueOf(fault.getMessage()));
    notes.accept("Skipped " + Wording.quote(survey.name()) + ": " + fault.getMessage() + ".");
  }

  InputException tooFewColumns(int count, boolean hasText) {
    String cause = "";
    if (layout.width() == 1 && grid.separator() != Grid.NO_SEPARATOR) {
      cause = "; if the file has more, name the character between them with --separator";
    } else if (!skipped.isEmpty()) {
      cause =
          ": "
              + Wording.list(skipped)
              + (hasText ? "; the commands map and dependence take text" : "");
    }
    return new InputException(
        "at least 2 usable columns are needed, and there "
            + (count == 1 ? "is 1" : "are none")
            + cause);
  }
}
