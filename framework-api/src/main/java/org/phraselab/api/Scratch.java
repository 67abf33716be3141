package org.phraselab.api;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Room to work in. Results must not depend on how much of it there is. */
public interface Scratch {
  /** A new, empty folder for temporary files, removed at the latest when the program ends. */
  Path newFolder() throws IOException;

  /** How many bytes of heap one step may fill before it spills to disk. */
  long memoryBudget();

  /** Scratch space under a folder that the caller removes. */
  static Scratch under(Path parent, long memoryBudget) {
    return new Scratch() {
      @Override
      public Path newFolder() throws IOException {
        return Files.createTempDirectory(Files.createDirectories(parent), "scratch");
      }

      @Override
      public long memoryBudget() {
        return memoryBudget;
      }
    };
  }
}
