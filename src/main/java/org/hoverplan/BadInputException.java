package org.hoverplan;

import com.google.errorprone.annotations.CanIgnoreReturnValue;

/**
 * A fault that the user can mend. The message is complete in itself: it gives the file, the place,
 * the value and the remedy, and names no flag. The command line prints it, then the {@linkplain
 * #commandLineAdvice advice}, and exits with code 2.
 */
public class BadInputException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private String commandLineAdvice = "";

  /** Takes a message that can be shown as it is. */
  public BadInputException(String message) {
    super(message);
  }

  /** Takes a message that can be shown as it is, and keeps the cause's command-line advice. */
  public BadInputException(String message, Throwable cause) {
    super(message, cause);
    if (cause instanceof BadInputException original) {
      commandLineAdvice = original.commandLineAdvice;
    }
  }

  /**
   * Adds a sentence that only someone who types commands can follow, and returns this exception.
   */
  @CanIgnoreReturnValue
  public BadInputException onCommandLine(String advice) {
    commandLineAdvice = advice;
    return this;
  }

  /** The remedy in flags and commands, which the message leaves out; empty if there is none. */
  public String commandLineAdvice() {
    return commandLineAdvice;
  }

  /** The message and the advice, as the command line shows them. */
  public String commandLineMessage() {
    return (getMessage() + " " + commandLineAdvice).strip();
  }
}
