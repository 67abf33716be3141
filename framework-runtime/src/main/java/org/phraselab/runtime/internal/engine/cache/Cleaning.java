package org.phraselab.runtime.internal.engine.cache;

import java.io.Closeable;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.phraselab.runtime.internal.engine.files.FileTrees;

/** Frees the steps and checkpoints that nothing needs. It never touches a record or a download. */
public final class Cleaning {
  private Cleaning() {}

  /** The keys and plan names to keep. They are asked for once no run can start, or end unseen. */
  @FunctionalInterface
  public interface Needs {
    /** The keys. */
    Set<String> keys() throws IOException;
  }

  /** What was freed, or would be. */
  public record Freed(int steps, long bytes, int keptSteps, long keptBytes) {}

  /** Removes all but the needed steps and those that running processes use. */
  public static Freed clean(Workspace workspace, Needs needs, boolean dryRun) throws IOException {
    StepCache cache = workspace.cache();
    if (!Files.isDirectory(cache.steps()) && !Files.exists(workspace.lockFile())) {
      return new Freed(0, 0, 0, 0);
    }
    if (dryRun) {
      workspace.openUnswept();
    }
    Closeable lock = workspace.lockAgainstCleaning();
    try (lock) {
      // In this order: a run gives up its reservation only after it has written its record.
      Set<String> kept = new HashSet<>(workspace.reserved());
      kept.addAll(needs.keys());
      List<Path> index = new ArrayList<>();
      for (Path entry : children(cache.plans())) {
        if (kept.contains(String.valueOf(entry.getFileName()))) {
          kept.add(Files.readString(entry, StandardCharsets.ISO_8859_1));
        } else {
          index.add(entry);
        }
      }
      List<Path> stored = children(cache.steps());
      List<Path> unneeded = new ArrayList<>(stored);
      unneeded.addAll(children(cache.checkpoints()));
      unneeded.removeIf(folder -> kept.contains(String.valueOf(folder.getFileName())));
      stored.removeAll(new HashSet<>(unneeded));
      Freed freed = new Freed(unneeded.size(), bytes(unneeded), stored.size(), bytes(stored));
      if (!dryRun) {
        for (Path folder : unneeded) {
          cache.discard(folder);
        }
        for (Path entry : index) {
          Files.deleteIfExists(entry);
        }
      }
      return freed;
    }
  }

  /** The entries that are named as steps are. Anything else is not ours to remove. */
  static List<Path> children(Path folder) throws IOException {
    List<Path> children = new ArrayList<>();
    if (Files.isDirectory(folder)) {
      try (Stream<Path> all = Files.list(folder)) {
        all.filter(child -> StepCache.isKey(String.valueOf(child.getFileName())))
            .forEach(children::add);
      }
    }
    return children;
  }

  private static long bytes(List<Path> folders) throws IOException {
    long bytes = 0;
    for (Path folder : folders) {
      bytes += FileTrees.bytes(folder);
    }
    return bytes;
  }
}
