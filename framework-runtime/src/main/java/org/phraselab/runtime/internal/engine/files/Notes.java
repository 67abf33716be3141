package org.phraselab.runtime.internal.engine.files;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Small files that only save time. Their readers take a lost or torn one for no note at all. */
public final class Notes {
  private static final Logger LOG = LoggerFactory.getLogger(Notes.class);

  private Notes() {}

  public static void tryToWrite(Path file, String text) {
    try {
      Files.writeString(file, text);
    } catch (IOException e) {
      LOG.debug("Could not write {}", file, e);
    }
  }
}
