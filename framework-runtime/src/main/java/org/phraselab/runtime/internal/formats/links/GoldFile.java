package org.phraselab.runtime.internal.formats.links;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import java.io.IOException;
import java.nio.file.Path;
import org.phraselab.api.align.GoldAlignment;
import org.phraselab.api.text.Lines;
import org.phraselab.runtime.internal.engine.text.TextReader;

/** A file of gold links, and what the user has said about it. */
public record GoldFile(Path path, GoldAlignment.Reading reading) {
  @CanIgnoreReturnValue
  public GoldLinks read(TextReader reader) throws IOException {
    try (Lines lines = reader.open(path)) {
      return new GoldLinks(GoldAlignment.read(lines, reading));
    }
  }
}
