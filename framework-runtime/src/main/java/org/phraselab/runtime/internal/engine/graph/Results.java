package org.phraselab.runtime.internal.engine.graph;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;

/** Where the results of steps are. */
public interface Results {
  /** The folder of a step that is done. */
  Optional<Path> folderOf(Step step) throws IOException;

  /** Computes a step with its inputs now, where that is possible, and says whether it was. */
  default boolean computeNow(Step step) throws IOException {
    return false;
  }
}
