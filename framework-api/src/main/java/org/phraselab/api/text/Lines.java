package org.phraselab.api.text;

import java.io.Closeable;
import java.io.IOException;
import java.io.Reader;
import java.io.StringReader;
import org.jspecify.annotations.Nullable;
import org.phraselab.api.InputException;

/** An open text, read line by line. */
public interface Lines extends Closeable {
  /** The next line without its line end, or null after the last. */
  @Nullable String next() throws IOException;

  /** The number of the line last read, from 1. */
  long number();

  /** What the user calls this text: its path, or "standard input". */
  String name();

  /** An error about the line last read. */
  default InputException error(String problem) {
    return new InputException(name() + ", line " + number() + ": " + problem);
  }

  /**
   * The unread text as characters, for formats such as XML whose lines may have any length. The
   * texts that {@link TextFiles} opens stream it; this default holds it in memory.
   */
  default Reader remainder() throws IOException {
    StringBuilder text = new StringBuilder();
    for (String line = next(); line != null; line = next()) {
      text.append(line).append('\n');
    }
    return new StringReader(text.toString());
  }
}
