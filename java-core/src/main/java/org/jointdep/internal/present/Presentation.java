package org.jointdep.internal.present;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.jointdep.InputException;
import org.jointdep.internal.describe.Field;
import org.jointdep.internal.describe.Fields;

/**
 * A result in words, as text and as HTML. The same fields give the same bytes in every locale.
 *
 * <p>A caller may add {@code _source} (the input's name), {@code _command} (the words of a command
 * that repeats the run), {@code _reading} (those of its flags that say how to read the file),
 * {@code _labels} (variable labels, by column) and {@code _notes} (on reading the table). Text also
 * heeds {@code _rows} or {@code _all_rows} (of a ranking), {@code _digits} (decimals in tables),
 * {@code _width} and {@code _details}.
 */
public final class Presentation {
  private Presentation() {}

  /** The answer in a sentence or a few. */
  public static String summary(Fields result) {
    return ColumnNames.plain(answer(result).summary());
  }

  /** Adds its sentence to a result, and to each result inside it. */
  public static Fields summarized(Fields fields) {
    fields.all().values().stream()
        .filter(field -> field.type() == Field.Type.OBJECT)
        .forEach(field -> summarized(field.members()));
    if (fields.isResult()) {
      fields.string("summary", summary(fields));
    }
    return fields;
  }

  /** The first row of a table of sub-vectors, in a phrase. */
  public static String subset(Fields table) {
    return ColumnNames.plain(new SubsetRow(table, 0).phrase());
  }

  /** The answer and a screen of numbers, with no control character but the ends of lines. */
  public static String text(Fields result, Dialect dialect) {
    return write(result, new TextDocument(result, dialect));
  }

  /** A whole page, which needs no other file and no network. */
  public static String html(Fields result, Dialect dialect) {
    return write(result, HtmlDocument.page(result, dialect));
  }

  /** A short piece of HTML for a notebook's cell, with no script and no row of the data. */
  public static String notebook(Fields result, Dialect dialect) {
    return write(result, HtmlDocument.fragment(result, dialect));
  }

  /** The call that answers the result's doubts about its rows, or "" if it has none. */
  public static String nextCall(Fields result, Dialect dialect) {
    return new NextCall(result, dialect).line();
  }

  /** Writes the page. A failed or interrupted call leaves any previous file as it was. */
  public static void save(Fields result, Dialect dialect, Path file) throws IOException {
    byte[] page = html(result, dialect).getBytes(UTF_8);
    WholeFile.write(file, out -> out.write(page));
  }

  private static String write(Fields result, Document document) {
    Answer answer = answer(result);
    document.answer(answer.summary());
    // A warning that belongs to one part waits for that part's numbers.
    List<String> ofParts =
        answer.parts().stream().flatMap(part -> part.strings("warnings").stream()).toList();
    for (String warning : result.strings("warnings")) {
      if (ofParts.stream().filter(warning::equals).count() != 1) {
        document.warn(warning);
      }
    }
    String call = nextCall(result, document.dialect);
    if (!call.isEmpty()) {
      document.paragraph("If that is so, make this call:");
      document.code(call);
    }
    answer.write(document);
    document.warn(result);
    Provenance.write(document, result);
    return document.finish();
  }

  private static Answer answer(Fields result) {
    return switch (result.kind()) {
      case "auk" -> new AreaAnswer(result);
      case "index" -> new IndexAnswer(result);
      case "test" -> new TestAnswer(result);
      case "subsets" -> new SubsetsAnswer(result);
      case "curves" -> new CurvesAnswer(result);
      case "analyze" -> new AnalysisAnswer(result);
      case "dependence" -> new DependenceAnswer(result);
      case "map" -> new MapAnswer(result);
      case "monotone_fit" -> new FitAnswer(result);
      case "null", "null_quantiles" -> new NullAnswer(result);
      case "phi" -> new PhiAnswer(result);
      default -> throw new InputException("There is no result of kind '" + result.kind() + "'.");
    };
  }
}
