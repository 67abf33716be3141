package org.phraselab.runtime.internal.app.cli;

import com.beust.jcommander.Parameter;
import java.io.IOException;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.phraselab.api.InputException;
import org.phraselab.runtime.internal.engine.text.TextReader;
import org.phraselab.runtime.internal.lab.translation.GivenLines;
import org.phraselab.runtime.internal.smt.decode.Prefix;
import org.phraselab.runtime.internal.smt.text.TextProcessor;

/** The options that fix the beginning, or all, of each translation. */
final class PrefixOptions {
  @Parameter(
      names = "--prefixes",
      description = "FILE: Each translation begins with its line of this file.")
  private @Nullable Path prefixes;

  @Parameter(
      names = "--references",
      description = "FILE: Each translation equals its line of this file.")
  private @Nullable Path references;

  /** Opens the file, if one is named. */
  @Nullable GivenLines open(TextReader reader) throws IOException {
    if (prefixes != null && references != null) {
      throw new InputException("Give either --prefixes or --references, not both.");
    }
    Path file = prefixes != null ? prefixes : references;
    return file == null ? null : new GivenLines(reader.open(file));
  }

  Prefix prefix(String line, TextProcessor text) {
    return references == null ? Prefix.of(line, text) : Prefix.whole(line, text);
  }
}
