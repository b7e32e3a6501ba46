package org.jointdep.internal.judge;

/** Whether a column measures anything, and if not, why. */
public enum Role {
  VARIABLE("varies"),
  EMPTY("has no values"),
  CONSTANT("is constant"),
  /** Numbers with words among them, which are neither ranks nor categories. */
  MIXED("mixes numbers with words"),
  ROW_LABEL("only labels the rows"),
  COUNTER("only counts the rows"),
  SURVEY_TOOL("is the survey tool's own");

  private final String reason;

  Role(String reason) {
    this.reason = reason;
  }

  /** What follows the column's name in a sentence. */
  public String reason() {
    return reason;
  }

  /** Whether the column can be analysed if the caller asks for it. */
  public boolean usable() {
    return this != EMPTY && this != CONSTANT && this != MIXED;
  }
}
