package org.hoverplan.internal;

/** A planner, model or reader failed, and the message names it. */
public final class ProviderFailure extends RuntimeException {
  private static final long serialVersionUID = 1L;

  ProviderFailure(String message, Throwable cause) {
    super(message, cause);
  }
}
