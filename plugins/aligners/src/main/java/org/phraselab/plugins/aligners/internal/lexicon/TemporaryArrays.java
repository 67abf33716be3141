package org.phraselab.plugins.aligners.internal.lexicon;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.phraselab.api.Scratch;
import org.phraselab.api.kit.ArrayFile;
import org.slf4j.LoggerFactory;

/** A file of arrays that gives its disk space back when it is closed. */
final class TemporaryArrays implements Closeable {
  private static final String KIND = "alignment-scratch";

  private final Path file;
  private final ArrayFile.Writer writer;

  TemporaryArrays(Scratch scratch) throws IOException {
    file = scratch.newFolder().resolve("arrays");
    writer = ArrayFile.create(file, KIND, 1);
  }

  ArrayFile.Writer writer() {
    return writer;
  }

  /** Ends the writing, and maps the file. */
  ArrayFile finish() throws IOException {
    writer.finish();
    return ArrayFile.open(file, KIND, 1);
  }

  @Override
  public void close() throws IOException {
    try (writer) {
      // Emptied first: a deleted file would hold its space until the collector unmaps it.
      Files.delete(Files.write(file, new byte[0]));
    } catch (IOException e) {
      LoggerFactory.getLogger(TemporaryArrays.class).debug("{} stays until the end", file, e);
    }
  }
}
