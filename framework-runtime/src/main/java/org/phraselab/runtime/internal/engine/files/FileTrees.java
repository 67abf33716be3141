package org.phraselab.runtime.internal.engine.files;

import java.io.IOException;
import java.nio.file.FileSystemLoopException;
import java.nio.file.FileVisitOption;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.StringJoiner;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Folders with all that is in them. Deleting never follows a symbolic link. */
public final class FileTrees {
  /** The name of the empty files on which processes take locks. */
  public static final String LOCK_FILE = "guard";

  private FileTrees() {}

  /** Whether a file must not be opened: closing it would free this process's locks on it. */
  static boolean isLockFile(Path file) throws IOException {
    return file.endsWith(LOCK_FILE) && Files.isRegularFile(file) && Files.size(file) == 0;
  }

  /** The files under a folder, by their relative paths with forward slashes. */
  public static SortedMap<String, Path> files(Path folder) throws IOException {
    return files(folder, Set.of(), inner -> false);
  }

  /**
   * The same with the files behind symbolic links to folders, as a program that reads them sees.
   */
  public static SortedMap<String, Path> reachable(Path folder) throws IOException {
    return reachable(folder, inner -> false);
  }

  /** The same without some of the folders within. */
  public static SortedMap<String, Path> reachable(Path folder, Predicate<Path> leftOut)
      throws IOException {
    return files(folder, Set.of(FileVisitOption.FOLLOW_LINKS), leftOut);
  }

  private static SortedMap<String, Path> files(
      Path folder, Set<FileVisitOption> options, Predicate<Path> leftOut) throws IOException {
    SortedMap<String, Path> files = new TreeMap<>();
    Files.walkFileTree(
        folder,
        options,
        Integer.MAX_VALUE,
        new SimpleFileVisitor<>() {
          @Override
          public FileVisitResult preVisitDirectory(Path inner, BasicFileAttributes attributes) {
            return !inner.equals(folder) && leftOut.test(inner)
                ? FileVisitResult.SKIP_SUBTREE
                : FileVisitResult.CONTINUE;
          }

          @Override
          public FileVisitResult visitFile(Path file, BasicFileAttributes attributes) {
            if (Files.isRegularFile(file)) {
              StringJoiner name = new StringJoiner("/");
              folder.relativize(file).forEach(part -> name.add(part.toString()));
              files.put(name.toString(), file);
            }
            return FileVisitResult.CONTINUE;
          }

          @Override
          public FileVisitResult visitFileFailed(Path file, IOException e) throws IOException {
            return e instanceof FileSystemLoopException
                ? FileVisitResult.CONTINUE
                : super.visitFileFailed(file, e);
          }
        });
    return files;
  }

  /** The summed sizes of the files under a folder. */
  public static long bytes(Path folder) throws IOException {
    long bytes = 0;
    for (Path file : files(folder).values()) {
      bytes += Files.size(file);
    }
    return bytes;
  }

  /** Copies a file, or what is in a folder. */
  public static void copy(Path from, Path to) throws IOException {
    Path real = from.toRealPath();
    Files.createDirectories(to.resolveSibling(".").normalize());
    try (Stream<Path> all = Files.walk(real)) {
      for (Path entry : all.toList()) {
        Path copy = to.resolve(real.relativize(entry));
        if (Files.isSymbolicLink(entry) && Files.isDirectory(entry)) {
          for (Map.Entry<String, Path> file : reachable(entry).entrySet()) {
            copy(file.getValue(), copy.resolve(file.getKey()));
          }
        } else if (Files.isDirectory(entry)) {
          Files.createDirectories(copy);
        } else if (isLockFile(entry)) {
          Files.createFile(copy);
        } else {
          Files.copy(entry, copy);
        }
      }
    }
  }

  /** Deletes a file or folder if it is there, even while another process does the same. */
  public static void delete(Path root) throws IOException {
    Files.walkFileTree(
        root,
        new SimpleFileVisitor<>() {
          @Override
          public FileVisitResult visitFile(Path file, BasicFileAttributes attributes)
              throws IOException {
            Files.deleteIfExists(file);
            return FileVisitResult.CONTINUE;
          }

          @Override
          public FileVisitResult visitFileFailed(Path file, IOException e) throws IOException {
            if (e instanceof NoSuchFileException) {
              return FileVisitResult.CONTINUE;
            }
            throw e;
          }

          @Override
          public FileVisitResult postVisitDirectory(Path folder, @Nullable IOException e)
              throws IOException {
            Files.deleteIfExists(folder);
            return FileVisitResult.CONTINUE;
          }
        });
  }
}
