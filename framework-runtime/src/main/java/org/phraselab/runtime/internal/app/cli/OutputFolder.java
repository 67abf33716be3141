package org.phraselab.runtime.internal.app.cli;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.UUID;
import java.util.stream.Stream;
import org.phraselab.api.InputException;
import org.phraselab.runtime.internal.engine.cache.ShutdownAction;
import org.phraselab.runtime.internal.engine.files.FileTrees;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** A folder that a command writes. It appears whole or not at all, and replaces nothing. */
final class OutputFolder implements Closeable {
  private static final Logger LOG = LoggerFactory.getLogger(OutputFolder.class);

  private final Path draft;
  private final Path target;
  private final ShutdownAction onInterrupt;

  private OutputFolder(Path draft, Path target) {
    this.draft = draft;
    this.target = target;
    this.onInterrupt = new ShutdownAction(this::removeDraft);
  }

  /** Checks, before any work, that the folder is new or empty. */
  static OutputFolder of(Path folder) throws IOException {
    Path target = Files.exists(folder) ? folder.toRealPath() : folder.toAbsolutePath().normalize();
    if (Files.exists(target) && !(Files.isDirectory(target) && entries(target).isEmpty())) {
      throw new InputException(folder + " is in the way. Name a new or empty folder.");
    }
    String name = ".draft-" + UUID.randomUUID();
    Path draft = Files.exists(target) ? target.resolve(name) : target.resolveSibling(name);
    return new OutputFolder(Files.createDirectories(draft), target);
  }

  /** Where to write. */
  Path draft() {
    return draft;
  }

  /** Puts the finished draft in place. A folder that exists is kept: it may be a shell's own. */
  void publish() throws IOException {
    if (!draft.startsWith(target)) {
      Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
      return;
    }
    for (Path entry : entries(draft)) {
      Files.move(entry, target.resolve(draft.relativize(entry)));
    }
  }

  private static List<Path> entries(Path folder) throws IOException {
    try (Stream<Path> entries = Files.list(folder)) {
      return entries.toList();
    }
  }

  private void removeDraft() {
    try {
      FileTrees.delete(draft);
    } catch (IOException e) {
      LOG.warn("Could not remove {}.", draft);
    }
  }

  @Override
  public void close() {
    removeDraft();
    onInterrupt.cancel();
  }
}
