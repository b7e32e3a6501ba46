package org.jointdep.cli.output;

import java.io.IOException;
import java.io.Writer;

/** The forms of output. */
public enum Format {
  TEXT,
  JSON,
  CSV;

  /** Writes an answer. CSV has no place for its warnings. */
  public void write(Answer answer, Writer out) throws IOException {
    switch (this) {
      case TEXT -> Text.write(answer, out);
      case JSON -> Json.write(answer, out);
      case CSV -> Csv.write(answer, out);
    }
  }
}
