package org.phraselab.runtime;

import java.util.List;

/** Some runs of an experiment failed. The message names each step that failed, and why. */
public final class RunFailedException extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final transient List<RunResult> finished;

  RunFailedException(String message, List<RunResult> finished) {
    super(message);
    this.finished = finished;
  }

  /** The runs that did finish, and are recorded. */
  public List<RunResult> finished() {
    return finished;
  }
}
