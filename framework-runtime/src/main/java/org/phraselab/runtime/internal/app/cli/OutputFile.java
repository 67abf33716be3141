package org.phraselab.runtime.internal.app.cli;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.phraselab.api.InputException;
import org.phraselab.runtime.internal.engine.files.Draft;
import org.phraselab.runtime.internal.engine.files.WriteFailure;
import org.phraselab.runtime.internal.engine.text.Packing;

/** A file that a flag names for output. Unless it is a pipe or a device, it is a {@link Draft}. */
final class OutputFile implements Closeable {
  private final Path file;
  private final Optional<Draft> draft;

  private OutputFile(Path file, Optional<Draft> draft) {
    this.file = file;
    this.draft = draft;
  }

  /** Checks, before any work, that the file can be written and replaces nothing that is in use. */
  static OutputFile of(Path file, List<Path> inputs) throws IOException {
    if (Files.isDirectory(file)) {
      throw new InputException(file + " is a folder. Name a file to write.");
    }
    if (file.toString().equals("-")) {
      throw new InputException("'-' is no file to write. Name a file, or /dev/stdout.");
    }
    boolean packed = Packing.of(file).isPresent();
    boolean isStream = file.toString().matches("/dev/(stdout|stderr|fd/\\d+)");
    if (isStream || (Files.exists(file) && !Files.isRegularFile(file))) {
      // A pipe, a device or the file behind an open stream must not be replaced.
      if (packed) {
        throw new InputException(
            file
                + " is a pipe or a device, and gets plain text. Give it a name that promises no compression.");
      }
      return new OutputFile(file, Optional.empty());
    }
    if (isSame(file, Path.of("/dev/stdin")) || inputs.stream().anyMatch(in -> isSame(file, in))) {
      throw new InputException(file + " is both input and output. Name another file to write.");
    }
    if (isSame(file, Path.of("/dev/stdout"))) {
      throw new InputException(file + " also takes standard output. Name another file to write.");
    }
    return new OutputFile(file, Optional.of(Draft.ofFile(file)));
  }

  /** Writes and publishes a text. */
  static void write(Path file, String text) throws IOException {
    try (OutputFile output = of(file, List.of())) {
      output.fill(draft -> Files.writeString(draft, text));
      output.publish();
    }
  }

  private static boolean isSame(Path file, Path other) {
    try {
      return Files.exists(file) && Files.isSameFile(file, other);
    } catch (IOException e) {
      return false;
    }
  }

  /** Where to write. */
  Path draft() {
    return draft.map(Draft::path).orElse(file);
  }

  /** Writes to the draft, such that a failure to write names the file. */
  void fill(Draft.Content content) throws IOException {
    WriteFailure.naming(file, () -> content.writeTo(draft()));
  }

  /** Puts the finished draft in the file's place, compressed if its name says so. */
  void publish() throws IOException {
    Optional<Packing> packing = Packing.of(file);
    if (packing.isPresent()) {
      fill(packing.get()::compress);
    }
    if (draft.isPresent()) {
      draft.get().publish();
    }
  }

  @Override
  public void close() {
    draft.ifPresent(Draft::close);
  }
}
