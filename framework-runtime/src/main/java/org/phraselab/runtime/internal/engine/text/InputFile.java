package org.phraselab.runtime.internal.engine.text;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;

/**
 * A text on this machine.
 *
 * @param name what the user wrote: a path or a URL
 * @param encoding the encoding that was set for this file alone
 */
public record InputFile(Path path, String name, Optional<String> encoding) {
  /** A file that is known by its path. */
  public static InputFile of(Path path) {
    return new InputFile(path, path.toString(), Optional.empty());
  }

  public static String names(List<InputFile> files) {
    return files.stream().map(InputFile::name).collect(Collectors.joining(" + "));
  }
}
