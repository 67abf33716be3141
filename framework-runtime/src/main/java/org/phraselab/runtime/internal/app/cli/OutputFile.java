package org.phraselab.runtime.internal.app.cli;

import com.google.common.io.MoreFiles;
import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import org.phraselab.api.InputException;

/**
 * A file that a command writes. It is drafted under another name and then renamed, so that a
 * failure leaves neither half a file nor a spoiled old one.
 */
final class OutputFile implements Closeable {
  private final Path draft;
  private final Path target;

  private OutputFile(Path draft, Path target) {
    this.draft = draft;
    this.target = target;
  }

  /** Checks, before any work, that the file can be written and is none of the inputs. */
  static OutputFile of(Path file, List<Path> inputs) throws IOException {
    if (Files.isDirectory(file)) {
      throw new InputException(file + " is a folder. Name a file to write.");
    }
    if (file.toString().equals("-")) {
      throw new InputException("'-' is no file to write. Name a file, or /dev/stdout.");
    }
    boolean isStream = file.toString().matches("/dev/(stdout|stderr|fd/\\d+)");
    if (isStream || (Files.exists(file) && !Files.isRegularFile(file))) {
      // A pipe, a device or the file behind an open stream must not be replaced.
      return new OutputFile(file, file);
    }
    Path target = Files.exists(file) ? file.toRealPath() : file.toAbsolutePath();
    for (Path input : inputs) {
      if (Files.exists(input) && Files.exists(target) && Files.isSameFile(input, target)) {
        throw new InputException(file + " is both input and output. Name another file to write.");
      }
    }
    Path draft =
        target.resolveSibling("." + target.getFileName() + "." + ProcessHandle.current().pid());
    MoreFiles.createParentDirectories(target);
    Files.write(draft, new byte[0]);
    draft.toFile().deleteOnExit();
    return new OutputFile(draft, target);
  }

  /** Where to write. */
  Path draft() {
    return draft;
  }

  /** Puts the finished draft in the file's place. */
  void publish() throws IOException {
    if (!draft.equals(target)) {
      Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
    }
  }

  @Override
  public void close() throws IOException {
    if (!draft.equals(target)) {
      Files.deleteIfExists(draft);
    }
  }
}
