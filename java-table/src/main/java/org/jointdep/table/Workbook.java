package org.jointdep.table;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import org.jointdep.internal.judge.Wording;
import org.jspecify.annotations.Nullable;

/**
 * What the sheets of an xlsx file share: their names, their strings and their date formats.
 * Formulas are never parsed, since only their saved results matter.
 */
final class Workbook implements Closeable {
  /** One worksheet, and the part of the archive that holds it. */
  record Sheet(String name, boolean visible, String part) {}

  /** What a number format makes of a number. */
  enum Format {
    NUMBER,
    DATE,
    /** A time of day or a duration, which does not depend on the workbook's first day. */
    CLOCK
  }

  private record Link(String type, String part) {}

  private final ZipFile zip;
  private final List<Sheet> sheets = new ArrayList<>();
  private final List<String> strings = new ArrayList<>();
  private final List<Format> formats = new ArrayList<>();
  private boolean from1904;
  private boolean uncalculated;

  Workbook(Path file) throws IOException {
    zip = new ZipFile(file.toFile());
    try {
      String main = "xl/workbook.xml";
      for (Link link : links("").values()) {
        main = link.type.equals("officeDocument") ? link.part : main;
      }
      if (main.endsWith(".bin") || !Wording.lower(main).contains("workbook")) {
        throw FileKind.unsupported(
            main.endsWith(".bin") ? "a binary workbook (xlsb)" : "a document, not a workbook");
      }
      Map<String, Link> links = links(main);
      readSheets(main, links);
      for (Link link : links.values()) {
        if (link.type.equals("sharedStrings") && entry(link.part) != null) {
          readStrings(link.part);
        } else if (link.type.equals("styles") && entry(link.part) != null) {
          readStyles(link.part);
        }
      }
    } catch (IOException | RuntimeException e) {
      zip.close();
      throw e;
    }
  }

  /** The names of parts are the same in any letter case. */
  private @Nullable ZipEntry entry(String part) {
    ZipEntry entry = zip.getEntry(part);
    return entry != null
        ? entry
        : zip.stream()
            .filter(e -> e.getName().replace('\\', '/').equalsIgnoreCase(part))
            .findFirst()
            .orElse(null);
  }

  /** Opens a part, whose checksum is verified at its end. ZipFile itself never does that. */
  InputStream bytes(String part) throws IOException {
    ZipEntry entry = entry(part);
    if (entry == null) {
      throw Xml.damaged("it has no part " + Wording.quote(part));
    }
    return new CheckedInputStream(zip.getInputStream(entry), new CRC32()) {
      @Override
      public int read(byte[] target, int offset, int length) throws IOException {
        int count = super.read(target, offset, length);
        if (count < 0 && getChecksum().getValue() != entry.getCrc()) {
          throw new ZipException("it is damaged: a checksum does not match");
        }
        return count;
      }
    };
  }

  /** Returns the parts that one part refers to, by their ids. */
  private Map<String, Link> links(String part) throws IOException {
    String folder = part.substring(0, part.lastIndexOf('/') + 1);
    Map<String, Link> links = new HashMap<>();
    try (Xml xml = new Xml(bytes(folder + "_rels/" + part.substring(folder.length()) + ".rels"))) {
      while (xml.find("Relationship")) {
        String type = xml.attribute("Type");
        String target = xml.attribute("Target");
        links.put(
            xml.attribute("Id"),
            new Link(
                type.substring(type.lastIndexOf('/') + 1),
                target.startsWith("/") ? target.substring(1) : folder + target));
      }
    }
    return links;
  }

  private void readSheets(String part, Map<String, Link> links) throws IOException {
    try (Xml xml = new Xml(bytes(part))) {
      for (String tag = xml.next(""); !tag.isEmpty(); tag = xml.next("")) {
        switch (tag) {
          case "workbookPr" -> from1904 |= xml.isTrue("date1904");
          case "calcPr" -> uncalculated = xml.isTrue("fullCalcOnLoad");
          case "sheet" -> {
            Link link = links.get(xml.attribute("id"));
            if (link != null) {
              boolean hidden = Wording.lower(xml.attribute("state")).endsWith("hidden");
              sheets.add(new Sheet(Xml.unescape(xml.attribute("name")), !hidden, link.part));
            }
          }
          default -> {}
        }
      }
    }
    if (sheets.isEmpty()) {
      throw Xml.damaged("it has no sheets");
    }
  }

  private void readStrings(String part) throws IOException {
    try (Xml xml = new Xml(bytes(part))) {
      while (xml.find("si")) {
        strings.add(xml.richText("si"));
      }
    }
  }

  private void readStyles(String part) throws IOException {
    Map<Integer, Format> custom = new HashMap<>();
    try (Xml xml = new Xml(bytes(part))) {
      for (String tag = xml.next(""); !tag.isEmpty(); tag = xml.next("")) {
        if (tag.equals("numFmt")) {
          custom.put(xml.integer("numFmtId"), format(xml.attribute("formatCode")));
        } else if (tag.equals("cellXfs")) {
          for (String inner = xml.next(tag); !inner.isEmpty(); inner = xml.next(tag)) {
            if (inner.equals("xf")) {
              int id = xml.integer("numFmtId");
              formats.add(custom.getOrDefault(id, builtIn(id)));
            }
          }
        }
      }
    }
  }

  /** The formats that ECMA-376 numbers, the East Asian dates included. */
  private static Format builtIn(int id) {
    if ((id >= 18 && id <= 21) || id == 32 || id == 33 || (id >= 45 && id <= 47)) {
      return Format.CLOCK;
    }
    boolean date = (id >= 14 && id <= 22) || (id >= 27 && id <= 36) || (id >= 50 && id <= 58);
    return date ? Format.DATE : Format.NUMBER;
  }

  private static Format format(String code) {
    String letters =
        Wording.lower(code)
            .replaceAll("\"[^\"]*\"|[\\\\_*].|\\[(?![hms]+\\])[^\\]]*\\]|general|standard", "");
    if (letters.contains("y") || letters.contains("d")) {
      return Format.DATE;
    }
    if (letters.contains("h") || letters.contains("s")) {
      return Format.CLOCK;
    }
    return letters.contains("m") ? Format.DATE : Format.NUMBER;
  }

  List<Sheet> sheets() {
    return sheets;
  }

  String string(int index) {
    if (index < 0 || index >= strings.size()) {
      throw Xml.damaged("a cell refers to a string that it does not have");
    }
    return strings.get(index);
  }

  Format format(int style) {
    return style >= 0 && style < formats.size() ? formats.get(style) : Format.NUMBER;
  }

  /** Returns whether dates count from 1904, as old Macs had it. */
  boolean isFrom1904() {
    return from1904;
  }

  /** Returns whether the writer asks for every formula to be computed, having computed none. */
  boolean isUncalculated() {
    return uncalculated;
  }

  @Override
  public void close() throws IOException {
    zip.close();
  }
}
