package org.phraselab.runtime.internal.engine.execute;

import java.io.IOException;
import org.phraselab.runtime.internal.engine.graph.Results;
import org.phraselab.runtime.internal.engine.graph.Step;

/** Results to which steps can be added: in a cache, or for one command. */
public interface Store extends Results {
  /**
   * Computes a step whose inputs are done, unless it is there or another process gets there first.
   *
   * @param starting called if and when the work begins
   * @return whether this call did the work
   */
  boolean compute(Step step, Runnable starting) throws IOException;
}
