package org.hoverplan.problem;

/** A plan breaks a constraint of its problem. The message says which, and where. */
public final class IllegalPlanException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  public IllegalPlanException(String message) {
    super(message);
  }
}
