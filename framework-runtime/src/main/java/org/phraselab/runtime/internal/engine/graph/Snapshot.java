package org.phraselab.runtime.internal.engine.graph;

import static java.util.Objects.requireNonNull;

import com.google.common.cache.CacheBuilder;
import com.google.common.collect.MapMaker;
import com.google.errorprone.annotations.CanIgnoreReturnValue;
import java.io.Closeable;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import org.phraselab.api.InputException;
import org.phraselab.api.RunsCommand;
import org.phraselab.runtime.internal.engine.extensions.CheckedBlock;
import org.phraselab.runtime.internal.engine.extensions.Configured;
import org.phraselab.runtime.internal.engine.extensions.Place;
import org.phraselab.runtime.internal.engine.files.FileStamp;

/**
 * What the graphs of one call share: the files as they were when first asked for, the instances
 * that were asked what they declare, and the results.
 */
public final class Snapshot {
  /** The steps that share a result follow each other, so only the latest few are worth keeping. */
  private static final int SHARED_RESULTS = 2;

  private final Engine engine;
  private final Results results;
  private final Use use;
  private final int shards;
  private final Map<Path, String> digests = new ConcurrentHashMap<>();
  private final Map<Path, StepFile> stepFiles = new ConcurrentHashMap<>();
  private final Map<String, Object> probes = new HashMap<>();
  private final Map<String, String> versions = new HashMap<>();
  private final Map<String, Object> models = new MapMaker().weakValues().makeMap();
  private final Map<String, Object> sharedResults =
      CacheBuilder.newBuilder()
          .concurrencyLevel(1)
          .maximumSize(SHARED_RESULTS)
          .softValues()
          .<String, Object>build()
          .asMap();
  private Runnable trust = () -> {};

  private enum Use {
    CACHING,
    COMPUTING,
    LOADING
  }

  private Snapshot(Engine engine, Results results, Use use, int shards) {
    this.engine = engine;
    this.results = results;
    this.use = use;
    this.shards = shards;
  }

  /**
   * For steps that are to be computed in a cache.
   *
   * @param shards into how many parts a step may be cut
   */
  public static Snapshot forCache(Engine engine, Results results, int shards) {
    return new Snapshot(engine, results, Use.CACHING, shards);
  }

  /** For steps whose results are not kept. A file counts by its path, so a pipe is read once. */
  public static Snapshot forOneUse(Engine engine, Results results) {
    return new Snapshot(engine, results, Use.COMPUTING, 1);
  }

  /**
   * For steps whose results exist, though their input files may not. A file counts by its known
   * digest or else its path, so the plan names serve only to compare two such plans.
   */
  public static Snapshot forResults(Engine engine, Results results, Map<Path, String> known) {
    Snapshot snapshot = new Snapshot(engine, results, Use.LOADING, 1);
    snapshot.digests.putAll(known);
    return snapshot;
  }

  /** Has a check made, which may throw, before anything runs that the config names as code. */
  @CanIgnoreReturnValue
  public Snapshot trustedIf(Runnable check) {
    trust = check;
    return this;
  }

  /** Makes that check. */
  public void requireTrust() {
    trust.run();
  }

  public Engine engine() {
    return engine;
  }

  Map<String, Object> sharedResults() {
    return sharedResults;
  }

  Results results() {
    return results;
  }

  /** Into how many parts a step may be cut. */
  public int shards() {
    return shards;
  }

  /** The file that a corpus key names. What a pipe gives is saved, so that it can be read again. */
  public Path locate(Place place) {
    return use == Use.LOADING ? place.path() : engine.locate(place);
  }

  /** What a file held when it was first asked for. */
  public String digest(Path file) {
    return digests.computeIfAbsent(file, use == Use.CACHING ? engine::digest : Path::toString);
  }

  /** How code counts in a key. Only a cache outlives the code, so only it needs a digest. */
  String codeOf(Class<?> type) {
    return use == Use.CACHING ? engine.code().reachedFrom(type) : type.getPackageName();
  }

  /** The digests that are known so far. */
  public Map<Path, String> digests() {
    return Map.copyOf(digests);
  }

  /**
   * Starts a reading of files. Closing the result throws unless they have held the same bytes as at
   * first, all through the reading.
   */
  public Closeable whileUnchanged(Collection<Path> files) throws IOException {
    Map<Path, FileStamp> stamps = new HashMap<>();
    for (Path file : files) {
      if (use == Use.CACHING && stepFile(file).isEmpty()) {
        stamps.put(file, FileStamp.of(file));
      }
    }
    return () -> {
      for (Map.Entry<Path, FileStamp> before : stamps.entrySet()) {
        Path file = before.getKey();
        if (!before.getValue().equals(FileStamp.of(file))
            || !engine.digest(file).equals(digest(file))) {
          throw new InputException(file + " changed during the run. Run the command again.");
        }
      }
    };
  }

  boolean add(StepFile file) {
    return stepFiles.putIfAbsent(file.path(), file) == null;
  }

  /** The step's result that a path stands for, if it is no ordinary file. */
  public Optional<StepFile> stepFile(Path path) {
    return Optional.ofNullable(stepFiles.get(path));
  }

  List<StepFile> stepFilesOf(CheckedBlock<?> block) {
    return block.filesAtAnyDepth().stream().flatMap(file -> stepFile(file).stream()).toList();
  }

  Optional<Path> find(Step step) {
    try {
      return results.folderOf(step);
    } catch (IOException e) {
      throw new UncheckedIOException(e.getMessage(), e);
    }
  }

  /** The first call for a block checks its files and runs its constructors. */
  @SuppressWarnings("unchecked") // The identity holds the block's type.
  <T> T probe(CheckedBlock<T> block) {
    String identity = block.place().key() + block.identity(Path::toString);
    synchronized (probes) {
      return (T) probes.computeIfAbsent(identity, unused -> newProbe(block));
    }
  }

  private <T> T newProbe(CheckedBlock<T> block) {
    return engine
        .owner()
        .owning(
            () -> {
              if (use != Use.LOADING && !(block.files().isEmpty() && block.resources().isEmpty())) {
                block.check(engine.services());
              }
              return block.create(engine.services());
            });
  }

  /** What a program says of its version. It is asked once, and only if a key depends on it. */
  String programVersion(Configured<?> command, Supplier<RunsCommand> instance) {
    if (use == Use.LOADING) {
      return "";
    }
    requireTrust();
    String identity = command.identity(Path::toString);
    try {
      if (!versions.containsKey(identity)) {
        versions.put(identity, instance.get().programVersion());
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e.getMessage(), e);
    } catch (InputException e) {
      throw new InputException(command.place() + ": " + e.getMessage(), e);
    }
    return requireNonNull(versions.get(identity));
  }

  /** A trained model, which is loaded once for as long as any extension holds it. */
  Object model(Step step, Input<Object> loading) {
    synchronized (step) {
      Object model = models.get(step.planName());
      if (model == null) {
        model = engine.owner().owning(loading::get);
        models.put(step.planName(), model);
      }
      return model;
    }
  }
}
