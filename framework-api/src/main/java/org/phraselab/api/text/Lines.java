package org.phraselab.api.text;

import java.io.Closeable;
import java.io.IOException;
import java.io.Reader;
import java.io.StringReader;
import java.nio.file.NoSuchFileException;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.phraselab.api.Experimental;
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

  /**
   * The names of the files within, if this is an archive of several; {@link #next} then refuses.
   * Notes such as a README are left out. An archive of one file is read as that file.
   */
  @Experimental
  default List<String> members() {
    return List.of();
  }

  /** Opens one of the {@link #members}. */
  @Experimental
  default Lines member(String member) throws IOException {
    throw new NoSuchFileException(name() + " (" + member + ")");
  }

  /**
   * Whether the next line has yet to be written, by a program that may be waiting for an answer. A
   * reader that looks ahead stops here.
   */
  @Experimental
  default boolean isWaiting() throws IOException {
    return false;
  }
}
