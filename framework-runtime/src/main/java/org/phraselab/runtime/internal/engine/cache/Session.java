package org.phraselab.runtime.internal.engine.cache;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.phraselab.runtime.internal.engine.files.FileTrees;
import org.phraselab.runtime.internal.engine.files.Maker;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * One process's folder of unfinished files in a workspace. The process holds a lock on its name, so
 * a folder whose lock is free, and whose {@link Maker} has ended, is the litter of a killed run.
 */
final class Session implements Closeable {
  static final String PREFIX = "process-";

  /** That of release 0.1.0. */
  static final String FIRST_PREFIX = "session-";

  private static final Logger LOG = LoggerFactory.getLogger(Session.class);
  private static final Pattern NAME =
      Pattern.compile(FIRST_PREFIX + "[0-9a-f-]{36}|" + PREFIX + Maker.NAME);

  private static final int DELETE_ATTEMPTS = 5;

  private final Path folder;
  private final Locks locks;

  private Session(Path folder, Locks locks) {
    this.folder = folder;
    this.locks = locks;
  }

  static Session start(Path temporary, Path lockFile) throws IOException {
    Locks locks = new Locks(lockFile);
    try {
      String name = PREFIX + Maker.newName();
      locks.lock(name, "the workspace");
      return new Session(Files.createDirectories(temporary.resolve(name)), locks);
    } catch (IOException e) {
      locks.close();
      throw e;
    }
  }

  Path folder() {
    return folder;
  }

  Locks locks() {
    return locks;
  }

  /** A new folder, with the permissions of an ordinary one, since it may be published. */
  Path newFolder() throws IOException {
    return Files.createDirectory(folder.resolve(UUID.randomUUID().toString()));
  }

  /** The folders of the sessions that live. */
  List<Path> living() throws IOException {
    return all().stream().filter(session -> !isAbandoned(session)).toList();
  }

  /** Removes what killed processes left. */
  void sweep() throws IOException {
    for (Path session : all()) {
      try {
        if (isAbandoned(session)) {
          FileTrees.delete(session);
        }
      } catch (IOException e) {
        LOG.debug("Could not remove {}", session, e);
      }
    }
  }

  // The user may have named a folder as the workspace that has a "tmp" of their own.
  private List<Path> all() throws IOException {
    try (Stream<Path> entries = Files.list(folder.resolveSibling(".").normalize())) {
      return entries
          .filter(entry -> NAME.matcher(String.valueOf(entry.getFileName())).matches())
          .toList();
    }
  }

  private boolean isAbandoned(Path session) {
    String name = String.valueOf(session.getFileName());
    if (Maker.mayLive(session)) {
      return false;
    }
    try {
      Optional<Closeable> lock = locks.tryLock(name);
      if (lock.isPresent()) {
        lock.get().close();
      }
      return lock.isPresent() && locks.areSupported();
    } catch (IOException e) {
      LOG.debug("Could not tell whether {} is in use", session, e);
      return false;
    }
  }

  /** Removes the folder. After Ctrl-C steps still write to it, so that may take a few attempts. */
  @Override
  public void close() throws IOException {
    for (int attempt = 0; attempt < DELETE_ATTEMPTS && Files.exists(folder); attempt++) {
      try {
        FileTrees.delete(folder);
      } catch (IOException e) {
        LOG.debug("Could not remove {}", folder, e);
      }
    }
    locks.close();
  }
}
