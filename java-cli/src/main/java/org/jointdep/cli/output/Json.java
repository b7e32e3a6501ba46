package org.jointdep.cli.output;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.StreamWriteFeature;
import com.fasterxml.jackson.core.util.DefaultIndenter;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import com.fasterxml.jackson.core.util.Separators;
import java.io.IOException;
import java.io.Writer;
import java.util.List;
import org.jointdep.JointDep;
import org.jspecify.annotations.Nullable;

/** Streams one JSON object. A number has the fewest digits that give back its double. */
final class Json {
  /** Writes the members of an object. */
  interface Members {
    void write(Json json) throws IOException;
  }

  private final JsonGenerator out;

  private Json(JsonGenerator out) {
    this.out = out;
  }

  static void write(Answer answer, Writer writer) throws IOException {
    // The JDK's own digits differ between its releases.
    JsonGenerator out =
        JsonFactory.builder()
            .enable(StreamWriteFeature.USE_FAST_DOUBLE_WRITER)
            .build()
            .createGenerator(writer);
    Separators separators =
        Separators.createDefaultInstance()
            .withObjectFieldValueSpacing(Separators.Spacing.AFTER)
            .withArrayEmptySeparator("");
    out.setPrettyPrinter(
        new DefaultPrettyPrinter(separators).withObjectIndenter(new DefaultIndenter("  ", "\n")));
    Json json = new Json(out);
    out.writeStartObject();
    json.put("version", JointDep.version());
    answer.json(json);
    out.writeEndObject();
    out.writeRaw('\n');
    out.flush();
  }

  /** Writes the fields that every command has, as null where one does not apply. */
  void common(
      @Nullable Integer n,
      int d,
      @Nullable List<String> columns,
      @Nullable Integer droppedRows,
      @Nullable Long seed,
      List<String> warnings)
      throws IOException {
    put("n", n);
    put("d", d);
    put("columns", columns);
    put("dropped_rows", droppedRows);
    put("seed", seed);
    put("warnings", warnings);
  }

  /** Writes a number, a string, a boolean, a constant, an array of doubles, a list or an object. */
  void put(String name, @Nullable Object value) throws IOException {
    out.writeFieldName(name);
    value(value);
  }

  void object(String name, Members members) throws IOException {
    put(name, members);
  }

  private void value(@Nullable Object value) throws IOException {
    if (value instanceof Double number && !Double.isFinite(number)) {
      out.writeNull();
    } else if (value instanceof double[] numbers) {
      out.writeStartArray();
      for (double number : numbers) {
        value(number);
      }
      out.writeEndArray();
    } else if (value instanceof List<?> items) {
      out.writeStartArray();
      for (Object item : items) {
        value(item);
      }
      out.writeEndArray();
    } else if (value instanceof Members members) {
      out.writeStartObject();
      members.write(this);
      out.writeEndObject();
    } else if (value instanceof Enum<?> constant) {
      out.writeString(Words.of(constant));
    } else {
      out.writeObject(value);
    }
  }
}
