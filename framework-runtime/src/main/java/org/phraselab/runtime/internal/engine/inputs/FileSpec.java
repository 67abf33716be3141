package org.phraselab.runtime.internal.engine.inputs;

import java.net.URI;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/** One file as a config names it. */
public sealed interface FileSpec {
  /** The config file, line and key that name it. */
  String origin();

  /** The encoding that was set for this file or its block. */
  Optional<String> encoding();

  /** The paths of those files that are no downloads. */
  static List<Path> localPaths(List<FileSpec> files) {
    return files.stream()
        .filter(Local.class::isInstance)
        .map(file -> ((Local) file).path())
        .toList();
  }

  /** A file or a pipe. */
  record Local(String origin, Path path, Optional<String> encoding) implements FileSpec {}

  /** A download, with its SHA-256 digest in lower-case hexadecimal. */
  record Remote(String origin, URI url, String sha256, Optional<String> encoding)
      implements FileSpec {}
}
