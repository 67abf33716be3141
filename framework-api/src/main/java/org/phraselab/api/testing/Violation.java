package org.phraselab.api.testing;

import java.util.Arrays;

/** A broken promise. */
final class Violation extends RuntimeException {
  private static final long serialVersionUID = 1;

  Violation(String problem) {
    super(problem);
  }

  /** A failure, with the example on which it happened. */
  static Violation on(Object example, Throwable failure) {
    return new Violation(describe(failure) + "\nExample: " + example);
  }

  /** A violation's message, or else what was thrown and where in the extension. */
  static String describe(Throwable failure) {
    if (failure instanceof Violation) {
      return String.valueOf(failure.getMessage());
    }
    String where =
        Arrays.stream(failure.getStackTrace())
            .filter(frame -> frame.getModuleName() == null)
            .filter(frame -> !frame.getClassName().startsWith("org.phraselab.api."))
            .findFirst()
            .map(frame -> " (" + frame.getFileName() + ":" + frame.getLineNumber() + ")")
            .orElse("");
    return "It threw " + failure + where + ".";
  }
}
