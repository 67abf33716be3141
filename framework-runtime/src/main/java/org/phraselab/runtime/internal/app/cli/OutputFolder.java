package org.phraselab.runtime.internal.app.cli;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Path;
import org.phraselab.runtime.internal.engine.files.Draft;

/** A folder that a command writes. It appears whole or not at all, and replaces nothing. */
final class OutputFolder implements Closeable {
  private final Draft draft;

  private OutputFolder(Draft draft) {
    this.draft = draft;
  }

  /** Checks, before any work, that the folder is new or empty. */
  static OutputFolder of(Path folder) throws IOException {
    return new OutputFolder(Draft.ofFolder(folder));
  }

  /** Where to write. */
  Path draft() {
    return draft.path();
  }

  /** Puts the finished draft in place. */
  void publish() throws IOException {
    draft.publish();
  }

  @Override
  public void close() {
    draft.close();
  }
}
