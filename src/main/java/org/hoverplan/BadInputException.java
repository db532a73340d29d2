package org.hoverplan;

/**
 * A fault that the user can mend. The message is complete in itself: it gives the file, the place,
 * the value and the remedy. The command line prints it alone and exits with code 2.
 */
public class BadInputException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  public BadInputException(String message) {
    super(message);
  }

  public BadInputException(String message, Throwable cause) {
    super(message, cause);
  }
}
