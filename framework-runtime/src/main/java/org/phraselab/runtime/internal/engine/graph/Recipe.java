package org.phraselab.runtime.internal.engine.graph;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import java.io.Closeable;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.phraselab.api.step.Task;
import org.phraselab.runtime.internal.engine.extensions.CheckedBlock;
import org.phraselab.runtime.internal.engine.extensions.Configured;
import org.phraselab.runtime.internal.engine.extensions.Owner;
import org.phraselab.runtime.internal.engine.extensions.loading.Plugin;
import org.phraselab.runtime.internal.engine.files.Digest;
import org.phraselab.runtime.internal.engine.inputs.FileSpec;

/** Collects what a step depends on. The order of the calls is a part of the key. */
public final class Recipe {
  private final Graph graph;
  private final String verb;
  private final String name;
  private Digest work = new Digest();
  private final List<Supplier<Step>> inputs = new ArrayList<>();
  private final List<Object> identity = new ArrayList<>();
  private final Set<String> code = new TreeSet<>();
  private final Set<Path> files = new LinkedHashSet<>();
  private final Set<Graph> graphs = new LinkedHashSet<>();
  private final Set<String> suspects = new LinkedHashSet<>();
  private boolean outside;

  Recipe(Graph graph, String verb, String name) {
    this.graph = graph;
    this.verb = verb;
    this.name = name;
    graphs.add(graph);
  }

  /** Adds a setting or a seed. */
  @CanIgnoreReturnValue
  public Recipe with(String label, Object value) {
    work.add(label).add(value.toString());
    return this;
  }

  /** Adds a step whose folder is read. */
  @CanIgnoreReturnValue
  public Recipe after(Step input) {
    inputs.add(() -> input);
    identity.add(input);
    return with("input", "");
  }

  @CanIgnoreReturnValue
  public Recipe after(Collection<Step> steps) {
    steps.forEach(this::after);
    return this;
  }

  /** Adds a value, with all that opening it depends on, its code included. */
  @CanIgnoreReturnValue
  public Recipe reading(Input<?> input) {
    addCodeOf(input.opener());
    input.dependencies().accept(this);
    return this;
  }

  /** Adds a file of the config, or one that stands for the result of a step. */
  @CanIgnoreReturnValue
  public Recipe reading(Path file) {
    return with("file", content(file));
  }

  /** Adds the files of a corpus, which need not have been downloaded. */
  @CanIgnoreReturnValue
  public Recipe reading(List<FileSpec> corpus) {
    for (FileSpec file : corpus) {
      with(
          "text",
          file instanceof FileSpec.Local local
              ? content(local.path())
              : ((FileSpec.Remote) file).sha256());
      with("encoding", file.encoding().orElse(""));
    }
    corpus.stream()
        .flatMap(file -> graph.companionsOf(file).stream())
        .distinct()
        .forEach(this::reading);
    return this;
  }

  private String content(Path file) {
    Optional<StepFile> result = graph.snapshot().stepFile(file);
    if (result.isEmpty()) {
      files.add(file);
      return graph.snapshot().digest(file);
    }
    inputs.add(result.get()::step);
    identity.add(result.get());
    graphs.add(result.get().graph());
    return "step " + result.get().file().orElse("");
  }

  /** Adds a block's settings, code, files and resources, but not the keys that are left out. */
  @CanIgnoreReturnValue
  public Recipe using(PlannedBlock<?> planned, String... leftOut) {
    CheckedBlock<?> block = planned.block();
    block.plugins().stream().filter(Plugin::isOutside).forEach(plugin -> suspect(block, plugin));
    for (Configured<?> command : block.commands(leftOut)) {
      outside = true;
      with("program", planned.graph().programVersion(command));
    }
    with("block", block.identity(this::content, leftOut));
    planned.addResourcesTo(this);
    return this;
  }

  private void suspect(CheckedBlock<?> block, Plugin plugin) {
    String type = block instanceof Configured<?> named ? " = " + named.type() : "";
    suspects.add(block.place().key() + type + " from " + plugin.origin());
  }

  List<Step> steps() {
    return identity.stream()
        .filter(Step.class::isInstance)
        .map(Step.class::cast)
        .distinct()
        .toList();
  }

  private void addCodeOf(Object function) {
    code.add(graph.snapshot().codeOf(function.getClass()));
  }

  /** The step; or an earlier one of the graph with the same work. It uses the recipe up. */
  public Step build(Task task) {
    addCodeOf(task);
    code.forEach(work::add);
    String digest = work.hex();
    identity.add(digest);
    return graph.add(identity, () -> newStep(digest, task));
  }

  /** A value that depends on no more than the recipe holds so far. */
  public <T> SharedResult<T> share(Class<T> type) {
    String soFar = work.add(type.getName()).hex();
    work = new Digest().add(soFar);
    Step named = new Step(verb, name, soFar, inputs, outside, folders -> {});
    return new SharedResult<>(type, named::planName, graph.snapshot().sharedResults());
  }

  private Step newStep(String digest, Task task) {
    int offered = graph.snapshot().shards();
    int shards = offered > 1 && task instanceof Task.Sharded cut ? cut.shards(offered) : 1;
    if (shards <= 1) {
      return new Step(verb, name, digest, inputs, outside, guarded(task));
    }
    Task.Sharded sharded = (Task.Sharded) task;
    List<Step> parts = new ArrayList<>();
    Task join = folders -> sharded.join(parts.stream().map(graph::folder).toList(), folders);
    Step whole = new Step(verb, name, digest, inputs, outside, guarded(join));
    IntStream.range(0, shards)
        .forEach(
            shard ->
                whole.addPart(
                    sharded.shardName(shard, shards),
                    guarded(folders -> sharded.runShard(shard, shards, folders))));
    parts.addAll(whole.parts());
    return whole;
  }

  private Task guarded(Task task) {
    return folders -> {
      for (Graph each : graphs) {
        each.provideStepFiles();
      }
      Closeable unchanged = graph.snapshot().whileUnchanged(files);
      Owner owner = Owner.enter();
      try (owner) {
        task.run(folders);
      } catch (RuntimeException | LinkageError | AssertionError | StackOverflowError e) {
        throw blamed(e);
      }
      unchanged.close();
    };
  }

  private RuntimeException blamed(Throwable cause) {
    String message = cause.getMessage() == null ? cause.toString() : cause.getMessage();
    String plugins =
        suspects.isEmpty() ? "" : "\n  Outside plugins here: " + String.join("; ", suspects);
    return new IllegalStateException(message + plugins, cause);
  }
}
