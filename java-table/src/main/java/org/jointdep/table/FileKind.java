package org.jointdep.table;

import java.nio.charset.StandardCharsets;
import org.jointdep.InputException;

/** What a file is, judged by its first bytes and never by its name. */
enum FileKind {
  TEXT,
  WORKBOOK;

  /** How many bytes {@link #of} wants. */
  static final int HEAD = 1024;

  private static final String[][] UNSUPPORTED = {
    {"\u00d0\u00cf\u0011\u00e0", "an old Excel file (xls) or a workbook with a password"},
    {"BZh91AY", "compressed with bzip2"},
    {"\u00fd7zXZ", "compressed with xz"},
    {"(\u00b5/\u00fd", "compressed with zstd"},
    {"PAR1\u0015", "a Parquet file"},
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
    {"{\"", "JSON"},
    {"{\n", "JSON"},
    {"[{", "JSON"},
    {"[\n", "JSON"},
  };

  static FileKind of(byte[] head) {
    String start = new String(head, StandardCharsets.ISO_8859_1);
    if (start.startsWith("PK\u0003\u0004")) {
      if (start.contains("opendocument")) {
        throw unsupported("an OpenDocument file");
      }
      return WORKBOOK;
    }
    for (String[] kind : UNSUPPORTED) {
      if (start.startsWith(kind[0])) {
        throw unsupported(kind[1]);
      }
    }
    return TEXT;
  }

  static InputException unsupported(String what) {
    return new InputException(
        "the file is " + what + ", which jointdep cannot read; save it as CSV or plain xlsx");
  }
}
