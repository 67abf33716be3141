package org.phraselab.runtime.internal.engine.files;

import static java.nio.file.StandardCopyOption.ATOMIC_MOVE;
import static java.nio.file.StandardOpenOption.READ;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * The one way in which a finished file or folder gets its name: it is synced to disk, then renamed.
 * So even after a power cut, the name stands for all of the new content or for all of the old.
 */
public final class Publisher {
  private static final Logger LOG = LoggerFactory.getLogger(Publisher.class);

  private Publisher() {}

  /** Moves a file or folder within its file system. A file replaces one of that name. */
  public static void publish(Path finished, Path target) throws IOException {
    publish(finished, target, WriteFailure.Writing::run);
  }

  /**
   * The same for a caller that must hold a lock during the rename, but not while the disk works.
   */
  public static void publish(Path finished, Path target, Gate gate) throws IOException {
    sync(finished);
    gate.pass(() -> Files.move(finished, target, ATOMIC_MOVE));
    syncEntries(target.toAbsolutePath().resolveSibling("."));
  }

  private static void sync(Path finished) throws IOException {
    try (Stream<Path> all = Files.walk(finished)) {
      for (Path path : all.toList()) {
        if (Files.isDirectory(path)) {
          syncEntries(path);
        } else if (Files.isRegularFile(path)) {
          // Not a channel, which an interrupt would close. Windows syncs only what it may write.
          String mode = Files.isWritable(path) ? "rw" : "r";
          try (RandomAccessFile file = new RandomAccessFile(path.toFile(), mode)) {
            file.getFD().sync();
          }
        }
      }
    }
  }

  /** Some systems cannot sync a folder. */
  private static void syncEntries(Path folder) {
    try (FileChannel entries = FileChannel.open(folder, READ)) {
      entries.force(true);
    } catch (IOException e) {
      LOG.debug("Could not sync {}", folder, e);
    }
  }

  /** Makes a rename, or throws. */
  @FunctionalInterface
  public interface Gate {
    void pass(WriteFailure.Writing rename) throws IOException;
  }
}
