package org.jointdep.table;

import java.nio.charset.StandardCharsets;
import java.util.List;
import org.jointdep.InputException;

/** What a file is, judged by its first bytes and never by its name. */
enum FileKind {
  TEXT,
  WORKBOOK,
  PARQUET;

  /** How many bytes {@link #of} wants. */
  static final int HEAD = 1024;

  private static final String[][] UNSUPPORTED = {
    {"\u00d0\u00cf\u0011\u00e0", "an old Excel file (xls) or a workbook with a password"},
    {"BZh91AY", "compressed with bzip2"},
    {"\u00fd7zXZ", "compressed with xz"},
    {"(\u00b5/\u00fd", "compressed with zstd"},
    {"PARE\u0015", "an encrypted Parquet file"},
    {"ARROW1\0", "an Arrow file"},
    {"%PDF-", "a PDF file"},
    {"$FL2@", "an SPSS file"},
    {"<stata_dta>", "a Stata file"},
    {"X\n\0\0\0", "an R data file"},
    {"RDX3\n", "an R data file"},
    {"<?xml", "XML"},
    {"<!DOCTYPE", "a web page"},
    {"<!doctype", "a web page"},
    {"<html", "a web page"},
  };

  static FileKind of(byte[] head) {
    String start = new String(head, StandardCharsets.ISO_8859_1);
    if (start.startsWith("PK\u0003\u0004")) {
      if (start.contains("opendocument")) {
        throw unsupported("an OpenDocument file");
      }
      return WORKBOOK;
    }
    // A Thrift structure follows, whose first field is a 32-bit integer.
    if (start.startsWith("PAR1\u0015")) {
      return PARQUET;
    }
    if (isJson(start)) {
      throw unsupported("JSON");
    }
    for (String[] kind : UNSUPPORTED) {
      if (start.startsWith(kind[0])) {
        throw unsupported(kind[1]);
      }
    }
    return TEXT;
  }

  /** Looks at the first two marks, past a byte-order mark, blanks and the zeros of UTF-16. */
  private static boolean isJson(String start) {
    StringBuilder marks = new StringBuilder();
    for (int i = 0; i < start.length() && marks.length() < 2; i++) {
      char c = start.charAt(i);
      boolean breaks = !marks.isEmpty() && (c == '\n' || c == '\r');
      if (breaks || (c > ' ' && (i > 2 || c < 0x80))) {
        marks.append(breaks ? '\n' : c);
      }
    }
    return List.of("{\"", "{\n", "[{", "[\n", "[[", "[\"").contains(marks.toString());
  }

  static InputException unsupported(String what) {
    return new InputException(
        "the file is "
            + what
            + ", which jointdep cannot read; save it as CSV, plain xlsx or Parquet");
  }
}
