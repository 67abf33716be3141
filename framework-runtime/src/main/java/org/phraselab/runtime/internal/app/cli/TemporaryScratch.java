package org.phraselab.runtime.internal.app.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.phraselab.api.Scratch;
import org.phraselab.runtime.internal.engine.files.FileTrees;
import org.slf4j.LoggerFactory;

/** Room in the system's temporary folder, removed at the end of the command or on Ctrl-C. */
final class TemporaryScratch implements Scratch, AutoCloseable {
  private static final int HEAP_SHARE = 4;

  private @Nullable Path root;
  private boolean closed;

  @Override
  public synchronized Path newFolder() throws IOException {
    if (closed) {
      throw new IOException("The program is ending.");
    }
    if (root == null) {
      root = Files.createTempDirectory("phraselab-");
      Runtime.getRuntime().addShutdownHook(new Thread(this::close));
    }
    return Files.createTempDirectory(root, "scratch");
  }

  @Override
  public long memoryBudget() {
    return Runtime.getRuntime().maxMemory() / HEAP_SHARE;
  }

  @Override
  public synchronized void close() {
    closed = true;
    try {
      if (root != null) {
        FileTrees.delete(root);
      }
    } catch (IOException e) {
      LoggerFactory.getLogger(TemporaryScratch.class).warn("Could not remove {}.", root);
    }
  }
}
