package org.jointdep.internal.present;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jointdep.internal.describe.Fields;

/**
 * Builds HTML, escaping all text and attribute values.
 *
 * <p>A tag may carry classes, as in {@code "p.note"}. Attributes are names and values in turn.
 */
final class Markup {
  private static final int LONGEST_NAME = 32;

  private final StringBuilder out = new StringBuilder();
  private final Deque<String> unclosed = new ArrayDeque<>();
  private final List<String> columns;
  private final Map<String, String> labels = new HashMap<>();
  private final SortedMap<Integer, String> shortened = new TreeMap<>();

  /** {@code labels} gives the variable labels of some columns, by their names. */
  Markup(List<String> columns, Fields labels) {
    this.columns = columns.stream().map(ColumnNames::printable).toList();
    labels
        .all()
        .keySet()
        .forEach(name -> this.labels.put(ColumnNames.printable(name), labels.string(name)));
  }

  /** A style sheet or script that ships beside this class. */
  static String resource(String name) {
    try (InputStream in = Markup.class.getResourceAsStream(name)) {
      return new String(Objects.requireNonNull(in, name).readAllBytes(), UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  Markup open(String tag, Object... attributes) {
    unclosed.push(start(tag, attributes));
    out.append('>');
    return this;
  }

  Markup close() {
    out.append("</").append(unclosed.pop()).append('>');
    return this;
  }

  Markup closeAll() {
    return unclosed.isEmpty() ? this : close().closeAll();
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

  /** Text, in which each marked name is set apart from the writing direction around it. */
  Markup text(String text) {
    int from = 0;
    for (int open; (open = text.indexOf(ColumnNames.OPEN, from)) >= 0; ) {
      int close = text.indexOf(ColumnNames.CLOSE, open);
      if (close < 0) {
        break;
      }
      escape(text.substring(from, open));
      name(text.substring(open + 1, close));
      from = close + 1;
    }
    escape(text.substring(from));
    return this;
  }

  /** A column's name as a figure shows it. One that is cut ends in its position. */
  String label(String name, int longest) {
    String shown = ColumnNames.printable(name);
    if (ColumnNames.cut(shown, longest).equals(shown)) {
      return shown;
    }
    int position = columns.indexOf(shown) + 1;
    shortened.put(position, shown);
    return ColumnNames.cut(shown, longest - 3) + "[" + position + "]";
  }

  /** Gives the columns' variable labels, and in full the names that were cut. */
  void keyToNames() {
    List<String> labelled = columns.stream().filter(labels::containsKey).toList();
    if (!labelled.isEmpty()) {
      element("h3", "Variable labels").open("ul.names", "id", "labels");
      for (String name : labelled) {
        open("li")
            .element("bdi", name)
            .text(": ")
            .element("bdi", labels.getOrDefault(name, ""))
            .close();
      }
      close();
    }
    if (!shortened.isEmpty()) {
      element("h3", "Shortened names").open("ul.names");
      shortened.forEach(
          (position, name) -> open("li").text("[" + position + "] ").element("bdi", name).close());
      close();
    }
  }

  /** Survey questions often begin alike, so a long name is numbered as well as cut. */
  private void name(String name) {
    boolean cut = name.length() > LONGEST_NAME && columns.contains(name);
    String title = labels.getOrDefault(name, cut ? name : "");
    if (title.isEmpty()) {
      open("bdi");
    } else {
      open("bdi", "title", title, "data-name", name);
    }
    escape(cut ? label(name, LONGEST_NAME) : name);
    close();
  }

  /** Appends the project's own source, or markup in which users' text is escaped already. */
  Markup verbatim(String source) {
    out.append(source);
    return this;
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
    escape(ColumnNames.plain(value.toString()));
    out.append('"');
  }

  private void escape(String text) {
    ColumnNames.printable(text).codePoints().forEach(this::escape);
  }

  private void escape(int c) {
    switch (c) {
      case '&' -> out.append("&amp;");
      case '<' -> out.append("&lt;");
      case '>' -> out.append("&gt;");
      case '"' -> out.append("&quot;");
      default -> out.appendCodePoint(c);
    }
  }

  @Override
  public String toString() {
    return out.toString();
  }
}
