package org.phraselab.runtime.internal.smt.pipeline;

import com.typesafe.config.Config;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import org.phraselab.runtime.internal.engine.cache.Step;
import org.phraselab.runtime.internal.engine.cache.StepCache;
import org.phraselab.runtime.internal.engine.extensions.CheckedBlock;
import org.phraselab.runtime.internal.engine.extensions.Place;
import org.phraselab.runtime.internal.engine.inputs.FileSpec;
import org.phraselab.runtime.internal.smt.setup.SetupReader;

/** What the plans of all variants share: where results lie, and how files count in keys. */
public final class Planning {
  private final Laboratory lab;
  private final Function<Step, Path> folders;
  private final boolean readsFiles;
  private final Map<Path, String> digests = new ConcurrentHashMap<>();
  private final int shards;
  private final Map<String, Object> probes = new HashMap<>();

  private Planning(Laboratory lab, Function<Step, Path> folders, boolean readsFiles, int shards) {
    this.lab = lab;
    this.folders = folders;
    this.readsFiles = readsFiles;
    this.shards = shards;
  }

  /**
   * For steps that are to be computed in a cache.
   *
   * @param shards into how many parts a step may be cut
   */
  public static Planning forCache(Laboratory lab, StepCache cache, int shards) {
    return new Planning(lab, cache::folder, true, shards);
  }

  /**
   * For steps whose results exist, though their input files may not. A file counts by its known
   * digest or else its path, so the keys serve only to compare two such plans.
   */
  public static Planning forResults(
      Laboratory lab, Function<Step, Path> folders, Map<Path, String> known) {
    Planning planning = new Planning(lab, folders, false, 1);
    planning.digests.putAll(known);
    return planning;
  }

  public Laboratory lab() {
    return lab;
  }

  /** A reader for a variant's config. */
  public SetupReader reader(Config config) {
    return new SetupReader(config, lab.extensions(config), readsFiles ? lab::locate : Place::path);
  }

  /** What a file held when it was first asked for. */
  public String digest(Path file) {
    return digests.computeIfAbsent(file, readsFiles ? lab::digest : Path::toString);
  }

  /** The digests that are known so far. */
  public Map<Path, String> digests() {
    return Map.copyOf(digests);
  }

  /** The same for a file of a corpus, which need not have been downloaded. */
  public String digest(FileSpec file) {
    return file instanceof FileSpec.Remote remote
        ? remote.sha256()
        : digest(((FileSpec.Local) file).path());
  }

  /** Where a step's result is. */
  public Path folder(Step step) {
    return folders.apply(step);
  }

  int shards() {
    return shards;
  }

  /**
   * An instance to ask what it declares, which does no work. The first call for a block checks its
   * files and runs its constructors.
   */
  @SuppressWarnings("unchecked") // The identity holds the block's type.
  synchronized <T> T probe(CheckedBlock<T> block) {
    String identity = block.place().key() + block.identity(Path::toString);
    return (T)
        probes.computeIfAbsent(
            identity,
            key -> {
              if (readsFiles && !(block.files().isEmpty() && block.resources().isEmpty())) {
                block.check(lab.services());
              }
              return block.create(lab.services());
            });
  }
}
