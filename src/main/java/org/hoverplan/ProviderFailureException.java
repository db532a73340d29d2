package org.hoverplan;

/** A planner, path-loss model or map reader threw or gave a wrong answer. The message names it. */
public final class ProviderFailureException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  ProviderFailureException(String message, Throwable cause) {
    super(message, cause);
  }
}
