package org.phraselab.runtime.internal.engine.files;

import com.google.common.io.MoreFiles;
import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.List;
import java.util.stream.Stream;
import org.phraselab.api.InputException;

/**
 * A file or folder that is written in hiding and then {@linkplain Publisher published}. A failure,
 * Ctrl-C or a kill leaves what was there before. Closing removes a draft that was not published.
 */
public final class Draft implements Closeable {
  private final DraftRoom room;
  private final Path target;
  private final Path path;

  private Draft(Path target, Path roomParent) throws IOException {
    this.room = DraftRoom.in(roomParent);
    this.target = target;
    this.path = room.drafts().resolve(target.getFileName());
  }

  /** An empty draft of a file. If that is a symbolic link, the file behind it is replaced. */
  public static Draft ofFile(Path file) throws IOException {
    return start(file, false);
  }

  /** An empty draft of a folder, which must be new or empty. */
  public static Draft ofFolder(Path folder) throws IOException {
    DraftRoom.sweep(folder);
    if (Files.exists(folder) && !(Files.isDirectory(folder) && entries(folder).isEmpty())) {
      throw new InputException(folder + " is in the way. Name a new or empty folder.");
    }
    return start(folder, true);
  }

  /** Writes and publishes a file. */
  public static void write(Path file, Content content) throws IOException {
    try (Draft draft = ofFile(file)) {
      draft.fill(content);
      draft.publish();
    }
  }

  /** Writes and publishes a folder, which must be new or empty. */
  public static void writeFolder(Path folder, Content content) throws IOException {
    try (Draft draft = ofFolder(folder)) {
      draft.fill(content);
      draft.publish();
    }
  }

  private static Draft start(Path named, boolean isFolder) throws IOException {
    Path target = Files.exists(named) ? named.toRealPath() : UserPaths.absolute(named);
    try {
      MoreFiles.createParentDirectories(target);
      // A folder that exists is kept, since it may be a mount point or a shell's current folder.
      Draft draft =
          new Draft(target, isFolder && Files.exists(target) ? target : target.resolveSibling("."));
      draft.fill(isFolder ? Files::createDirectory : Files::createFile);
      return draft;
    } catch (IOException e) {
      throw WriteFailure.of(target, e);
    }
  }

  /** Where to write. It has the same name as the result. */
  public Path path() {
    return path;
  }

  /** Writes to the draft, such that a failure to write names the result. */
  public void fill(Content content) throws IOException {
    WriteFailure.naming(target, () -> content.writeTo(path));
  }

  /** Puts the finished draft in place. */
  public void publish() throws IOException {
    fill(Files.isDirectory(path) && Files.isDirectory(target) ? this::moveEntries : this::move);
  }

  private void move(Path draft) throws IOException {
    PosixFileAttributeView old = Files.getFileAttributeView(target, PosixFileAttributeView.class);
    if (old != null && Files.exists(target)) {
      Files.setPosixFilePermissions(draft, old.readAttributes().permissions());
    }
    Publisher.publish(draft, target);
  }

  private void moveEntries(Path draft) throws IOException {
    for (Path entry : entries(draft)) {
      Publisher.publish(entry, target.resolve(draft.relativize(entry)));
    }
  }

  private static List<Path> entries(Path folder) throws IOException {
    try (Stream<Path> entries = Files.list(folder)) {
      return entries.toList();
    }
  }

  @Override
  public void close() {
    room.close();
  }

  /** Writes a file, or into a folder. */
  @FunctionalInterface
  public interface Content {
    void writeTo(Path path) throws IOException;
  }
}
