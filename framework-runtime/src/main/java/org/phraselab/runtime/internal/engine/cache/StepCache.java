package org.phraselab.runtime.internal.engine.cache;

import static java.nio.file.StandardCopyOption.ATOMIC_MOVE;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import org.phraselab.api.InputException;
import org.phraselab.api.step.Folders;
import org.phraselab.api.step.Task;
import org.phraselab.runtime.internal.engine.files.FileTrees;
import org.phraselab.runtime.internal.engine.files.WriteFailure;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Finished steps, one sealed folder for each key. A step is written elsewhere and arrives by one
 * rename, so the lock on its key only saves work: nothing half-written is ever taken for finished.
 */
public final class StepCache {
  private static final Logger LOG = LoggerFactory.getLogger(StepCache.class);
  private static final Pattern KEY = Pattern.compile("[0-9a-f]{32}");

  /** Marks a session that computes a step, so that another one leaves its checkpoints alone. */
  private static final String AT_WORK = "at-work-";

  private final Workspace workspace;
  private final Path steps;
  private final Path checkpoints;
  private final Set<String> reportedDamage = ConcurrentHashMap.newKeySet();

  StepCache(Workspace workspace, Path steps, Path checkpoints) {
    this.workspace = workspace;
    this.steps = steps;
    this.checkpoints = checkpoints;
  }

  /** Where the result with this key is. The key may come from a record, so it is checked. */
  public Path folder(String key) {
    if (!isKey(key)) {
      throw new InputException("'" + key + "' is not the key of a step: the record is damaged.");
    }
    return steps.resolve(key);
  }

  /** The seal of a result, if that is there and undamaged. The name is for the notice of damage. */
  public Optional<Manifest> find(String key, String name) throws IOException {
    Path folder = folder(key);
    if (!Files.exists(folder)) {
      return Optional.empty();
    }
    try {
      return Optional.of(Manifest.verify(folder));
    } catch (Manifest.DamageException e) {
      if (reportedDamage.add(key)) {
        LOG.warn(
            "The stored step '{}' is damaged: {} (in {}). It will be redone.",
            name,
            e.getMessage(),
            folder);
      }
      return Optional.empty();
    }
  }

  /**
   * Computes a step whose inputs are computed, unless it is there or another process gets there
   * first.
   *
   * @param starting called if and when the work begins
   * @return whether this call did the work
   */
  public boolean compute(String key, String step, Task task, Runnable starting) throws IOException {
    String waitingFor = "another run, which is at the step '" + step + "'";
    String name = workspace.root().relativize(folder(key)).toString();
    Closeable lock = workspace.session().locks().lock(name, waitingFor);
    try (lock) {
      // Where locks hold on one node only, another job may publish the step at any moment.
      boolean stored = Files.exists(folder(key));
      if (find(key, step).isPresent()) {
        return false;
      }
      if (stored) {
        discard(folder(key));
      }
      starting.run();
      WriteFailure.naming(folder(key), () -> produce(key, step, task));
      return true;
    }
  }

  private record Places(Path output, Path checkpoint, Path logFile) implements Folders {
    @Override
    public Path log() throws IOException {
      Files.createDirectories(logFile.getParent());
      return logFile;
    }
  }

  private void produce(String key, String step, Task task) throws IOException {
    Path output = workspace.newFolder();
    Path checkpoint = checkpoints.resolve(key);
    Path atWork = Files.writeString(workspace.session().folder().resolve(AT_WORK + key), "");
    String log = step.replaceAll("[^\\w-]", "-") + "-" + key + ".log";
    try {
      long start = System.nanoTime();
      task.run(new Places(output, checkpoint, workspace.logs().resolve(log)));
      Manifest.write(output, TimeUnit.NANOSECONDS.toMillis(System.nanoTime() - start));
      publish(output, key, step);
    } finally {
      FileTrees.delete(output);
      Files.deleteIfExists(atWork);
    }
    if (Files.exists(checkpoint)
        && workspace.session().living().stream()
            .noneMatch(other -> Files.exists(other.resolve(AT_WORK + key)))) {
      discard(checkpoint);
    }
  }

  private void publish(Path output, String key, String step) throws IOException {
    Files.createDirectories(steps);
    try {
      workspace.publish(output, folder(key));
    } catch (IOException e) {
      // NFS may report a rename as failed when it only lost the reply, and where there are no
      // locks another process may have been quicker.
      if (find(key, step).isEmpty()) {
        throw e;
      }
    }
  }

  /**
   * Notes the key that a plan name has come to, and reserves it. The index is how cleaning knows
   * the steps that a run on a cluster waits for.
   */
  public void note(String planName, String key) throws IOException {
    workspace.whileNobodyCleans(
        () -> {
          Files.writeString(Files.createDirectories(plans()).resolve(planName), key);
          workspace.reserveNow(List.of(key));
        });
  }

  /** The keys of the results that are stored, damaged or not. */
  public List<String> keys() throws IOException {
    return Cleaning.children(steps).stream()
        .map(folder -> String.valueOf(folder.getFileName()))
        .toList();
  }

  Path plans() {
    return steps.resolveSibling("plans");
  }

  /** Removes a folder if it is there: at one stroke, as far as other processes can see. */
  void discard(Path folder) throws IOException {
    if (Files.exists(folder)) {
      Path bin = workspace.newFolder();
      try {
        Files.move(folder, bin.resolve("discarded"), ATOMIC_MOVE);
      } catch (NoSuchFileException e) {
        LOG.debug("{} is already gone", folder);
      }
      FileTrees.delete(bin);
    }
  }

  static boolean isKey(String name) {
    return KEY.matcher(name).matches();
  }

  Path steps() {
    return steps;
  }

  Path checkpoints() {
    return checkpoints;
  }
}
