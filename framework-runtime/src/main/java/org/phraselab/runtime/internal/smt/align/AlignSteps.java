package org.phraselab.runtime.internal.smt.align;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import org.phraselab.api.align.Aligner;
import org.phraselab.api.align.Direction;
import org.phraselab.api.align.Symmetrizer;
import org.phraselab.api.corpus.AlignedCorpus;
import org.phraselab.api.corpus.Alignment;
import org.phraselab.api.corpus.ParallelCorpus;
import org.phraselab.api.step.Folders;
import org.phraselab.api.step.Task;
import org.phraselab.runtime.internal.engine.cache.Manifest;
import org.phraselab.runtime.internal.engine.graph.Graph;
import org.phraselab.runtime.internal.engine.graph.Input;
import org.phraselab.runtime.internal.engine.graph.PlannedBlock;
import org.phraselab.runtime.internal.engine.graph.Recipe;
import org.phraselab.runtime.internal.engine.graph.Step;
import org.phraselab.runtime.internal.formats.links.LinksText;

/** Aligns the pairs of a corpus in both directions, and symmetrizes the links. */
public record AlignSteps(Graph graph, Input<ParallelCorpus> pairs) {
  /** Plans the training of an aligner, whose result is a {@link LinksFolder}. */
  public Step align(
      String object,
      PlannedBlock<Aligner> aligner,
      Set<Direction> directions,
      boolean withPosteriors) {
    List<Direction> wanted = directions.stream().sorted().toList();
    return graph
        .step("align", object)
        .reading(pairs)
        .using(aligner)
        .with("directions", wanted)
        .with("posteriors", withPosteriors)
        .build(new Aligning(aligner, pairs, wanted, withPosteriors));
  }

  private record Aligning(
      PlannedBlock<Aligner> aligner,
      Input<ParallelCorpus> pairs,
      List<Direction> directions,
      boolean withPosteriors)
      implements Task.Sharded {
    @Override
    public int shards(int offered) {
      return !withPosteriors && aligner.probe().trainsDirectionsSeparately()
          ? directions.size()
          : 1;
    }

    @Override
    public String shardName(int shard, int shards) {
      return directions.get(shard).name().toLowerCase(Locale.ROOT);
    }

    @Override
    public void runShard(int shard, int shards, Folders folders) throws IOException {
      Set<Direction> own =
          shards == 1 ? EnumSet.copyOf(directions) : EnumSet.of(directions.get(shard));
      new LinksFolder(folders.output()).align(aligner.create(), pairs.open(), own, withPosteriors);
    }

    @Override
    public void join(List<Path> shards, Folders folders) throws IOException {
      for (Path shard : shards) {
        Manifest.copySealedFiles(shard, folders.output());
      }
    }
  }

  /**
   * Plans the merging of both directions of a step whose result is a {@link LinksFolder}.
   *
   * @param learned what a symmetrizer that learns has learned before; without it, it learns here
   */
  public Step symmetrize(
      String object, Step aligned, PlannedBlock<Symmetrizer> symmetrizer, Optional<Path> learned) {
    Recipe recipe = graph.step("symmetrize", object).after(aligned).reading(pairs);
    learned.ifPresent(recipe::reading);
    Step step =
        recipe
            .using(symmetrizer)
            .build(
                folders -> {
                  LinksFolder links = new LinksFolder(graph.folder(aligned));
                  ParallelCorpus corpus = pairs.open();
                  Symmetrization merging =
                      new Symmetrization(symmetrizer.create(), graph.services().workers());
                  Symmetrization ready =
                      learned.isPresent()
                          ? merging.loaded(learned.get())
                          : merging.trained(links, corpus, learnedIn(folders.output()));
                  ready.write(links, corpus, linksFile(folders.output()));
                });
    graph.offer("symmetrize " + object.strip(), step, AlignSteps::writeText);
    return step;
  }

  /** The pairs with the links that a step has written to its {@link #linksFile}. */
  public Input<AlignedCorpus> linkedBy(Step step) {
    return new Input<>(
        recipe -> recipe.reading(pairs).after(step),
        () -> {
          ParallelCorpus corpus = pairs.open();
          return new AlignedCorpus(
              corpus.source(), corpus.target(), Alignment.open(linksFile(graph.folder(step))));
        });
  }

  /** Where a step keeps one set of links for all pairs. */
  public static Path linksFile(Path folder) {
    return folder.resolve("symmetrized.links");
  }

  /** Where the step {@code symmetrize} keeps what its symmetrizer learned. */
  public static Path learnedIn(Path folder) {
    return folder.resolve("learned");
  }

  private static void writeText(Path result, Path text) throws IOException {
    try (Writer out = Files.newBufferedWriter(text)) {
      LinksText.write(Alignment.open(linksFile(result)), out);
    }
  }
}
