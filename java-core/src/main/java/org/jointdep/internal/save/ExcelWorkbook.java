package org.jointdep.internal.save;

import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.jointdep.internal.describe.Field;
import org.jointdep.internal.describe.Fields;
import org.jointdep.internal.describe.FlatTable;
import org.jointdep.internal.present.ColumnNames;
import org.jointdep.internal.present.Manuscript;
import org.jointdep.internal.present.Manuscript.Section;
import org.jointdep.internal.present.Manuscript.Span;
import org.jspecify.annotations.Nullable;

/** A result's tables as sheets, with numbers at full precision and text that is never a formula. */
final class ExcelWorkbook {
  private static final int ROWS_IN_MEMORY = 2_000;

  private final Workbook book;
  private final SaveRequest request;
  private final Fields labels;

  /** A sheet that is filled from the top, and written out as it goes. */
  private final class Sheet {
    private final Worksheet sheet;
    private int row;

    Sheet(String name, List<String> headings) throws IOException {
      sheet = book.newWorksheet(name);
      sheet.freezePane(0, 1);
      for (int j = 0; j < headings.size(); j++) {
        String heading = headings.get(j);
        sheet.width(
            j,
            heading.equals("text")
                ? 120
                : heading.matches("(column|label).*|.*_by")
                    ? 26
                    : Math.max(13, Math.min(60, heading.length() + 2)));
        sheet.style(0, j).bold().set();
      }
      add(headings);
    }

    void add(List<? extends @Nullable Object> cells) throws IOException {
      if (row == Worksheet.MAX_ROWS) {
        throw SaveRequest.refusal(
            request.file(),
            "a sheet holds 1,048,576 rows, and this table has more. Save it as .csv.");
      }
      for (int j = 0; j < cells.size(); j++) {
        Object cell = cells.get(j);
        if (cell instanceof String text) {
          // Excel would read _x0041_ as the letter A.
          sheet.value(
              row, j, ColumnNames.printable(text).replaceAll("_(?=x\\p{XDigit}{4}_)", "_x005F_"));
        } else if (cell instanceof Number number) {
          sheet.value(row, j, number);
        } else if (cell instanceof Boolean flag) {
          sheet.value(row, j, flag);
        }
      }
      if (++row % ROWS_IN_MEMORY == 0) {
        sheet.flush();
      }
    }
  }

  private ExcelWorkbook(Workbook book, SaveRequest request, Fields labels) {
    this.book = book;
    this.request = request;
    this.labels = labels;
  }

  static void write(Fields result, SaveRequest request, OutputStream out) throws IOException {
    Workbook book = new Workbook(out, "jointdep", null);
    ExcelWorkbook sheets = new ExcelWorkbook(book, request, result.members("_labels"));
    String main = result.has("pairs") ? "pairs" : result.has("subsets") ? "subsets" : "result";
    sheets.table(main, FlatTable.ofResult(result));
    for (String part : List.of("within", "between", "index", "test")) {
      if (result.members(part).has("_kind")) {
        sheets.table(part, FlatTable.ofResult(result.members(part)));
      }
    }
    sheets.groups(result.members("by"));
    for (String table : List.of("differences", "selected", "interactions", "leads")) {
      if (result.members(table).rows() > 0) {
        sheets.table(table, FlatTable.ofTable(result.members(table)));
      }
    }
    sheets.notes(Manuscript.of(result));
    book.finish();
  }

  private void table(String name, FlatTable table) throws IOException {
    Sheet sheet = new Sheet(name, table.withLabels(labels).headings());
    table.forEachRow(sheet::add);
    sheet.sheet.finish();
  }

  /** The groups share a sheet, since their names may not be fit for sheets. */
  private void groups(Fields maps) throws IOException {
    Sheet sheet = null;
    for (Map.Entry<String, Field> group : maps.all().entrySet()) {
      FlatTable table = FlatTable.ofResult(group.getValue().members()).withLabels(labels);
      sheet = sheet == null ? new Sheet("groups", after("group", table.headings())) : sheet;
      Sheet shared = sheet;
      table.forEachRow(cells -> shared.add(after(group.getKey(), cells)));
    }
    if (sheet != null) {
      sheet.sheet.finish();
    }
  }

  private static <T extends @Nullable Object> List<T> after(T first, List<? extends T> rest) {
    List<T> all = new ArrayList<>(rest);
    all.add(0, first);
    return all;
  }

  private void notes(Manuscript manuscript) throws IOException {
    Sheet sheet = new Sheet("notes", List.of("section", "text"));
    for (Section section : manuscript.sections()) {
      for (String paragraph : section.paragraphs()) {
        sheet.sheet.style(sheet.row, 1).wrapText(true).set();
        sheet.add(
            List.of(
                section.heading(),
                Manuscript.spans(paragraph).stream().map(Span::text).collect(joining())));
      }
    }
    sheet.sheet.finish();
  }
}
