package org.phraselab.runtime.internal.smt.score;

import org.phraselab.api.InputException;

/** A feature threw, or gave a score that it may not. The message names it and what it scored. */
public final class FeatureFailure extends RuntimeException {
  private static final long serialVersionUID = 1;

  public FeatureFailure(ModelFeature feature, Object scored, Throwable cause) {
    super(
        ("The feature '" + feature.name() + "' (" + feature.declared().getClass().getName() + ")")
            + (" failed on \"" + scored + "\": " + describe(cause)),
        cause);
  }

  /** The failure, or an input error if the feature lacks something that the user must give. */
  public static RuntimeException of(ModelFeature feature, Object scored, Throwable cause) {
    return cause instanceof InputException
        ? new InputException(
            "The feature '" + feature.name() + "' cannot score. " + cause.getMessage(), cause)
        : new FeatureFailure(feature, scored, cause);
  }

  private static String describe(Throwable cause) {
    if (cause instanceof IllegalScore) {
      return cause.getMessage() + ". 'phraselab plugins check' finds a small example.";
    }
    StackTraceElement[] trace = cause.getStackTrace();
    return cause + (trace.length == 0 ? "" : " at " + trace[0]);
  }

  /** A breach of the sink's contract. */
  public static final class IllegalScore extends RuntimeException {
    private static final long serialVersionUID = 1;

    private IllegalScore(String message) {
      super(message);
    }

    public static IllegalScore notFinite() {
      return new IllegalScore("it scored NaN or an infinite value, but scores must be finite");
    }

    public static IllegalScore undeclared(int score, int declared) {
      return new IllegalScore(
          "it added to score " + score + ", but scoreNames() declares " + declared);
    }

    public static IllegalScore notSparse(String name) {
      return new IllegalScore("it added to the score '" + name + "', but isSparse() is false");
    }
  }
}
