package org.phraselab.runtime.internal.app.cli;

import com.beust.jcommander.Parameter;
import com.google.common.io.Closer;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.phraselab.api.InputException;
import org.phraselab.api.align.Direction;
import org.phraselab.runtime.internal.formats.links.LinksText;
import org.phraselab.runtime.internal.smt.align.LinksFolder;

/** The flags that say which links {@code align} writes, and where. */
final class LinksOutput {
  @Parameter(
      names = "--direction",
      description = "NAME: Print the forward or the reverse links, unsymmetrized.")
  private @Nullable String direction;

  @Parameter(names = "--forward-output", description = "FILE: Also write the forward links here.")
  private @Nullable Path forwardFile;

  @Parameter(names = "--reverse-output", description = "FILE: Also write the reverse links here.")
  private @Nullable Path reverseFile;

  /** The direction to print, or empty for the symmetrized links. */
  Optional<Direction> printed() {
    if (direction == null) {
      return Optional.empty();
    }
    return switch (direction.toLowerCase(Locale.ROOT)) {
      case "forward" -> Optional.of(Direction.FORWARD);
      case "reverse" -> Optional.of(Direction.REVERSE);
      default ->
          throw new InputException(
              "--direction must be forward or reverse, not '" + direction + "'.");
    };
  }

  /** The directions that are written in any form. */
  Set<Direction> needed() {
    Set<Direction> needed =
        printed().map(EnumSet::of).orElseGet(() -> EnumSet.allOf(Direction.class));
    needed.addAll(files().keySet());
    return needed;
  }

  /** Starts the files, so that one that cannot be written is refused before the training. */
  Map<Direction, OutputFile> open(List<Path> inputs, Closer closer) throws IOException {
    if (forwardFile != null && forwardFile.equals(reverseFile)) {
      throw new InputException("--forward-output and --reverse-output need a file each.");
    }
    Map<Direction, OutputFile> opened = new EnumMap<>(Direction.class);
    for (var file : files().entrySet()) {
      opened.put(file.getKey(), closer.register(OutputFile.of(file.getValue(), inputs)));
    }
    return opened;
  }

  static void write(LinksFolder links, Map<Direction, OutputFile> files) throws IOException {
    for (var file : files.entrySet()) {
      try (Writer out = Files.newBufferedWriter(file.getValue().draft())) {
        LinksText.write(links.open(file.getKey()), out);
      }
      file.getValue().publish();
    }
  }

  private Map<Direction, Path> files() {
    Map<Direction, Path> files = new EnumMap<>(Direction.class);
    if (forwardFile != null) {
      files.put(Direction.FORWARD, forwardFile);
    }
    if (reverseFile != null) {
      files.put(Direction.REVERSE, reverseFile);
    }
    return files;
  }
}
