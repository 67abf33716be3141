package org.phraselab.runtime.internal.engine.graph;

import static java.util.Objects.requireNonNull;

import com.google.common.base.Suppliers;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.phraselab.api.RunsCommand;
import org.phraselab.api.step.StepType;
import org.phraselab.runtime.internal.engine.extensions.CheckedBlock;
import org.phraselab.runtime.internal.engine.extensions.Configured;
import org.phraselab.runtime.internal.engine.extensions.Names;
import org.phraselab.runtime.internal.engine.extensions.Place;
import org.phraselab.runtime.internal.engine.extensions.Services;
import org.phraselab.runtime.internal.engine.inputs.FileSpec;

/** The steps of one run. Equal work is one step, under the name that it was first given. */
public final class Graph {
  private final Snapshot snapshot;
  private final String suffix;
  private final Map<List<Object>, Step> byWork = new HashMap<>();
  private final Map<String, Supplier<Step>> readable = new HashMap<>();
  private final Map<Step, AsText> texts = new HashMap<>();
  private final Map<String, Input<?>> experiments = new HashMap<>();
  private final List<StepFile> stepFiles = new ArrayList<>();
  private final Map<FileSpec, List<Path>> companions = new HashMap<>();
  private @Nullable Path stepFolder;

  /** Writes a built-in step's result as the text that {@code { step = NAME }} stands for. */
  @FunctionalInterface
  public interface AsText {
    void write(Path result, Path text) throws IOException;
  }

  public Graph(Snapshot snapshot) {
    this(snapshot, "");
  }

  private Graph(Snapshot snapshot, String suffix) {
    this.snapshot = snapshot;
    this.suffix = suffix;
  }

  /** A graph for another experiment, whose steps this one's may read. Their names end alike. */
  public Graph nested(String name) {
    return new Graph(snapshot, " in " + name + suffix);
  }

  public Snapshot snapshot() {
    return snapshot;
  }

  public Services services() {
    return snapshot.engine().services();
  }

  /** Starts a step. The object of the verb, which may be empty, is not in the key. */
  public Recipe step(String verb, String object) {
    return new Recipe(this, verb, (verb + " " + object.strip()).strip() + suffix).with(verb, "");
  }

  /** Starts a step that the config declares. Its name is not in the key. */
  public Recipe ownStep(String name) {
    return new Recipe(this, name, name + suffix);
  }

  /** The steps that some dependencies are, without those that they name as files. */
  public List<Step> inputsOf(Consumer<Recipe> dependencies) {
    Recipe recipe = new Recipe(this, "", "");
    dependencies.accept(recipe);
    return recipe.steps();
  }

  Step add(List<Object> work, Supplier<Step> step) {
    return byWork.computeIfAbsent(work, unused -> step.get());
  }

  /** The folder of a step that is done. */
  public Path folder(Step step) {
    return snapshot
        .find(step)
        .orElseThrow(() -> new IllegalStateException("The step '" + step + "' is not done."));
  }

  /** Lets {@code { step = NAME }} name a step, which is planned when it is first needed. */
  public void offer(String name, Supplier<Step> step) {
    readable.putIfAbsent(name, Suppliers.memoize(step::get));
  }

  /** Lets it name a built-in step, whose result is written out as text. */
  public void offer(String name, Step step, AsText text) {
    offer(name.strip(), () -> step);
    texts.put(step, text);
  }

  /** The step that was offered under a name. */
  public Step named(String name, Place place) {
    Supplier<Step> step = readable.get(name);
    if (step == null) {
      throw place.error(
          "there is no step '%s' to read. %s Declare your own under 'steps'."
              .formatted(name, Names.advice(name, readable.keySet())));
    }
    return step.get();
  }

  Optional<AsText> textOf(Step step) {
    return Optional.ofNullable(texts.get(step));
  }

  /** The path that {@code { step = NAME }} stands for. It is there once the step is done. */
  public Path fileOf(Place reference) {
    try {
      if (stepFolder == null) {
        stepFolder = services().scratch().newFolder();
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    StepFile file = StepFile.parse(this, reference, stepFolder);
    if (snapshot.add(file)) {
      stepFiles.add(file);
    }
    return file.path();
  }

  /**
   * Notes that files are opened together, as the sides of a corpus are. A step that reads one of
   * them then waits for the steps that make the others.
   */
  public void openedTogether(List<FileSpec> files) {
    List<Path> made =
        FileSpec.localPaths(files).stream()
            .filter(path -> snapshot.stepFile(path).isPresent())
            .toList();
    files.forEach(file -> companions.put(file, made));
  }

  List<Path> companionsOf(FileSpec file) {
    return companions.getOrDefault(file, List.of());
  }

  /** Those that the config has named so far. */
  public List<StepFile> stepFiles() {
    return List.copyOf(stepFiles);
  }

  /** Puts the results of the steps that are done where {@link #fileOf} has promised them. */
  public void provideStepFiles() throws IOException {
    for (StepFile file : stepFiles) {
      file.provide();
    }
  }

  /** Supplies the value of a setting that names another experiment. */
  public void addExperiment(Place setting, Input<?> experiment) {
    experiments.put(setting.key(), experiment);
  }

  Input<?> experiment(Place setting) {
    return requireNonNull(experiments.get(setting.key()));
  }

  /** An instance to ask what it declares, which does no work. */
  public <T> T probe(CheckedBlock<T> block) {
    List<StepFile> awaited = snapshot.stepFilesOf(block);
    // A step reads its inputs when it runs; any other extension may read them in its constructor.
    boolean reads = !(block instanceof Configured<?> named && named.is(StepType.class));
    try {
      for (StepFile file : awaited) {
        file.provideOrStandIn(reads);
      }
      try {
        return snapshot.probe(block);
      } catch (RuntimeException e) {
        if (!reads || awaited.stream().allMatch(StepFile::isProvided)) {
          throw e;
        }
      }
      for (StepFile file : awaited) {
        file.computeNow(block.place());
      }
      return snapshot.probe(block);
    } catch (IOException e) {
      throw new UncheckedIOException(e.getMessage(), e);
    }
  }

  String programVersion(Configured<?> command) {
    return snapshot.programVersion(command, () -> (RunsCommand) probe(command));
  }
}
