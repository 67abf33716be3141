package org.phraselab.api;

import java.io.IOException;

/**
 * Marks an extension that runs a program named in its settings. A stranger's record or model with
 * such an extension needs {@code --trust-plugins}, and its results are outside the promise of the
 * same bytes. The constructor must not run anything.
 */
@Experimental
public interface RunsCommand {
  /**
   * What the program says of its own version, or nothing. It counts in the cache key of each step
   * that uses the extension. This may run a command.
   */
  default String programVersion() throws IOException {
    return "";
  }
}
