package org.phraselab.runtime.internal.lab.study;

import com.google.common.base.Splitter;
import com.typesafe.config.Config;
import com.typesafe.config.ConfigValueFactory;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.phraselab.api.InputException;
import org.phraselab.runtime.internal.engine.cache.Workspace;
import org.phraselab.runtime.internal.engine.config.Hocon;
import org.phraselab.runtime.internal.engine.execute.CachedResults;
import org.phraselab.runtime.internal.engine.execute.Computation;
import org.phraselab.runtime.internal.engine.extensions.loading.Installation;
import org.phraselab.runtime.internal.engine.files.Digest;
import org.phraselab.runtime.internal.engine.files.FileTrees;
import org.phraselab.runtime.internal.engine.files.Publisher;
import org.phraselab.runtime.internal.engine.files.WriteFailure;
import org.phraselab.runtime.internal.engine.graph.Engine;
import org.phraselab.runtime.internal.engine.graph.Snapshot;
import org.phraselab.runtime.internal.engine.graph.Step;
import org.phraselab.runtime.internal.lab.records.SealedConfig;
import org.phraselab.runtime.internal.lab.study.variants.Variant;
import org.phraselab.runtime.internal.smt.pipeline.Planner;

/**
 * What another process needs to compute a step of a variant: its complete config, as a file in the
 * workspace. That process plans the variant again, and picks the step by its plan name.
 */
public final class JobFile {
  private static final String FORMAT = "# phraselab-job 1\n";
  private static final String KEYS = ".keys";
  private static final String MAIN_CLASS = "org.phraselab.runtime.internal.app.cli.Main";

  private final Engine engine;
  private final VariantPlan plan;
  private final int shards;

  JobFile(Engine engine, VariantPlan plan, int shards) {
    this.engine = engine;
    this.plan = plan;
    this.shards = shards;
  }

  /** Computes the step with this plan name, unless its result is there. */
  static void compute(Engine engine, Planner planner, Path file, String key) throws IOException {
    CachedResults results = new CachedResults(engine);
    String text = Files.readString(file);
    if (!text.startsWith(FORMAT)) {
      throw new InputException(file + " is not a job of this Phraselab. Start the run again.");
    }
    Config job = SealedConfig.parse(text, file.toString());
    Variant variant =
        new Variant("job", job.getConfig("config"), job.getLongList("seeds"), Map.of());
    VariantPlan plan =
        new VariantPlan(planner, Snapshot.forCache(engine, results, job.getInt("shards")), variant);
    Step step =
        steps(plan)
            .filter(each -> each.planName().equals(key))
            .findFirst()
            .orElseThrow(
                () ->
                    new InputException(
                        "An input, a plugin or Phraselab has changed since this job was submitted."
                            + " Start the run again."));
    Computation.runLocally(engine, results, List.of(step));
  }

  /** The plan names of the steps that detached runs will come back for. */
  public static Set<String> awaitedKeys(Workspace workspace) throws IOException {
    Set<String> keys = new HashSet<>();
    if (Files.isDirectory(folder(workspace))) {
      for (Path file : FileTrees.files(folder(workspace)).values()) {
        if (file.toString().endsWith(KEYS)) {
          keys.addAll(Files.readAllLines(file));
        }
      }
    }
    return keys;
  }

  /** All steps of a variant, and their parts. */
  static Stream<Step> steps(VariantPlan plan) {
    return plan.runs().stream()
        .flatMap(run -> run.steps().stream())
        .flatMap(step -> Stream.concat(step.parts().stream(), Stream.of(step)));
  }

  synchronized List<String> command(Step step, int threads) throws IOException {
    Path file = file(".conf");
    if (!Files.exists(file)) {
      write(file, text());
    }
    List<String> command = new ArrayList<>(program());
    command.addAll(List.of("step", "--workspace", engine.workspace().root().toString()));
    command.addAll(List.of("--threads", Integer.toString(threads)));
    command.addAll(List.of("--job", file.toString(), "--key", step.planName()));
    return command;
  }

  /** Keeps {@code clean} away from the variant's steps until {@link #remove}. */
  void await() throws IOException {
    write(
        file(KEYS), steps(plan).map(step -> step.planName() + "\n").collect(Collectors.joining()));
  }

  /** Removes the files, once the variant is recorded. */
  void remove() throws IOException {
    if (Files.isDirectory(folder(engine.workspace()))) {
      Files.deleteIfExists(file(".conf"));
      Files.deleteIfExists(file(KEYS));
    }
  }

  private static List<String> program() {
    Optional<Path> launcher = Installation.launcher().filter(Files::isExecutable);
    if (launcher.isPresent()) {
      return List.of(launcher.get().toString());
    }
    String classPath =
        Splitter.on(File.pathSeparatorChar)
            .splitToStream(System.getProperty("java.class.path"))
            .map(entry -> Path.of(entry).toAbsolutePath().toString())
            .collect(Collectors.joining(File.pathSeparator));
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    return List.of(java, "-cp", classPath, MAIN_CLASS);
  }

  private String text() {
    List<String> plugins = plan.pluginPaths().stream().map(Path::toString).toList();
    Config config =
        plan.resolved().withValue("plugins.paths", ConfigValueFactory.fromIterable(plugins));
    Map<String, Object> job =
        Map.of("config", config.root(), "seeds", plan.variant().seeds(), "shards", shards);
    return FORMAT + Hocon.render(ConfigValueFactory.fromMap(job).toConfig());
  }

  private Path file(String ending) {
    return folder(engine.workspace()).resolve(Digest.of(text()) + ending);
  }

  private static Path folder(Workspace workspace) {
    return workspace.jobs().resolve("variants");
  }

  private void write(Path file, String text) throws IOException {
    Path draft = engine.workspace().newFolder().resolve("draft");
    WriteFailure.naming(file, () -> Files.writeString(draft, text));
    Files.createDirectories(folder(engine.workspace()));
    Publisher.publish(draft, file);
  }
}
