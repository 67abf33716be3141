package org.phraselab.runtime.internal.engine.execute;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.phraselab.runtime.internal.engine.cache.Manifest;
import org.phraselab.runtime.internal.engine.cache.StepCache;
import org.phraselab.runtime.internal.engine.graph.Engine;
import org.phraselab.runtime.internal.engine.graph.Step;

/** Finds steps in a cache by the contents of their inputs. Each folder is verified once. */
public final class CachedResults implements Store {
  private final Engine engine;
  private final StepCache cache;
  private final boolean readOnly;
  private final Map<String, String> keys = new ConcurrentHashMap<>();
  private final Map<String, Manifest> seals = new ConcurrentHashMap<>();

  /** The results in the workspace's cache. */
  public CachedResults(Engine engine) {
    this(engine, engine.workspace().cache(), false);
  }

  /**
   * The results in a cache.
   *
   * @param readOnly for a dry run, which notes and computes nothing
   */
  public CachedResults(Engine engine, StepCache cache, boolean readOnly) {
    this.engine = engine;
    this.cache = cache;
    this.readOnly = readOnly;
  }

  /** The step's key, once its inputs are done. */
  public Optional<String> key(Step step) throws IOException {
    String key = keys.get(step.planName());
    if (key == null) {
      List<String> contents = new ArrayList<>();
      for (Step input : step.inputs()) {
        Optional<Manifest> seal = seal(input);
        if (seal.isEmpty()) {
          return Optional.empty();
        }
        contents.add(seal.get().digest());
      }
      key = step.key(contents);
      if (!readOnly) {
        cache.note(step.planName(), key);
      }
      keys.put(step.planName(), key);
    }
    return Optional.of(key);
  }

  /** The seal of the step's result, if that is there and undamaged. */
  public Optional<Manifest> seal(Step step) throws IOException {
    Optional<String> key = key(step);
    if (key.isPresent() && !seals.containsKey(key.get())) {
      cache.find(key.get(), step.name()).ifPresent(seal -> seals.put(key.get(), seal));
    }
    return key.map(seals::get);
  }

  @Override
  public Optional<Path> folderOf(Step step) throws IOException {
    return seal(step).isEmpty() ? Optional.empty() : key(step).map(cache::folder);
  }

  @Override
  public boolean compute(Step step, Runnable starting) throws IOException {
    String key =
        key(step).orElseThrow(() -> new IOException("Its inputs are missing. Run it again."));
    return !seals.containsKey(key) && cache.compute(key, step.name(), step.task(), starting);
  }

  @Override
  public boolean computeNow(Step step) throws IOException {
    if (!readOnly) {
      Computation.runLocally(engine, this, List.of(step));
    }
    return !readOnly;
  }
}
