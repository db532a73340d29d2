package org.hoverplan.io.internal.fetch;

import org.jspecify.annotations.Nullable;

/** A fault of the network or the server, not of the user. */
final class FetchException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  FetchException(String message) {
    this(message, null);
  }

  FetchException(String message, @Nullable Throwable cause) {
    super(message + " Nothing was saved.", cause);
  }
}
