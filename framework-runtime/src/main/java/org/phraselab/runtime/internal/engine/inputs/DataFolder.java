package org.phraselab.runtime.internal.engine.inputs;

import java.io.IOException;
import java.nio.file.FileVisitOption;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;

/** Lists the files that might stand in for a download. */
final class DataFolder extends SimpleFileVisitor<Path> {
  private final List<SizedFile> candidates = new ArrayList<>();

  private record SizedFile(Path path, long bytes) {}

  private DataFolder() {}

  /** Every file under the folder: those of the likely name first, then the small ones. */
  static List<Path> candidates(Path folder, String likelyName) throws IOException {
    DataFolder listing = new DataFolder();
    Files.walkFileTree(
        folder, EnumSet.of(FileVisitOption.FOLLOW_LINKS), Integer.MAX_VALUE, listing);
    return listing.candidates.stream()
        .sorted(
            Comparator.comparing(
                    (SizedFile file) -> !likelyName.equals(file.path().getFileName().toString()))
                .thenComparingLong(SizedFile::bytes)
                .thenComparing(SizedFile::path))
        .map(SizedFile::path)
        .toList();
  }

  @Override
  public FileVisitResult visitFile(Path file, BasicFileAttributes attributes) {
    if (attributes.isRegularFile()) {
      candidates.add(new SizedFile(file, attributes.size()));
    }
    return FileVisitResult.CONTINUE;
  }

  /** An unreadable folder or a loop of links only means fewer candidates. */
  @Override
  public FileVisitResult visitFileFailed(Path file, IOException failure) {
    return FileVisitResult.CONTINUE;
  }
}
