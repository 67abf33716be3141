package org.phraselab.runtime;

import com.google.common.io.Closer;
import com.google.inject.Guice;
import com.google.inject.Injector;
import java.io.Closeable;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.stream.Collectors;
import org.phraselab.api.Experimental;
import org.phraselab.api.Progress;
import org.phraselab.api.Workers;
import org.phraselab.runtime.internal.app.AppModule;
import org.phraselab.runtime.internal.engine.extensions.Extensions;
import org.phraselab.runtime.internal.engine.extensions.Owner;
import org.phraselab.runtime.internal.engine.files.Draft;
import org.phraselab.runtime.internal.engine.graph.Engine;
import org.phraselab.runtime.internal.engine.graph.Input;
import org.phraselab.runtime.internal.lab.compare.ComparedSystem;
import org.phraselab.runtime.internal.lab.compare.Comparer;
import org.phraselab.runtime.internal.lab.compare.LoadedTypes;
import org.phraselab.runtime.internal.lab.compare.Resampling;
import org.phraselab.runtime.internal.lab.compare.Selection;
import org.phraselab.runtime.internal.lab.records.RecordStore;
import org.phraselab.runtime.internal.lab.records.StoredRun;
import org.phraselab.runtime.internal.lab.study.Studies;
import org.phraselab.runtime.internal.lab.study.StudyRun;
import org.phraselab.runtime.internal.lab.study.variants.Study;
import org.phraselab.runtime.internal.lab.systems.SystemLoader;
import org.phraselab.runtime.internal.smt.align.LoadedAligner;
import org.phraselab.runtime.internal.smt.decode.TranslationSystem;

/** An open workspace, in which to run experiments and from which to load their systems. */
public final class Phraselab implements Closeable {
  private final Engine engine;
  private final Studies studies;
  private final SystemLoader systems;
  private final RecordStore records;
  private final Queue<Owner> loaded = new ConcurrentLinkedQueue<>();

  private Phraselab(Injector layers) {
    engine = layers.getInstance(Engine.class);
    studies = layers.getInstance(Studies.class);
    systems = layers.getInstance(SystemLoader.class);
    records = layers.getInstance(RecordStore.class);
  }

  /** Opens a workspace, to work on all cores. The folder is created when something is written. */
  public static Phraselab open(Path workspace) {
    return open(workspace, Runtime.getRuntime().availableProcessors());
  }

  /** The same with at most this many threads at work, which changes no result. */
  public static Phraselab open(Path workspace, int threads) {
    return new Phraselab(
        Guice.createInjector(
            new AppModule(
                workspace, Extensions.installed(), Workers.of(threads), Progress.silent())));
  }

  /**
   * Runs every variant and seed of an experiment file, as {@code phraselab run} does.
   *
   * @param settings lines of HOCON to lay over the file, as with {@code --set}
   * @return the recorded runs, the baseline's first
   * @throws InputException for a mistake that is found before the work starts
   * @throws RunFailedException if a step failed, once all other runs have finished
   */
  public List<RunResult> run(Path experiment, String... settings) throws IOException {
    engine.lookAgain();
    StudyRun.Result result = studies.plan(Study.read(experiment, List.of(settings))).run();
    List<RunResult> runs = result.records().stream().map(RunResult::new).toList();
    if (!result.failed().isEmpty()) {
      throw new RunFailedException(
          result.failed().stream()
              .map(run -> run.failure().message())
              .distinct()
              .collect(Collectors.joining("\n")),
          runs);
    }
    return runs;
  }

  /**
   * Loads the tuned system of a recorded run. It refuses a record whose plugin code has not run in
   * this workspace.
   *
   * @param run an id, a unique prefix of one, or {@code experiment[/variant]}
   * @param settings lines of HOCON, such as {@code search.pop-limit = 200}
   */
  public Translator loadRun(String run, String... settings) throws IOException {
    return translator(() -> systems.fromRun(run, List.of(settings), false));
  }

  /**
   * Loads a folder that {@code phraselab export} wrote, and runs any plugins that it holds. It
   * refuses a model that runs commands.
   *
   * @param settings lines of HOCON, such as {@code search.pop-limit = 200}
   */
  public Translator loadModel(Path folder, String... settings) throws IOException {
    return translator(() -> systems.fromModel(folder, List.of(settings), false));
  }

  /**
   * Loads a folder that {@code phraselab align --save} wrote.
   *
   * @param settings lines of HOCON, such as {@code aligner.threshold = 0.3}
   */
  @Experimental
  public WordAligner loadAligner(Path folder, String... settings) throws IOException {
    engine.lookAgain();
    return new WordAligner(LoadedAligner.open(folder, List.of(settings), engine));
  }

  /**
   * Scores translations, as {@code phraselab score} does.
   *
   * @param metric a type or a block of HOCON, such as {@code { type = bleu, tokenize = none }}
   * @param references one or more lists, each with a reference for every translation
   */
  @Experimental
  public double score(String metric, List<String> translations, List<List<String>> references)
      throws IOException {
    return score(metric, Collections.nCopies(translations.size(), ""), translations, references);
  }

  /** The same for a metric that reads the sources. */
  @Experimental
  public double score(
      String metric, List<String> sources, List<String> translations, List<List<String>> references)
      throws IOException {
    return Scoring.score(engine.services(), metric, sources, translations, references);
  }

  /**
   * Compares recorded runs with the first, as {@code phraselab compare} does. Runs that differ only
   * in their seeds count as one system.
   *
   * @param runs ids, or names such as {@code experiment} and {@code experiment/variant}; none
   *     stands for those of the latest experiment
   * @return by test set, then metric, then system
   */
  @Experimental
  public List<SystemScore> compare(String... runs) {

    List<ComparedSystem> systems =
        ComparedSystem.group(runs.length == 0 ? records.latest() : records.resolve(List.of(runs)));
    Selection.ALL.requireSameTestData(systems);
    Comparer comparer =
        new Comparer(
            new LoadedTypes(Extensions.installed(), engine.services()),
            Resampling.DEFAULT.enoughFor(systems.size()),
            engine.services().workers());
    return SystemScore.allOf(comparer.compare(systems, Selection.ALL));
  }

  /** Writes a run's system into a new or empty folder, for {@link #loadModel} to load anywhere. */
  @Experimental
  public void export(String run, Path folder) throws IOException {
    StoredRun record = records.resolveOne(run);
    engine.lookAgain();
    Draft.writeFolder(folder, draft -> systems.export(record, false, draft));
  }

  private Translator translator(Input.Opener<TranslationSystem> loading) throws IOException {
    engine.lookAgain();
    Owner owner = new Owner();
    loaded.add(owner);
    try {
      return new Translator(
          owner.owning(new Input<>(recipe -> {}, loading)::get),
          engine.services().workers(),
          owner);
    } catch (UncheckedIOException e) {
      throw e.getCause();
    }
  }

  /** Closes the extensions of its translators, and removes the temporary files. */
  @Override
  public void close() throws IOException {
    try (Closer closer = Closer.create()) {
      closer.register(engine);
      loaded.forEach(closer::register);
    }
  }
}
