package org.phraselab.runtime.internal.engine.cache;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Stream;
import org.phraselab.runtime.internal.engine.files.FileTrees;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * One process's folder of unfinished files in a workspace. The process holds a lock on its name, so
 * a folder whose lock is free is the litter of a killed run.
 */
final class Session implements Closeable {
  private static final Logger LOG = LoggerFactory.getLogger(Session.class);
  private static final String PREFIX = "session-";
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
      String name = PREFIX + UUID.randomUUID();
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

  /** Removes what killed processes left, and returns the folders of all that live. */
  List<Path> sweep() throws IOException {
    try (Stream<Path> sessions = Files.list(folder.resolveSibling(".").normalize())) {
      return sessions
          .filter(Session::isSession)
          .filter(session -> !removeIfAbandoned(session))
          .toList();
    }
  }

  // The user may have named a folder as the workspace that has a "tmp" of their own.
  private static boolean isSession(Path entry) {
    return String.valueOf(entry.getFileName()).matches(PREFIX + "[0-9a-f-]{36}");
  }

  private boolean removeIfAbandoned(Path session) {
    try {
      Optional<Closeable> lock = locks.tryLock(String.valueOf(session.getFileName()));
      if (lock.isEmpty() || !locks.areSupported()) {
        return false;
      }
      lock.get().close();
      FileTrees.delete(session);
    } catch (IOException e) {
      LOG.debug("Could not remove {}", session, e);
    }
    return true;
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
