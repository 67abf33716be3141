package org.phraselab.runtime.internal.engine.cache;

import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.Closeable;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Path;
import java.util.Optional;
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

  private final FileChannel file;
  private final AtomicBoolean unsupported = new AtomicBoolean();

  Locks(Path path) throws IOException {
    file = FileChannel.open(path, CREATE, WRITE);
  }

  /** The lock, unless another holds it. Without locks in the file system, it is always granted. */
  Optional<Closeable> tryLock(String name) throws IOException {
    long position = Long.parseLong(Digest.of(name).substring(0, 15), 16);
    try {
      return Optional.ofNullable(file.tryLock(position, 1, false)).map(lock -> lock::release);
    } catch (OverlappingFileLockException e) {
      return Optional.empty();
    } catch (IOException e) {
      if (!file.isOpen()) {
        throw e;
      }
      if (!unsupported.getAndSet(true)) {
        LOG.warn("The workspace's file system has no locks, so runs at once may repeat work.");
      }
      return Optional.of(() -> {});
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
      try {
        Thread.sleep(POLL_MILLIS);
      } catch (InterruptedException e) {
        Thread.currentThread().interrupt();
        throw new InterruptedIOException("interrupted while waiting for " + waitingFor);
      }
      lock = tryLock(name);
    }
    return lock.get();
  }

  @Override
  public void close() throws IOException {
    file.close();
  }
}
