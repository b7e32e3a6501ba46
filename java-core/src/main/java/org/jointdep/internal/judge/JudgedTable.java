package org.jointdep.internal.judge;

import static org.jointdep.internal.judge.Wording.quote;

import java.util.ArrayList;
import java.util.Collection;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jointdep.ColumnKind;
import org.jointdep.InputException;
import org.jointdep.Missing;
import org.jointdep.Notice;
import org.jointdep.internal.data.DeclaredColumn;
import org.jointdep.internal.data.RankedData;
import org.jointdep.internal.describe.NoticeCode;
import org.jointdep.internal.run.Job;
import org.jointdep.internal.run.Memory;

/** The caller's columns, judged and ranked. Every language's input is judged here alone. */
public final class JudgedTable {
  /** Waking a thread takes longer than ranking fewer cells than this. */
  private static final int PARALLEL_FROM = 4_000;

  /**
   * A table with this many rows or cells may be the sample of one that is read in passes, where no
   * column can be added.
   */
  private static final int SAMPLE_ROWS = 20_000;

  private static final int SAMPLE_CELLS = 500_000;

  /** With fewer rows, categories of one row are to be expected. */
  private static final int FEWEST_ROWS = 20;

  private final List<JudgedColumn> columns;
  private final Map<String, JudgedColumn> byName = new HashMap<>();
  private final Hints hints;

  /** The columns about which nothing is guessed, since the caller gave a rule. */
  private final Set<String> settled;

  private final boolean repeatsDeclared;

  /** The columns to analyse, and a sentence for each reason that others were left out. */
  public record Choice(List<JudgedColumn> columns, List<Notice> warnings) {}

  private JudgedTable(
      List<JudgedColumn> columns, Hints hints, Set<String> settled, boolean repeatsDeclared) {
    this.repeatsDeclared = repeatsDeclared;
    this.settled = settled;
    this.columns = columns;
    this.hints = hints;
    columns.forEach(column -> byName.put(column.name(), column));
  }

  /** Judges columns of equal length, at least one. Only a rule that does not fit is an error. */
  public static JudgedTable of(
      List<DeclaredColumn> columns, List<String> names, Hints hints, Rules rules, Job job) {
    int n = columns.get(0).size();
    int d = columns.size();
    Job ranking = (long) n * d < PARALLEL_FROM ? job.serial() : job;
    if (!Memory.fits(4.0 * n * d + 16.0 * n * Math.min(d, ranking.threads()))) {
      ranking = ranking.serial();
      Memory.require(
          4.0 * n * d + 16.0 * n,
          "Ranking " + Wording.count(n, "row") + " of " + Wording.count(d, "column"),
          "Use fewer rows or columns");
    }
    ColumnTypeInference judge = new ColumnTypeInference(names, rules);
    JudgedColumn[] judged = new JudgedColumn[d];
    ranking.forEach(d, (worker, j) -> judged[j] = judge.column(names.get(j), columns.get(j), job));
    Set<String> ruled = new HashSet<>(rules.unordered());
    ruled.addAll(rules.levels().keySet());
    return new JudgedTable(List.of(judged), hints, ruled, false);
  }

  /**
   * The table in which options can name tick boxes, and the answers that {@link #choose} would
   * split from a column.
   *
   * @param repeatsDeclared whether counts or clusters account for rows that are alike
   */
  public JudgedTable naming(Collection<String> names, boolean repeatsDeclared) {
    List<JudgedColumn> found = new ArrayList<>();
    for (JudgedColumn column : columns) {
      String name = column.name();
      boolean asked =
          names.stream()
              .anyMatch(other -> other.startsWith(name + " - ") && !byName.containsKey(other));
      found.addAll(
          asked ? answers(column, true) : List.of(names.contains(name) ? ticked(column) : column));
    }
    return new JudgedTable(List.copyOf(found), hints, settled, repeatsDeclared);
  }

  private JudgedColumn ticked(JudgedColumn column) {
    if (column.role() != Role.CONSTANT || settled.contains(column.name())) {
      return column;
    }
    int j = columns.indexOf(column);
    List<JudgedColumn> near =
        new ArrayList<>(columns.subList(Math.max(0, j - 1), Math.min(columns.size(), j + 2)));
    near.remove(column);
    return Answers.ticked(column, near);
  }

