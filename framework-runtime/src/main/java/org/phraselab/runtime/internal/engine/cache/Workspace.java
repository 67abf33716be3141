package org.phraselab.runtime.internal.engine.cache;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.file.StandardOpenOption.APPEND;
import static java.nio.file.StandardOpenOption.CREATE;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import java.io.Closeable;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Collection;
import java.util.HashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.phraselab.api.InputException;
import org.phraselab.runtime.internal.engine.files.FileDigests;
import org.phraselab.runtime.internal.engine.files.FileTrees;
import org.phraselab.runtime.internal.engine.files.Publisher;
import org.phraselab.runtime.internal.engine.files.UserPaths;
import org.phraselab.runtime.internal.engine.files.WriteFailure;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * The folder that holds the cache and the records. Nothing is created until something is written.
 * Closing it, or Ctrl-C, removes this process's unfinished files.
 */
public final class Workspace implements Closeable {
  private static final Logger LOG = LoggerFactory.getLogger(Workspace.class);
  private static final String IN_USE = "in-use";

  private final Path root;
  private final FileDigests digests;
  private final StepCache cache;
  private final Object turn = new Object();
  private @Nullable Session session;
  private @Nullable ShutdownAction onInterrupt;
  private volatile boolean closed;

  /** The workspace in a folder that may not exist yet. */
  public Workspace(Path root) {
    this.root = UserPaths.absolute(root);
    this.digests = new FileDigests(digestNotes());
    this.cache = new StepCache(this, this.root.resolve("cache"), this.root.resolve("checkpoints"));
  }

  /** The absolute path. */
  public Path root() {
    return root;
  }

  /** Where the records are. */
  public Path runs() {
    return root.resolve("runs");
  }

  /** Where downloaded files are kept. */
  public Path downloads() {
    return root.resolve("downloads");
  }

  /** Where executors keep scripts and logs, and what a job in another process reads. */
  public Path jobs() {
    return root.resolve("jobs");
  }

  /** Where steps keep their messages. */
  public Path logs() {
    return root.resolve("logs");
  }

  /** Where it is noted which plugins the user's own configs have named. */
  public Path ownPlugins() {
    return root.resolve("own-plugins");
  }

  /** The cache of finished steps. */
  public StepCache cache() {
    return cache;
  }

  /** An empty cache that lasts until the workspace is closed. */
  public StepCache temporaryCache() throws IOException {
    Path folder = newFolder();
    return new StepCache(this, folder.resolve("cache"), folder.resolve("checkpoints"));
  }

  /** The digests of input files. */
  public FileDigests digests() {
    return digests;
  }

  /** A new, empty folder on the workspace's file system, removed when it is closed. */
  public Path newFolder() throws IOException {
    return session().newFolder();
  }

  /** Whether the workspace is closed, which in the middle of work means Ctrl-C. */
  public boolean isClosed() {
    return closed;
  }

  /**
   * Keeps other processes from cleaning away these keys or plan names while the workspace is open.
   */
  public void reserve(Collection<String> keys) throws IOException {
    whileNobodyCleans(() -> reserveNow(keys));
  }

  void reserveNow(Collection<String> keys) throws IOException {
    Files.write(session().folder().resolve(IN_USE), keys, CREATE, APPEND);
  }

  /** The threads of this process take turns first, since waiting for the lock polls. */
  void whileNobodyCleans(WriteFailure.Writing action) throws IOException {
    synchronized (turn) {
      Closeable lock = lockAgainstCleaning();
      try (lock) {
        WriteFailure.naming(root, action);
      }
    }
  }

  /** The keys that living processes have reserved. */
  Set<String> reserved() throws IOException {
    Set<String> keys = new HashSet<>();
    for (Path folder : session().living()) {
      try {
        keys.addAll(Files.readAllLines(folder.resolve(IN_USE), ISO_8859_1));
      } catch (NoSuchFileException e) {
        LOG.debug("{} has reserved nothing", folder);
      }
    }
    return keys;
  }

  Closeable lockAgainstCleaning() throws IOException {
    return session().locks().lock("clean", "another process that cleans the workspace");
  }

  Path lockFile() {
    return root.resolve(FileTrees.LOCK_FILE);
  }

  private Path digestNotes() {
    return root.resolve("digests");
  }

  /** Opens the workspace without removing what killed processes left, as a dry run must. */
  void openUnswept() throws IOException {
    session(false);
  }

  Session session() throws IOException {
    return session(true);
  }

  @CanIgnoreReturnValue
  private synchronized Session session(boolean sweep) throws IOException {
    if (closed) {
      throw new InterruptedIOException("the workspace is closed");
    }
    if (session == null) {
      try {
        Files.createDirectories(digestNotes());
        onInterrupt = new ShutdownAction(this::closeQuietly);
        session = Session.start(root.resolve("tmp"), lockFile());
      } catch (AccessDeniedException | FileAlreadyExistsException e) {
        throw new InputException(
            "Cannot write to the workspace " + root + ". Choose a folder with --workspace.", e);
      }
      if (sweep) {
        session.sweep();
      }
    }
    return session;
  }

  private void closeQuietly() {
    try {
      close();
    } catch (IOException e) {
      LOG.debug("Could not close {}", root, e);
    }
  }

  @Override
  public synchronized void close() throws IOException {
    closed = true;
    if (session != null) {
      session.close();
      session = null;
    }
    if (onInterrupt != null) {
      onInterrupt.cancel();
    }
  }

  /** Renames a finished folder, unless Ctrl-C has begun to remove its files. */
  void publish(Path finished, Path destination) throws IOException {
    Publisher.publish(finished, destination, this::renameWhileOpen);
  }

  private synchronized void renameWhileOpen(WriteFailure.Writing rename) throws IOException {
    session();
    rename.run();
  }
}
