package org.phraselab.runtime.internal.engine.cache;

import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.Closeable;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.nio.channels.ClosedChannelException;
import java.nio.channels.FileChannel;
import java.nio.channels.FileLock;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicBoolean;
import org.phraselab.runtime.internal.engine.files.Digest;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Named locks across threads, processes and machines. Each is one byte of one empty file, locked
 * through the operating system, which frees it however its holder ends: none can go stale.
 */
final class Locks implements Closeable {
  private static final Logger LOG = LoggerFactory.getLogger(Locks.class);
  private static final long POLL_MILLIS = 100;

  private static final int ATTEMPTS = 3;

  /**
   * Some network file systems take 31-bit offsets. Sessions have one half, and the rest the other.
   */
  private static final long HALF = 1L << 29;

  /**
   * The open lock files of this process. The system frees all of a process's locks on a file when
   * it closes any handle to it, so there is one handle, which the last user closes.
   */
  private static final Map<Object, Handle> HANDLES = new HashMap<>();

  private static final class Handle {
    final FileChannel channel;
    int users;

    Handle(FileChannel channel) {
      this.channel = channel;
    }
  }

  private final Object identity;
  private final Handle handle;
  private final Set<FileLock> held = ConcurrentHashMap.newKeySet();
  private final AtomicBoolean unsupported = new AtomicBoolean();
  private final AtomicBoolean closed = new AtomicBoolean();

  Locks(Path path) throws IOException {
    synchronized (HANDLES) {
      if (!Files.exists(path)) {
        FileChannel.open(path, CREATE, WRITE).close();
      }
      Object key = Files.readAttributes(path, BasicFileAttributes.class).fileKey();
      identity = key == null ? path.toRealPath() : key;
      Handle known = HANDLES.get(identity);
      handle = known == null ? new Handle(FileChannel.open(path, WRITE)) : known;
      handle.users++;
      HANDLES.put(identity, handle);
    }
  }

  /** The byte that stands for a name. */
  static long position(String name) {
    long hash = Long.parseLong(Digest.of(name).substring(0, 15), 16);
    if (name.startsWith(Session.FIRST_PREFIX)) {
      // Where release 0.1.0, which may share the workspace, has the lock of its session.
      return hash;
    }
    return hash % HALF + (name.startsWith(Session.PREFIX) ? 0 : HALF);
  }

  /** The lock, unless another holds it. Without locks in the file system, it is always granted. */
  Optional<Closeable> tryLock(String name) throws IOException {
    for (int attempt = 1; ; attempt++) {
      if (closed.get()) {
        throw new ClosedChannelException();
      }
      try {
        return Optional.ofNullable(handle.channel.tryLock(position(name), 1, false))
            .map(this::hold);
      } catch (OverlappingFileLockException e) {
        return Optional.empty();
      } catch (IOException e) {
        if (attempt >= ATTEMPTS || unsupported.get()) {
          if (!unsupported.getAndSet(true)) {
            LOG.warn(
                "The workspace's file system has no locks ({}), so runs at once may repeat work.",
                e.getMessage());
          }
          return Optional.of(() -> {});
        }
        pause("a lock");
      }
    }
  }

  private Closeable hold(FileLock lock) {
    held.add(lock);
    return () -> release(lock);
  }

  private void release(FileLock lock) throws IOException {
    if (held.remove(lock) && lock.isValid()) {
      lock.release();
    }
  }

  /** Whether the locks granted so far were real. */
  boolean areSupported() {
    return !unsupported.get();
  }

  /** Waits for the lock, and tells the user once what for. */
  Closeable lock(String name, String waitingFor) throws IOException {
    Optional<Closeable> lock = tryLock(name);
    if (lock.isEmpty()) {
      LOG.info("Waiting for {}", waitingFor);
    }
    // Polled, because an interrupt in a blocking call would close the file and free every lock.
    while (lock.isEmpty()) {
      pause(waitingFor);
      lock = tryLock(name);
    }
    return lock.get();
  }

  private static void pause(String waitingFor) throws InterruptedIOException {
    try {
      Thread.sleep(POLL_MILLIS);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new InterruptedIOException("interrupted while waiting for " + waitingFor);
    }
  }

  @Override
  public void close() throws IOException {
    if (closed.getAndSet(true)) {
      return;
    }
    synchronized (HANDLES) {
      if (--handle.users == 0) {
        HANDLES.remove(identity);
        handle.channel.close();
      }
      for (FileLock lock : held) {
        release(lock);
      }
    }
  }
}
