package org.phraselab.runtime.internal.app.cli;

import com.beust.jcommander.Parameter;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.phraselab.runtime.internal.engine.text.Remedy;
import org.phraselab.runtime.internal.engine.text.TextReader;

/** The options of every command that reads text outside an experiment. */
final class TextOptions {
  @Parameter(
      names = "--encoding",
      description = "NAME: The encoding of input that is not UTF-8 and has no byte-order mark.")
  private @Nullable String encoding;

  @Parameter(
      names = "--replace-invalid",
      description = "Replaces stray bytes by U+FFFD instead of stopping.")
  private boolean replaceInvalid;

  TextReader reader() {
    return new TextReader(Optional.ofNullable(encoding), replaceInvalid, Remedy.FLAGS);
  }
}
