package org.phraselab.runtime.internal.smt.tune;

import com.google.common.hash.Hashing;
import com.google.common.io.MoreFiles;
import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.phraselab.runtime.internal.engine.files.Publisher;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * The finished iterations of one tuning step. A file gets its name, which holds its checksum, by
 * one atomic rename; so a file that is unfinished or damaged is never taken for an iteration.
 */
final class Checkpoints {
  private static final Logger LOG = LoggerFactory.getLogger(Checkpoints.class);

  private final Path folder;

  Checkpoints(Path folder) throws IOException {
    this.folder = Files.createDirectories(folder);
  }

  void save(int number, Iteration iteration) throws IOException {
    Path draft = folder.resolve("draft");
    IterationFile.write(iteration, draft);
    Publisher.publish(draft, rightfulPath(number, draft));
  }

  Optional<Iteration> load(int number) throws IOException {
    try (DirectoryStream<Path> files = Files.newDirectoryStream(folder, prefix(number) + "*")) {
      for (Path file : files) {
        if (file.equals(rightfulPath(number, file))) {
          return Optional.of(IterationFile.read(file));
        }
        LOG.warn("{} is damaged, so tuning iteration {} is computed again.", file, number);
        Files.delete(file);
      }
    }
    return Optional.empty();
  }

  private Path rightfulPath(int number, Path file) throws IOException {
    return folder.resolve(prefix(number) + MoreFiles.asByteSource(file).hash(Hashing.crc32()));
  }

  private static String prefix(int number) {
    return "iteration-" + number + ".";
  }
}
