package org.phraselab.api.text;

import java.io.IOException;
import java.nio.file.Path;

/**
 * Opens users' text files the way every command does: compressed or not, in any common encoding,
 * with any line ends, and with errors that name file and line. Ask for it in a constructor.
 */
@FunctionalInterface
public interface TextFiles {
  /** Opens a file or a named pipe. */
  Lines open(Path file) throws IOException;
}
