package org.phraselab.api;

/**
 * A mistake in a call, a config or an input. The user sees the message without a stack trace, and
 * the program exits with 2. Say what is wrong, where, and what to do.
 */
public final class InputException extends RuntimeException {
  private static final long serialVersionUID = 1;

  /** A mistake that the message describes in full. */
  public InputException(String message) {
    super(message);
  }

  /** A mistake that surfaced as another exception. */
  public InputException(String message, Throwable cause) {
    super(message, cause);
  }
}
