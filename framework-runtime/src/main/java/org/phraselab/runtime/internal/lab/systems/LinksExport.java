package org.phraselab.runtime.internal.lab.systems;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.IntFunction;
import org.phraselab.api.corpus.AlignedCorpus;

/**
 * Writes a prepared training text and its word links as three text files with a line for each pair.
 */
public final class LinksExport {
  private LinksExport() {}

  /** Writes {@code source}, {@code target} and {@code links} into a folder. */
  public static void write(AlignedCorpus corpus, Path folder) throws IOException {
    write(folder.resolve("source"), corpus.size(), corpus.source()::sentence);
    write(folder.resolve("target"), corpus.size(), corpus.target()::sentence);
    write(folder.resolve("links"), corpus.size(), corpus::links);
  }

  private static void write(Path file, int lines, IntFunction<Object> line) throws IOException {
    try (Writer out = Files.newBufferedWriter(file)) {
      for (int number = 0; number < lines; number++) {
        out.write(line.apply(number) + "\n");
      }
    }
  }
}
