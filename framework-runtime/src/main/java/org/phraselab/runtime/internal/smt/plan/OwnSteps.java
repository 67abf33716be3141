package org.phraselab.runtime.internal.smt.plan;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.phraselab.api.step.Folders;
import org.phraselab.api.step.StepType;
import org.phraselab.api.step.Task;
import org.phraselab.runtime.internal.engine.config.Block;
import org.phraselab.runtime.internal.engine.extensions.Configured;
import org.phraselab.runtime.internal.engine.graph.PlannedBlock;
import org.phraselab.runtime.internal.engine.graph.Step;

/**
 * The steps that a config declares under {@code steps}. Each is planned when it is first needed.
 */
public final class OwnSteps {
  private static final List<String> BUILT_IN =
      List.of(
          "prepare",
          "filter",
          "align",
          "symmetrize",
          "extract",
          "index",
          "convert",
          "train",
          "tune",
          "decode",
          "evaluate");

  private final SetupReader reader;
  private final Block declared;

  /** Offers each of them to the graph, for {@code { step = NAME }} to find. */
  OwnSteps(SetupReader reader) {
    this.reader = reader;
    declared = reader.top().block("steps");
    for (String name : declared.keys()) {
      if (BUILT_IN.contains(SetupReader.checkName(name, declared.get(name)))) {
        throw declared.get(name).error("'" + name + "' is a built-in step. Choose another name.");
      }
      reader.graph().offer(name, () -> plan(name));
    }
  }

  /** All of them, whether or not anything reads them. */
  public List<Step> all() {
    return declared.keys().stream()
        .map(name -> reader.graph().named(name, declared.get(name)))
        .toList();
  }

  private Step plan(String name) {
    Configured<StepType> block = reader.extension(StepType.class, declared.get(name));
    PlannedBlock<StepType> type = PlannedBlock.alone(reader.graph(), block);
    Task task =
        block.is(Task.Sharded.class) ? new InShards(type) : folders -> type.create().run(folders);
    return reader.graph().ownStep(name).using(type).build(task);
  }

  private record InShards(PlannedBlock<StepType> type) implements Task.Sharded {
    @Override
    public void run(Folders folders) throws IOException {
      type.create().run(folders);
    }

    @Override
    public int shards(int offered) {
      return ((Task.Sharded) type.probe()).shards(offered);
    }

    @Override
    public String shardName(int shard, int shards) {
      return ((Task.Sharded) type.probe()).shardName(shard, shards);
    }

    @Override
    public void runShard(int shard, int shards, Folders folders) throws IOException {
      ((Task.Sharded) type.create()).runShard(shard, shards, folders);
    }

    @Override
    public void join(List<Path> shards, Folders folders) throws IOException {
      ((Task.Sharded) type.create()).join(shards, folders);
    }
  }
}
