package org.jointdep.lab.fuzz;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import java.util.zip.ZipOutputStream;

/** Seeded ways to spoil a file. */
final class Damage {
  private static final long[] EXTREMES = {
    0,
    1,
    2,
    3,
    7,
    8,
    127,
    128,
    252,
    253,
    255,
    256,
    32_767,
    32_768,
    65_535,
    1 << 20,
    1 << 24,
    Integer.MAX_VALUE,
    Integer.MIN_VALUE,
    -1,
    -2,
    -3,
    1L << 40,
    Long.MAX_VALUE,
    Long.MIN_VALUE
  };

  private static final List<String> CELLS =
      List.of(
          ("1.5|1,5|-2e-3|1e400|9007199254740993|1,234.5|1.234,5|1 234|1'234|(4)|4-|−4|12%|$12|12 kg"
                  + "|Inf|<0.5|>200|<LOD|2024-01-31|31/01/2024|01/02/03|31 Jan 2024|May 5, 2024|9:30 PM"
                  + "|2024-01-31T09:30:15.123456789+01:00|0000-00-00|24:00|18-29|65+|Under 18|(0,10]"
                  + "|$10,000 to $19,999|3 - Sometimes|Poor (1)|Strongly agree|Don't know|yes|NA|?|.."
                  + "|12.3 p|a;b;c|#DIV/0!|１２|٣|😀")
              .split("\\|", -1));

  private static final List<String> VALUES =
      List.of(
          ("|0|1|-1|14|200|2147483647|2147483648|99999999999999999999|1e308|1e999|NaN|A0|A1|XFD1048576"
                  + "|ZZZZZZZ1|A1:XFD1048576|B9:A1|A2:A9|s|b|e|d|n|str|inlineStr|true|hidden|../x|/|_x000D_"
                  + "|_xD800_|&#0;|&amp;|2024-13-45T25:61|[h]:mm|yyyy\\")
              .split("\\|", -1));

  private static final Pattern VALUE = Pattern.compile("(?<==\")[^\"]*|(?<=>)[^<]+");
  private static final Pattern TAG = Pattern.compile("<[^>]*>");

  private final SplittableRandom random;

  Damage(SplittableRandom random) {
    this.random = random;
  }

  /** Flips, overwrites, moves or removes bytes in a few places. */
  byte[] ofBytes(byte[] sound) {
    byte[] file = sound.clone();
    for (int left = 1 + random.nextInt(4); left > 0 && file.length > 16; left--) {
      int at = place(file);
      int length = Math.min(1 + random.nextInt(64), file.length - at);
      switch (random.nextInt(8)) {
        case 0, 1 -> file[at] = (byte) (file[at] ^ (1 << random.nextInt(8)));
        case 2 -> file[at] = (byte) random.nextInt();
        case 3 ->
            System.arraycopy(file, random.nextInt(file.length - length + 1), file, at, length);
        case 4 -> {
          System.arraycopy(file, at + length, file, at, file.length - at - length);
          file = Arrays.copyOf(file, file.length - random.nextInt(2) * length);
        }
        default -> {
          int width = 1 << random.nextInt(4);
          long value = EXTREMES[random.nextInt(EXTREMES.length)];
          boolean big = random.nextInt(4) == 0;
          int start = random.nextBoolean() ? at : at & -width;
          for (int k = 0; k < width && start + k < file.length; k++) {
            file[start + k] = (byte) (value >> (8 * (big ? width - 1 - k : k)));
          }
        }
      }
    }
    return file;
  }

  /** Favours the start, where the dictionary is, and passes over most padding. */
  private int place(byte[] file) {
    int span = random.nextBoolean() ? file.length : Math.min(file.length, 64 << random.nextInt(8));
    int at = random.nextInt(span);
    for (int left = random.nextInt(4) * 20; left > 0 && (file[at] & ~' ') == 0; left--) {
      at = random.nextInt(span);
    }
    return at;
  }

  /** Changes the XML of one part and packs it again, so that the archive itself is sound. */
  byte[] ofWorkbook(byte[] sound) throws IOException {
    Map<String, String> parts = new LinkedHashMap<>();
    try (ZipInputStream zip = new ZipInputStream(new ByteArrayInputStream(sound))) {
      for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
        if (!entry.getName().matches(".*(theme|docProps|Content_Types).*")) {
          parts.put(entry.getName(), new String(zip.readAllBytes(), UTF_8));
        }
      }
    }
    List<String> names = List.copyOf(parts.keySet());
    List<String> sheets = names.stream().filter(name -> name.contains("worksheets/")).toList();
    parts.computeIfPresent(pick(random.nextBoolean() ? sheets : names), (name, xml) -> ofXml(xml));
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
      zip.setLevel(0);
      for (Map.Entry<String, String> part : parts.entrySet()) {
        zip.putNextEntry(new ZipEntry(part.getKey()));
        zip.write(part.getValue().getBytes(UTF_8));
      }
    }
    return bytes.toByteArray();
  }

  private String ofXml(String sound) {
    StringBuilder xml = new StringBuilder(sound);
    for (int left = 1 + random.nextInt(3); left > 0; left--) {
      boolean tags = random.nextInt(4) == 0;
      List<MatchResult> found = (tags ? TAG : VALUE).matcher(xml.toString()).results().toList();
      if (!found.isEmpty()) {
        MatchResult old = pick(found);
        String other = random.nextInt(3) == 0 ? pick(found).group() : tags ? "" : pick(VALUES);
        xml.replace(old.start(), old.end(), other);
      }
    }
    return xml.toString();
  }

  /** Returns a small CSV file, in which each column varies one way to write a cell. */
  byte[] ofCells() {
    List<String> forms = List.of(pick(CELLS), pick(CELLS), pick(CELLS));
    char separator = ",;\t".charAt(random.nextInt(3));
    StringBuilder text = new StringBuilder("a,b,c,d\n".replace(',', separator));
    for (int row = 4 + random.nextInt(12); row > 0; row--) {
      for (String form : forms) {
        text.append('"').append(ofCell(form)).append('"').append(separator);
      }
      text.append(random.nextInt(100)).append('\n');
    }
    return text.toString().getBytes(UTF_8);
  }

  private String ofCell(String form) {
    StringBuilder cell = new StringBuilder(form);
    for (int k = 0; k < cell.length(); k++) {
      if (cell.charAt(k) >= '0' && cell.charAt(k) <= '9' && random.nextInt(6) == 0) {
        cell.setCharAt(k, (char) ('0' + random.nextInt(10)));
      }
    }
    while (random.nextInt(8) == 0) {
      String other = pick(CELLS);
      int from = random.nextInt(other.length());
      String piece = other.substring(from, random.nextInt(from, other.length() + 1));
      int at = random.nextInt(cell.length() + 1);
      int copies = random.nextInt(8) == 0 ? 1 << random.nextInt(10) : 1;
      cell.replace(at, at + random.nextInt(3), piece.repeat(copies));
    }
    return cell.toString();
  }

  <T> T pick(List<T> items) {
    return items.get(random.nextInt(items.size()));
  }
}
