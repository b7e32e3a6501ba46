package org.jointdep;

/**
 * Data, an option or the size of a job that jointdep cannot accept. The message is one line for the
 * end user: it names the cause and, where there is one, the remedy.
 */
public final class InputException extends IllegalArgumentException {
  private static final long serialVersionUID = 1L;

  /**
   * Creates the exception.
   *
   * @param message the cause and the remedy, on one line
   */
  public InputException(String message) {
    super(message);
  }
}
