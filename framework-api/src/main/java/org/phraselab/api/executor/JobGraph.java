package org.phraselab.api.executor;

import java.nio.file.Path;
import java.util.List;

/** The work that an {@link Executor} is given. */
public interface JobGraph {
  /** The jobs, each after its dependencies. Never empty. */
  List<Job> jobs();

  /** How many jobs this process has the memory and threads to {@link Job#run} at once. */
  int localCapacity();

  /** Whether the user asked to hand the jobs over and not wait for them. */
  boolean isDetached();

  /**
   * A folder in the workspace for scripts, logs and job ids, which may not exist yet. Later runs,
   * and those of other processes, get the same one.
   */
  Path folder();
}
