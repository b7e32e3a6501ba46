package org.jointdep.cli.report;

import java.util.ArrayDeque;
import java.util.Deque;

/**
 * Builds HTML that is also well-formed XML, escaping all text and attribute values.
 *
 * <p>A tag may carry classes, as in {@code "p.note"}. Attributes are names and values in turn.
 */
final class Markup {
  private static final int CONTROL_PICTURES = 0x2400;
  private static final int REPLACEMENT = 0xFFFD;

  private final StringBuilder out = new StringBuilder();
  private final Deque<String> unclosed = new ArrayDeque<>();

  Markup open(String tag, Object... attributes) {
    unclosed.push(start(tag, attributes));
    out.append('>');
    return this;
  }

  Markup close() {
    out.append("</").append(unclosed.pop()).append('>');
    return this;
  }

  Markup element(String tag, String text, Object... attributes) {
    return open(tag, attributes).text(text).close();
  }

  /** An SVG shape or a void HTML element. */
  Markup empty(String tag, Object... attributes) {
    start(tag, attributes);
    out.append("/>");
    return this;
  }

  Markup text(String text) {
    text.codePoints().forEach(this::escape);
    return this;
  }

  /** Appends the project's own source, never anything from a user. */
  Markup verbatim(String source) {
    out.append(source);
    return this;
  }

  Markup section(String id, String heading) {
    return verbatim("\n").open("section", "id", id).element("h2", heading);
  }

  void caution(String warning) {
    open("p.warning").element("b", "Caution. ").text(warning).close();
  }

  /**
   * Whether a character is not allowed in a page, or would change the text around it: a direction
   * override in a name turns a later 0.79 into 97.0.
   */
  static boolean unprintable(int c) {
    return Character.isISOControl(c)
        || Character.getType(c) == Character.SURROGATE
        || (c >= 0x202A && c <= 0x202E)
        || (c >= 0x2066 && c <= 0x2069)
        || (c & 0xFFFE) == 0xFFFE;
  }

  private String start(String tag, Object... attributes) {
    int dot = tag.indexOf('.');
    String name = dot < 0 ? tag : tag.substring(0, dot);
    out.append('<').append(name);
    if (dot >= 0) {
      attribute("class", tag.substring(dot + 1).replace('.', ' '));
    }
    for (int k = 0; k < attributes.length; k += 2) {
      attribute(attributes[k], attributes[k + 1]);
    }
    return name;
  }

  private void attribute(Object name, Object value) {
    out.append(' ').append(name).append("=\"");
    text(value.toString());
    out.append('"');
  }

  private void escape(int c) {
    switch (c) {
      case '&' -> out.append("&amp;");
      case '<' -> out.append("&lt;");
      case '>' -> out.append("&gt;");
      case '"' -> out.append("&quot;");
      case '\t', '\n', '\r' -> out.append(' ');
      default ->
          out.appendCodePoint(c < ' ' ? CONTROL_PICTURES + c : unprintable(c) ? REPLACEMENT : c);
    }
  }

  @Override
  public String toString() {
    return out.toString();
  }
}
