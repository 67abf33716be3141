package org.phraselab.api.executor;

import java.io.IOException;
import org.phraselab.api.Component;

/** Runs the steps of an experiment that are not in the cache. */
public interface Executor extends Component {
  /**
   * Runs every job whose dependencies succeed, and returns when none is left; a failed job stops
   * only its dependents. If the graph {@link JobGraph#isDetached() is detached}, it returns as soon
   * as all are handed over.
   */
  void execute(JobGraph graph) throws IOException;

  /**
   * Into how many jobs a step may be cut. Above 1, each test set is decoded in that many shards,
   * and an aligner whose directions are independent trains each in a job of its own.
   */
  default int shards() {
    return 1;
  }

  /** Whether jobs go on after this program has ended, which {@code --detach} needs. */
  default boolean canDetach() {
    return false;
  }

  /**
   * Stops the jobs that run elsewhere. Called from another thread, during {@link #execute}, when
   * the user interrupts the program, which ends as soon as this returns.
   */
  default void cancel() {}

  /**
   * Called in place of {@link #cancel} if this executor {@link #canDetach} and the user's session
   * has dropped (SIGHUP). The jobs are to go on, as after {@code --detach}.
   */
  default void detach() {}
}
