package org.phraselab.runtime.release;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.phraselab.runtime.Program;

/** The fixtures of one release. The README in their folder says how they are made. */
record Release(Path folder) {
  static final Path FIXTURES = Program.ROOT.resolve("framework-runtime/src/test/fixtures");

  static List<Release> all() throws IOException {
    try (Stream<Path> folders = Files.list(FIXTURES)) {
      return folders.filter(Files::isDirectory).sorted().map(Release::new).toList();
    }
  }

  /** The corpus, configs and plugins that the release was given. */
  Path given() {
    return folder.resolve("given");
  }

  /** What the release made of them. */
  Path written() {
    return folder.resolve("written");
  }

  /** Its public classes: the API and the library. */
  Path api() {
    return folder.resolve("api.jar");
  }

  @Override
  public String toString() {
    return String.valueOf(folder.getFileName());
  }
}
