package org.jointdep.table;

import com.fasterxml.aalto.stax.InputFactoryImpl;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.util.HexFormat;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.jointdep.InputException;
import org.jointdep.internal.judge.Wording;

/**
 * One part of a workbook, as a stream of tags. Namespaces are ignored, so strict files read alike.
 */
final class Xml implements Closeable {
  private static final int ESCAPE = "_x000D_".length();

  private final InputStream in;
  private final XMLStreamReader reader;

  Xml(InputStream in) throws IOException {
    this.in = in;
    XMLInputFactory factory = new InputFactoryImpl();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    try {
      reader = factory.createXMLStreamReader(in);
    } catch (XMLStreamException e) {
      in.close();
      throw damaged(String.valueOf(e.getMessage()));
    }
  }

  static InputException damaged(String cause) {
    return new InputException(
        "the file is a zip archive but not an xlsx workbook that jointdep can read ("
            + Wording.oneLine(cause)
            + "); save it again as xlsx or CSV");
  }

  /** Moves to the next tag and returns its name, or "" at the end of {@code parent} or the part. */
  String next(String parent) {
    try {
      while (reader.hasNext()) {
        int event = reader.next();
        if (event == XMLStreamConstants.START_ELEMENT) {
          return reader.getLocalName();
        }
        if (event == XMLStreamConstants.END_ELEMENT && reader.getLocalName().equals(parent)) {
          break;
        }
      }
      return "";
    } catch (XMLStreamException | RuntimeException e) {
      throw damaged(String.valueOf(e.getMessage()));
    }
  }

  /** Moves to the next tag of a name, and returns whether there is one. */
  boolean find(String name) {
    String tag = next("");
    while (!tag.isEmpty() && !tag.equals(name)) {
      tag = next("");
    }
    return !tag.isEmpty();
  }

  /** Returns an attribute of the current tag, or "". */
  String attribute(String name) {
    for (int i = 0; i < reader.getAttributeCount(); i++) {
      if (reader.getAttributeLocalName(i).equals(name)) {
        return reader.getAttributeValue(i);
      }
    }
    return "";
  }

  boolean isTrue(String name) {
    return attribute(name).equals("1") || attribute(name).equals("true");
  }

  /** Returns a whole attribute, or 0 if it is absent. */
  int integer(String name) {
    String digits = attribute(name);
    return digits.isEmpty() ? 0 : whole(digits);
  }

  static int whole(String digits) {
    try {
      return Integer.parseInt(digits.strip());
    } catch (NumberFormatException e) {
      throw damaged(Wording.quote(digits) + " stands where a whole number should");
    }
  }

  /** Returns the text within the current tag. */
  String text() {
    try {
      return reader.getElementText();
    } catch (XMLStreamException | RuntimeException e) {
      throw damaged(String.valueOf(e.getMessage()));
    }
  }

  /** Returns the runs of text up to the end of a tag, without their phonetic readings. */
  String richText(String parent) {
    StringBuilder text = new StringBuilder();
    boolean phonetic = false;
    for (String tag = next(parent); !tag.isEmpty(); tag = next(parent)) {
      phonetic |= tag.equals("rPh");
      if (tag.equals("t") && !phonetic) {
        text.append(text());
      }
    }
    return unescape(text.toString());
  }

  /** Decodes _x000D_ and the like, by which workbooks write characters that XML cannot hold. */
  static String unescape(String text) {
    StringBuilder plain = new StringBuilder();
    int from = 0;
    for (int at = text.indexOf("_x"); at >= 0; at = text.indexOf("_x", Math.max(from, at + 1))) {
      if (at + ESCAPE <= text.length()
          && text.charAt(at + ESCAPE - 1) == '_'
          && text.substring(at + 2, at + ESCAPE - 1).chars().allMatch(HexFormat::isHexDigit)) {
        plain
            .append(text, from, at)
            .append((char) HexFormat.fromHexDigits(text, at + 2, at + ESCAPE - 1));
        from = at + ESCAPE;
      }
    }
    return from == 0 ? text : plain.append(text, from, text.length()).toString();
  }

  @Override
  public void close() throws IOException {
    in.close();
  }
}
