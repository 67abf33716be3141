package org.phraselab.runtime.internal.engine.cache;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.phraselab.runtime.internal.engine.files.FileTrees;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * One process's folder of unfinished files in a workspace. The process holds a lock on its name, so
 * a folder whose lock is free is the litter of a killed run.
 */
final class Session implements Closeable {
  static final String PREFIX = "process-";

  /** That of release 0.1.0. */
  static final String FIRST_PREFIX = "session-";

  private static final Logger LOG = LoggerFactory.getLogger(Session.class);
  private static final Pattern NAME =
      Pattern.compile("(?:session|process-(\\d{1,18})-(\\d{1,18}))-[0-9a-f-]{36}");
  private static final long CLOCK_SLACK_SECONDS = 2;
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
      ProcessHandle own = ProcessHandle.current();
      String name = PREFIX + own.pid() + "-" + started(own).orElse(0L) + "-" + UUID.randomUUID();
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
    if (runsHere(name)) {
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

  /** A plugin that reads the lock file, as one of many in a folder, frees its process's locks. */
  private static boolean runsHere(String session) {
    Matcher name = NAME.matcher(session);
    return name.matches()
        && name.group(1) != null
        && ProcessHandle.of(Long.parseLong(name.group(1)))
            .flatMap(Session::started)
            .filter(time -> Math.abs(time - Long.parseLong(name.group(2))) <= CLOCK_SLACK_SECONDS)
            .isPresent();
  }

  /**
   * The second in which a process started. One that has ended, but is not reaped, has no command.
   */
  private static Optional<Long> started(ProcessHandle process) {
    ProcessHandle.Info info = process.info();
    return info.command().flatMap(command -> info.startInstant()).map(Instant::getEpochSecond);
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
