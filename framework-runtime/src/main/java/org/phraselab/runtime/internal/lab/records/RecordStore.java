package org.phraselab.runtime.internal.lab.records;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.phraselab.api.InputException;
import org.phraselab.runtime.internal.engine.files.FileTrees;
import org.phraselab.runtime.internal.engine.files.Publisher;
import org.phraselab.runtime.internal.engine.files.UserPaths;
import org.phraselab.runtime.internal.engine.files.WriteFailure;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** The records of a workspace. */
public final class RecordStore {
  private static final Logger LOG = LoggerFactory.getLogger(RecordStore.class);
  private static final Comparator<StoredRun> OLDEST_FIRST =
      Comparator.comparingLong((StoredRun stored) -> stored.run().batch().startedMillis())
          .thenComparingInt(stored -> stored.run().batch().position())
          .thenComparing(StoredRun::id);

  private final Path root;

  /** The records under {@code runs} in the workspace, which need not exist yet. */
  public RecordStore(Path workspace) {
    root = UserPaths.absolute(workspace).resolve("runs");
  }

  /**
   * Writes a record, which appears whole or not at all. Saving the same run with the same results
   * again gives the same id, and renews that record's times.
   *
   * @param staging an empty folder on the workspace's file system, which this uses up
   */
  public StoredRun save(RunDraft draft, Path staging) throws IOException {
    RecordFiles record = new RecordFiles(draft);
    Path folder = root.resolve(record.manifest().id());
    Files.createDirectories(root);
    try {
      WriteFailure.naming(folder, () -> write(record.files(), staging));
      publish(record, staging, folder);
    } finally {
      FileTrees.delete(staging);
    }
    return new StoredRun(folder, record.manifest());
  }

  /** Every record, oldest first. One that cannot be read is left out, with a notice. */
  public List<StoredRun> list() {
    List<StoredRun> runs = new ArrayList<>();
    for (Path folder : folders()) {
      try {
        runs.add(StoredRun.open(folder));
      } catch (InputException e) {
        LOG.warn("{}", e.getMessage());
      }
    }
    runs.sort(OLDEST_FIRST);
    return runs;
  }

  /**
   * The runs that a user means, at least one: by an id, a unique prefix of one, a record's path, or
   * {@code experiment[/variant]} for the runs of the latest call of {@code run} that had any.
   */
  public List<StoredRun> resolve(String name) {
    return new RunNames(this).resolve(name);
  }

  /** The runs of each name in turn. */
  public List<StoredRun> resolve(List<String> names) {
    RunNames known = new RunNames(this);
    return names.stream().flatMap(name -> known.resolve(name).stream()).toList();
  }

  /** The runs of the latest call of {@code run}, at least one. */
  public List<StoredRun> latest() {
    return new RunNames(this).latest();
  }

  /** The same as {@link #resolve(String)}, for a caller that asks for their damage itself. */
  public List<StoredRun> resolveAsTheyAre(String name) {
    return new RunNames(this).resolveAsTheyAre(name);
  }

  /** The first of {@link #resolve(String)}: for an experiment, its baseline with the first seed. */
  public StoredRun resolveOne(String name) {
    StoredRun stored = resolve(name).get(0);
    Run first = stored.run();
    if (name.equals(first.experiment()) && !first.variant().equals("baseline")) {
      throw new InputException(
          "The latest run of '%s' has no baseline. Name a variant, as in %s."
              .formatted(name, PlainText.oneLine(first.systemName())));
    }
    return stored;
  }

  /** The folder that holds the records. */
  public Path root() {
    return root;
  }

  /** The records' folders, readable or not. */
  public List<Path> folders() {
    if (!Files.isDirectory(root)) {
      return List.of();
    }
    try (Stream<Path> entries = Files.list(root)) {
      return entries
          .filter(entry -> Files.isDirectory(entry))
          .filter(entry -> !entry.getFileName().toString().startsWith("."))
          .sorted()
          .toList();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static void write(Map<String, byte[]> files, Path folder) throws IOException {
    for (Map.Entry<String, byte[]> file : files.entrySet()) {
      Path path = folder.resolve(file.getKey()).normalize();
      if (!path.startsWith(folder)) {
        throw new InputException("The name " + file.getKey() + " leads outside the record.");
      }
      Files.createDirectories(path.getParent());
      Files.write(path, file.getValue());
    }
  }

  private static void publish(RecordFiles record, Path staging, Path folder) throws IOException {
    try {
      Publisher.publish(staging, folder);
    } catch (IOException e) {
      if (!Files.isDirectory(folder)) {
        throw e;
      }
      // Only the manifest can differ, so the record stays whole. Moving the rest mends any damage.
      for (String name : record.files().keySet()) {
        Path target = folder.resolve(name);
        Files.createDirectories(target.getParent());
        Publisher.publish(staging.resolve(name), target);
      }
    }
  }
}