  private List<JudgedColumn> answers(JudgedColumn column, boolean allowed) {
    if (settled.contains(column.name()) || column.role() == Role.SURVEY_TOOL) {
      return List.of(column);
    }
    boolean whole = rows() < Math.min(SAMPLE_ROWS, SAMPLE_CELLS / columns.size());
    return Answers.split(ticked(column), byName.keySet(), allowed && whole);
  }

  /** The columns as the map and the test read them, which is how their names find them from now. */
  private List<JudgedColumn> asAsked(List<JudgedColumn> candidates, Collection<String> named) {
    List<JudgedColumn> asked = new ArrayList<>();
    KindHints kinds = new KindHints(candidates);
    for (JudgedColumn column : candidates) {
      for (JudgedColumn part : answers(column, !named.contains(column.name()))) {
        asked.add(settled.contains(part.name()) ? part : kinds.noted(part));
      }
    }
    asked.forEach(column -> byName.put(column.name(), column));
    return asked;
  }

  /** Judges one column of text on its own, for a reader that must decide whether to keep it. */
  public static JudgedColumn ofWords(
      String name, ColumnKind kind, int[] codes, List<String> labels) {
    return new ColumnTypeInference(List.of(name), Rules.NONE)
        .column(name, DeclaredColumn.of(kind, codes, labels), Job.on(1));
  }

  /** The number of rows, with or without gaps. */
  public int rows() {
    return columns.get(0).levels().length;
  }

  /** Every column, in the caller's order. */
  public List<JudgedColumn> columns() {
    return columns;
  }

  /** The column that an option names, or an error that lists the names. */
  public JudgedColumn column(String name, String option) {
    JudgedColumn column = byName.get(name);
    if (column == null) {
      throw ColumnTypeInference.unknown(
          option, name, columns.stream().map(JudgedColumn::name).toList());
    }
    return column;
  }

  /**
   * Leaves out the candidates that measure nothing. One that the caller named is used even if it
   * looks like a row label, and is an error if it cannot be. Both of two columns count as named.
   * Tick boxes, and cells that list several answers, become columns of no and yes.
   */
  public Choice choose(List<JudgedColumn> candidates, Collection<String> named) {
    List<JudgedColumn> kept = new ArrayList<>();
    List<JudgedColumn> mixed = new ArrayList<>();
    Map<Role, List<String>> left = new EnumMap<>(Role.class);
    Set<String> own = new HashSet<>(candidates.stream().map(JudgedColumn::name).toList());
    for (JudgedColumn column : asAsked(candidates, named)) {
      boolean wanted = hints.chosen() || columns.size() <= 2 || named.contains(column.name());
      if (wanted && own.contains(column.name())) {
        requireUsable(column);
        kept.add(column);
      } else if (column.role() == Role.VARIABLE) {
        kept.add(column);
      } else {
        left.computeIfAbsent(column.role(), role -> new ArrayList<>()).add(column.name());
        if (column.role() == Role.MIXED) {
          mixed.add(column);
        }
      }
    }
    List<Notice> warnings = new ArrayList<>();
    left.forEach(
        (role, names) ->
            warnings.add(
                NoticeCode.COLUMN_LEFT_OUT.about(
                    names,
                    "Left out "
                        + Wording.columns(names)
                        + (names.size() == 1 ? ", which " : ", each of which ")
                        + role.reason()
                        + ".")));
    warnings.addAll(Remark.warnings(mixed));
    return new Choice(kept, warnings);
  }

  private static void requireUsable(JudgedColumn column) {
    if (!column.role().usable()) {
      String advice =
          switch (column.role()) {
            case MIXED ->
                ". " + String.join(" ", NoticeCode.texts(Remark.warnings(List.of(column))));
            case CONSTANT -> ", so it cannot depend on anything. Leave it out.";
            default -> ". Leave it out.";
          };
      throw new InputException(
          "Column " + quote(column.name()) + " " + column.role().reason() + advice);
    }
  }

