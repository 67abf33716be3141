package org.phraselab.runtime.internal.engine.files;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;

/** Paths as users write them. */
public final class UserPaths {
  private UserPaths() {}

  /**
   * The absolute path without dots. Unlike {@link Path#normalize}, it reads {@code link/..} as the
   * system does: as the folder above the one that the link leads to. Other links are kept.
   */
  public static Path absolute(Path path) {
    Path whole = path.toAbsolutePath();
    Path result = Objects.requireNonNull(whole.getRoot());
    for (Path name : whole) {
      result =
          (name.toString().equals("..") ? behindLink(result) : result).resolve(name).normalize();
    }
    return result;
  }

  private static Path behindLink(Path path) {
    try {
      return Files.isSymbolicLink(path) ? path.toRealPath() : path;
    } catch (IOException e) {
      return path;
    }
  }
}
