package org.phraselab.runtime;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import org.phraselab.api.Experimental;
import org.phraselab.api.Progress;
import org.phraselab.api.Workers;
import org.phraselab.runtime.internal.engine.extensions.Extensions;
import org.phraselab.runtime.internal.engine.graph.Engine;
import org.phraselab.runtime.internal.lab.study.StudyRun;
import org.phraselab.runtime.internal.lab.study.variants.Study;
import org.phraselab.runtime.internal.lab.systems.SystemLoader;
import org.phraselab.runtime.internal.smt.align.LoadedAligner;
import org.phraselab.runtime.internal.smt.decode.TranslationSystem;

/** An open workspace, in which to run experiments and from which to load their systems. */
public final class Phraselab implements Closeable {
  private final Engine engine;

  private Phraselab(Engine engine) {
    this.engine = engine;
  }

  /** Opens a workspace, to work on all cores. The folder is created when something is written. */
  public static Phraselab open(Path workspace) {
    return open(workspace, Runtime.getRuntime().availableProcessors());
  }

  /** The same with at most this many threads at work, which changes no result. */
  public static Phraselab open(Path workspace, int threads) {
    return new Phraselab(
        new Engine(workspace, Extensions.installed(), Workers.of(threads), Progress.silent()));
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
    StudyRun.Result result = new StudyRun(engine, Study.read(experiment, List.of(settings))).run();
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
    return translator(new SystemLoader(engine).fromRun(run, List.of(settings), false));
  }

  /**
   * Loads a folder that {@code phraselab export} wrote, and runs any plugins that it holds. It
   * refuses a model that runs commands.
   *
   * @param settings lines of HOCON, such as {@code search.pop-limit = 200}
   */
  public Translator loadModel(Path folder, String... settings) throws IOException {
    return translator(new SystemLoader(engine).fromModel(folder, List.of(settings), false));
  }

  /**
   * Loads a folder that {@code phraselab align --save} wrote.
   *
   * @param settings lines of HOCON, such as {@code aligner.threshold = 0.3}
   */
  @Experimental
  public WordAligner loadAligner(Path folder, String... settings) throws IOException {
    return new WordAligner(LoadedAligner.open(folder, List.of(settings), engine));
  }

  private Translator translator(TranslationSystem system) {
    return new Translator(system, engine.services().workers());
  }

  /** Removes the temporary files. Call it when its translators are no longer used. */
  @Override
  public void close() throws IOException {
    engine.close();
  }
}
