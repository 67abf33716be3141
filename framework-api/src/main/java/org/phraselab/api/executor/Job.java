package org.phraselab.api.executor;

import java.util.List;

/** One step to compute. Running it twice, even at once, does no harm. */
public interface Job {
  /** The kind of step, such as {@code align}, {@code extract}, {@code tune} or {@code decode}. */
  String verb();

  /** What the user sees. It begins with the verb, and may hold any text from a config. */
  String name();

  /** The cache key in hexadecimal digits: the same for the same work in every run. */
  String key();

  /** The jobs of the graph that must be done first. */
  List<Job> dependencies();

  /**
   * Computes the step in this process. A failure is reported to the user, and not thrown.
   *
   * @return whether the step is done
   */
  boolean run();

  /**
   * A program and its arguments that compute the step, from any folder of any machine that shares
   * the file system. It exits with 0 if the step is done, and reports a failure on standard error.
   * It may run only after the dependencies. {@code JAVA_OPTS} reaches its JVM.
   */
  List<String> command(int threads);

  /** Whether the result is in the cache, whoever put it there. */
  boolean isDone();

  /** Reports why the {@link #command} failed, and where its log is. */
  void fail(String cause);

  /** As {@link #fail}, for a command that exited with 2: the mistake is in the user's input. */
  default void failForInput(String cause) {
    fail(cause);
  }
}
