package org.phraselab.runtime;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.Collections;
import java.util.Comparator;
import org.phraselab.runtime.internal.engine.files.FileTrees;

/** Spoils stored files. */
public final class Damage {
  private Damage() {}

  /** The largest file under a folder, other than its seal. */
  public static Path largestFile(Path folder) throws IOException {
    return Collections.max(
        FileTrees.files(folder).values().stream()
            .filter(file -> !file.endsWith("phraselab.manifest"))
            .toList(),
        Comparator.comparingLong(file -> file.toFile().length()));
  }

  /** Flips a bit in the middle of a file, and sets its time back. */
  public static void flipBit(Path file) throws IOException {
    FileTime time = Files.getLastModifiedTime(file);
    byte[] bytes = Files.readAllBytes(file);
    bytes[bytes.length / 2] ^= 1;
    Files.write(file, bytes);
    Files.setLastModifiedTime(file, time);
  }
}
