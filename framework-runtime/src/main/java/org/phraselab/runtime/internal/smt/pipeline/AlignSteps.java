package org.phraselab.runtime.internal.smt.pipeline;

import java.io.IOException;
import java.nio.file.Path;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.phraselab.api.align.Aligner;
import org.phraselab.api.align.Direction;
import org.phraselab.api.align.Symmetrizer;
import org.phraselab.api.corpus.AlignedCorpus;
import org.phraselab.api.corpus.Alignment;
import org.phraselab.api.corpus.ParallelCorpus;
import org.phraselab.runtime.internal.engine.cache.Manifest;
import org.phraselab.runtime.internal.engine.cache.Step;
import org.phraselab.runtime.internal.smt.align.LinksFolder;
import org.phraselab.runtime.internal.smt.align.Symmetrization;
import org.phraselab.runtime.internal.smt.text.FilteredPairs;

/** Aligns the pairs of a corpus in both directions, and symmetrizes the links. */
final class AlignSteps {
  private final Planner planner;
  private final Step pairs;

  AlignSteps(Planner planner, Step pairs) {
    this.planner = planner;
    this.pairs = pairs;
  }

  Step align(String object, Wired<Aligner> aligner) {
    Planner.Recipe recipe = planner.step("align", object).after(pairs).using(aligner);
    Step whole = recipe.build(train(aligner, EnumSet.allOf(Direction.class)));
    if (planner.planning().shards() == 1 || !aligner.probe().trainsDirectionsSeparately()) {
      return whole;
    }
    List<Step> parts =
        List.of(
            recipe.part(whole, "forward", train(aligner, EnumSet.of(Direction.FORWARD))),
            recipe.part(whole, "reverse", train(aligner, EnumSet.of(Direction.REVERSE))));
    return recipe.assemble(
        whole,
        parts,
        folders -> {
          for (Step part : parts) {
            Manifest.copySealedFiles(planner.folder(part), folders.output());
          }
        });
  }

  private Step.Action train(Wired<Aligner> aligner, Set<Direction> directions) {
    return folders ->
        new LinksFolder(folders.output()).align(aligner.create(), corpus(), directions);
  }

  Step symmetrize(String object, Step aligned, Wired<Symmetrizer> symmetrizer) {
    return planner
        .step("symmetrize", object)
        .after(aligned)
        .using(symmetrizer)
        .build(
            folders -> {
              LinksFolder links = new LinksFolder(planner.folder(aligned));
              new Symmetrization(symmetrizer.create(), planner.services().workers())
                  .write(
                      links.open(Direction.FORWARD),
                      links.open(Direction.REVERSE),
                      linksFile(folders.output()));
            });
  }

  ParallelCorpus corpus() throws IOException {
    return FilteredPairs.open(planner.folder(pairs));
  }

  AlignedCorpus open(Step symmetrized) throws IOException {
    ParallelCorpus corpus = corpus();
    return new AlignedCorpus(
        corpus.source(), corpus.target(), Alignment.open(linksFile(planner.folder(symmetrized))));
  }

  private static Path linksFile(Path folder) {
    return folder.resolve("symmetrized.links");
  }
}
