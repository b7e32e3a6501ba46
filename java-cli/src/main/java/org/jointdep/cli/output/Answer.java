package org.jointdep.cli.output;

import java.io.IOException;
import java.util.List;

/** What a command found, in each {@link Format}. */
public abstract class Answer {
  Answer() {}

  /** Returns what a reader should know before quoting the result. */
  public abstract List<String> warnings();

  /** Returns the answer in words, with which the text opens. */
  abstract String summary();

  /** Writes what follows the summary and the warnings. */
  abstract void text(Text text) throws IOException;

  /** Writes the members of the one object. */
  abstract void json(Json json) throws IOException;

  abstract void csv(Csv csv);
}
