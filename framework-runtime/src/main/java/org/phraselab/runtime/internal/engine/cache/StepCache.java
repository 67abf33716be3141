package org.phraselab.runtime.internal.engine.cache;

import static java.nio.file.StandardCopyOption.ATOMIC_MOVE;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import org.phraselab.api.InputException;
import org.phraselab.runtime.internal.engine.files.FileTrees;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Finished steps, one sealed folder for each key. A step is written elsewhere and arrives by one
 * rename, so the lock on its key only saves work: nothing half-written is ever taken for finished.
 */
public final class StepCache {
  private static final Logger LOG = LoggerFactory.getLogger(StepCache.class);
  private static final Pattern KEY = Pattern.compile("[0-9a-f]{32}");

  private final Workspace workspace;
  private final Path steps;
  private final Path checkpoints;
  private final Set<String> reportedDamage = ConcurrentHashMap.newKeySet();

  StepCache(Workspace workspace, Path steps, Path checkpoints) {
    this.workspace = workspace;
    this.steps = steps;
    this.checkpoints = checkpoints;
  }

  /** Where the step's result is, once it is computed. */
  public Path folder(Step step) {
    return folder(step.key());
  }

  /** Where the result with this key is. The key may come from a record, so it is checked. */
  public Path folder(String key) {
    if (!isKey(key)) {
      throw new InputException("'" + key + "' is not the key of a step: the record is damaged.");
    }
    return steps.resolve(key);
  }

  /** The seal of the step's result, if that is there and undamaged. */
  public Optional<Manifest> find(Step step) throws IOException {
    return find(step.key(), step.name());
  }

  /** The same by the key; the name is for the notice of damage. */
  public Optional<Manifest> find(String key, String name) throws IOException {
    Path folder = folder(key);
    if (!Files.exists(folder)) {
      return Optional.empty();
    }
    try {
      return Optional.of(Manifest.verify(folder));
    } catch (Manifest.DamageException e) {
      if (reportedDamage.add(key)) {
        LOG.warn("The stored step '{}' is damaged: {}. It will be redone.", name, e.getMessage());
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
  public boolean compute(Step step, Runnable starting) throws IOException {
    String waitingFor = "another run, which is at the step '" + step + "'";
    String name = workspace.root().relativize(folder(step)).toString();
    Closeable lock = workspace.session().locks().lock(name, waitingFor);
    try (lock) {
      if (find(step).isPresent()) {
        return false;
      }
      discard(folder(step));
      starting.run();
      produce(step);
      return true;
    }
  }

  private void produce(Step step) throws IOException {
    Path output = workspace.newFolder();
    Path checkpoint = checkpoints.resolve(step.key());
    try {
      long start = System.nanoTime();
      step.action().run(new Step.Folders(output, checkpoint));
      Manifest.write(output, TimeUnit.NANOSECONDS.toMillis(System.nanoTime() - start));
      publish(output, step);
    } finally {
      FileTrees.delete(output);
    }
    discard(checkpoint);
  }

  private void publish(Path output, Step step) throws IOException {
    Files.createDirectories(steps);
    try {
      workspace.publish(output, folder(step));
    } catch (IOException e) {
      // NFS may report a rename as failed when it only lost the reply, and where there are no
      // locks another process may have been quicker.
      if (find(step).isEmpty()) {
        throw e;
      }
    }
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
