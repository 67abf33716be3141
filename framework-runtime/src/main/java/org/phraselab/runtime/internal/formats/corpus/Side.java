package org.phraselab.runtime.internal.formats.corpus;

import java.nio.file.Path;
import java.util.Locale;

/** One language of a parallel text. */
public enum Side {
  SOURCE,
  TARGET;

  /** The side's name in configs and messages. */
  public String key() {
    return name().toLowerCase(Locale.ROOT);
  }

  public Path corpusFile(Path folder) {
    return folder.resolve(key() + ".corpus");
  }
}
