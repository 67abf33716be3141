package org.phraselab.runtime.internal.engine.extensions.loading;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.HashMap;
import java.util.Map;
import java.util.UUID;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.jspecify.annotations.Nullable;
import org.phraselab.runtime.internal.engine.files.Draft;
import org.phraselab.runtime.internal.engine.files.FileTrees;
import org.phraselab.runtime.internal.engine.files.WriteFailure;

/**
 * Private copies of outside jars. Classes are loaded one by one as they are needed, so only a copy
 * makes sure that a jar which is rebuilt during a study is neither half used nor wrongly recorded.
 * Like the classes, the copies last as long as the process.
 */
final class Snapshots {
  static final Snapshots OF_PROCESS = new Snapshots();

  private static final LocalDateTime FIXED_TIME = LocalDateTime.of(2000, 1, 1, 0, 0);

  private final Map<String, Path> copies = new HashMap<>();
  private @Nullable Draft room;

  private Snapshots() {}

  /** A jar of this name with today's content of a jar, or of a folder of classes. */
  synchronized Path of(Path code, String name) throws IOException {
    String identity = CodeDigest.of(code) + name;
    Path known = copies.get(identity);
    if (known != null && Files.exists(known)) {
      return known;
    }
    if (room == null) {
      // Never published: a draft is removed at the exit, and after a kill by the next process.
      room =
          Draft.ofFolder(
              Path.of(System.getProperty("java.io.tmpdir"), "phraselab-jars-" + UUID.randomUUID()));
    }
    Path copy =
        Files.createTempDirectory(Files.createDirectories(room.path()), "jar").resolve(name);
    WriteFailure.naming(copy, () -> write(code, copy));
    if (identity.equals(CodeDigest.of(code) + name)) {
      copies.put(identity, copy);
    }
    return copy;
  }

  private static void write(Path code, Path copy) throws IOException {
    if (!Files.isDirectory(code)) {
      Files.copy(code, copy);
      return;
    }
    try (ZipOutputStream jar = new ZipOutputStream(Files.newOutputStream(copy))) {
      for (Map.Entry<String, Path> file : FileTrees.files(code.toRealPath()).entrySet()) {
        ZipEntry entry = new ZipEntry(file.getKey());
        entry.setTimeLocal(FIXED_TIME);
        jar.putNextEntry(entry);
        Files.copy(file.getValue(), jar);
      }
    }
  }
}