  /** Every column on the complete rows, for the functions that need each to have an order. */
  public RankedData ranked(Missing missing, Job job) {
    for (JudgedColumn column : columns) {
      if (column.role() == Role.MIXED) {
        requireUsable(column);
      }
      if (!column.ordered() && column.levelCount() > 2) {
        throw new InputException(
            "Column "
                + quote(column.name())
                + " has "
                + Wording.grouped(column.levelCount())
                + " unordered categories, such as "
                + Wording.quoted(column.labels().subList(0, 3))
                + ", and this function needs an order. dependence_test and dependence_map take"
                + " such columns; if the categories do have an order, give it with levels.");
      }
    }
    return ranked(columns, missing, job);
  }

  /** Some columns on the rows that have a value in all of them. */
  public static RankedData ranked(List<JudgedColumn> used, Missing missing, Job job) {
    for (JudgedColumn column : used) {
      for (Remark remark : column.remarks()) {
        if (missing == Missing.ERROR && remark.after().startsWith(LabelReading.AS_MISSING)) {
          throw new InputException(
              remark.about(List.of(column.name()))
                  + " Set missing to drop to leave such rows out.");
        }
      }
    }
    return RankedData.complete(
        used.stream().map(JudgedColumn::ranks).toList(),
        used.stream().map(JudgedColumn::name).toList(),
        missing,
        job);
  }

  /** How the words of these columns were read: their order, their limits, their gaps. */
  public List<String> notes(List<JudgedColumn> used) {
    return Remark.notes(used);
  }

  /**
   * Reasons to doubt a result.
   *
   * @param used the columns analysed
   * @param allowedFor the strata and the columns given
   * @param droppedRows how many rows were dropped for a gap in any column; 0 if pairs keep theirs
   */
  public List<Notice> warnings(
      List<JudgedColumn> used, List<JudgedColumn> allowedFor, int droppedRows) {
    List<JudgedColumn> all = new ArrayList<>(used);
    all.addAll(allowedFor);
    List<Notice> warnings = Remark.warnings(all);
    warnings.addAll(new RowDependence(columns, used, allowedFor, hints).warnings(droppedRows > 0));
    if (!repeatsDeclared && warnings.stream().noneMatch(NoticeCode.REPEATED_SUBJECTS::is)) {
      warnings.addAll(CopiedRows.warnings(all));
    }
    for (JudgedColumn column : used) {
      int n = column.margin().n();
      // Of two bare vectors, one that counts is more likely a trend's axis than a row label.
      boolean counter = column.role() == Role.COUNTER && columns.size() > 2;
      if (!hints.chosen() && (counter || column.role() == Role.ROW_LABEL)) {
        warnings.add(
            NoticeCode.ROW_NUMBERS.about(
                List.of(column.name()),
                "Column "
                    + quote(column.name())
                    + " seems only to number the rows, so any dependence on it reflects their order."
                    + " Leave it out unless that is the question."));
      } else if (!column.ordered() && n >= FEWEST_ROWS && 2L * column.levelCount() > n) {
        warnings.add(
            NoticeCode.SPARSE_CATEGORIES.about(
                List.of(column.name()),
                "Column "
                    + quote(column.name())
                    + " has "
                    + Wording.grouped(column.levelCount())
                    + " categories in "
                    + Wording.count(n, "row")
                    + ", so its links rest on the few that repeat. If it names the rows or holds"
                    + " free text, leave it out."));
      }
    }
    if (2L * droppedRows > rows()) {
      JudgedColumn worst = all.get(0);
      for (JudgedColumn column : all) {
        worst = column.gaps() > worst.gaps() ? column : worst;
      }
      warnings.add(
          NoticeCode.ROWS_DROPPED.about(
              List.of(worst.name()),
              "Missing values removed "
                  + Wording.grouped(droppedRows)
                  + " of "
                  + Wording.count(rows(), "row")
                  + ", and the rest may not be typical. Column "
                  + quote(worst.name())
                  + " lacks the most, "
                  + Wording.grouped(worst.gaps())
                  + ". Leave out such columns, or let dependence_map use each pair's own rows."));
    }
    return warnings;
  }
}
