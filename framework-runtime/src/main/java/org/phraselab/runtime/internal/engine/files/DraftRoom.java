package org.phraselab.runtime.internal.engine.files;

import static java.nio.file.StandardOpenOption.CREATE_NEW;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.Closeable;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * A hidden folder for a draft. Its process holds a lock in it, so a room whose lock is free was
 * left by a killed process, and the next one that writes beside it removes it.
 */
final class DraftRoom implements Closeable {
  private static final Logger LOG = LoggerFactory.getLogger(DraftRoom.class);
  private static final String PREFIX = ".phraselab-draft-";
  private static final String LOCK = FileTrees.LOCK_FILE;
  private static final String LOCKED = "locked";

  /** This process's rooms by name. Opening and closing their lock files would free the locks. */
  private static final Map<String, DraftRoom> OPEN = new ConcurrentHashMap<>();

  static {
    try {
      Runtime.getRuntime()
          .addShutdownHook(new Thread(() -> OPEN.values().forEach(DraftRoom::close)));
    } catch (IllegalStateException e) {
      LOG.debug("The program is already ending", e);
    }
  }

  private final String name = PREFIX + Maker.newName();
  private final Path folder;
  private @Nullable FileChannel lock;

  private DraftRoom(Path parent) {
    folder = parent.resolve(name);
  }

  static DraftRoom in(Path parent) throws IOException {
    sweep(parent);
    DraftRoom room = new DraftRoom(parent);
    OPEN.put(room.name, room);
    try {
      room.enter();
      return room;
    } catch (IOException e) {
      room.close();
      throw e;
    }
  }

  private synchronized void enter() throws IOException {
    Files.createDirectories(drafts());
    lock = FileChannel.open(folder.resolve(LOCK), CREATE_NEW, WRITE);
    try {
      if (lock.tryLock() != null) {
        Files.createFile(folder.resolve(LOCKED));
      }
    } catch (IOException e) {
      LOG.debug("{} has no lock, so no other process will remove it", folder, e);
    }
  }

  /** An empty folder. */
  Path drafts() {
    return folder.resolve("new");
  }

  /** Removes the rooms that killed processes left in a folder. */
  static synchronized void sweep(Path parent) {
    try (DirectoryStream<Path> rooms = Files.newDirectoryStream(parent, PREFIX + "*")) {
      for (Path room : rooms) {
        if (isAbandoned(room)) {
          FileTrees.delete(room);
        }
      }
    } catch (IOException e) {
      LOG.debug("Could not sweep {}", parent, e);
    }
  }

  private static boolean isAbandoned(Path room) {
    if (OPEN.containsKey(String.valueOf(room.getFileName()))
        || Maker.mayLive(room)
        || !Files.exists(room.resolve(LOCKED))
        || !Files.isRegularFile(room.resolve(LOCK), LinkOption.NOFOLLOW_LINKS)) {
      return false;
    }
    try (FileChannel file = FileChannel.open(room.resolve(LOCK), WRITE)) {
      return file.tryLock() != null;
    } catch (IOException e) {
      return false;
    }
  }

  @Override
  public synchronized void close() {
    try {
      if (lock != null) {
        lock.close();
      }
      FileTrees.delete(folder);
    } catch (IOException e) {
      LOG.debug("Could not remove {}", folder, e);
    }
    OPEN.remove(name);
  }
}
