package org.jointdep.table;

import java.nio.charset.StandardCharsets;
import java.util.List;
import org.jointdep.InputException;

/** What a file is, judged by its first bytes and never by its name. */
enum FileKind {
  TEXT("text"),
  WORKBOOK("xlsx"),
  PARQUET("Parquet"),
  SPSS("SPSS"),
  STATA("Stata"),
  SAS("SAS"),
  SAS_TRANSPORT("SAS transport");

  /** How many bytes {@link #of} wants. */
  static final int HEAD = 1024;

  private static final String SAS_START = "\0".repeat(12) + "\u00c2\u00ea\u0081";

  private static final String[][] UNSUPPORTED = {
    {"\u00d0\u00cf\u0011\u00e0", "an old Excel file (xls) or a workbook with a password"},
    {"BZh91AY", "compressed with bzip2"},
    {"\u00fd7zXZ", "compressed with xz"},
    {"(\u00b5/\u00fd", "compressed with zstd"},
    {"PARE\u0015", "an encrypted Parquet file"},
    {"ARROW1\0", "an Arrow file"},
    {"%PDF-", "a PDF file"},
    {"[\u00c6\u00d3\u00f2", "an SPSS file in EBCDIC"},
    {"\u00c1\u00e2\u00c3\u00c9\u00c9@\u00e2\u00d7\u00e2\u00e2", "an SPSS portable file (por)"},
    {SAS_START + "c", "a SAS catalog of formats (sas7bcat)"},
    {"**COMPRESSED** **COMPRESSED**", "a SAS file from PROC CPORT"},
    {"X\n\0\0\0", "an R data file"},
    {"RDX3\n", "an R data file"},
    {"<?xml", "XML"},
    {"<!DOCTYPE", "a web page"},
    {"<!doctype", "a web page"},
    {"<html", "a web page"},
  };

  private final String title;

  FileKind(String title) {
    this.title = title;
  }

  String title() {
    return title;
  }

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
    if (start.startsWith("$FL2@") || start.startsWith("$FL3@")) {
      return SPSS;
    }
    if (start.startsWith("ENCRYPTEDSAV", 8)) {
      throw new InputException("the SPSS file is encrypted; save it without a password");
    }
    // An older Stata file starts with its release, its byte order and a 1.
    if (start.startsWith("<stata_dta>") || start.matches("(?s)[f-s][\1\2]\1.*")) {
      return STATA;
    }
    if (start.startsWith(SAS_START + "`")) {
      return SAS;
    }
    if (start.startsWith(SasTransportFile.HEADER + "LIB")) {
      return SAS_TRANSPORT;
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
