package org.phraselab.plugins.aligners.internal.training;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.phraselab.api.Progress;
import org.phraselab.api.Workers;
import org.phraselab.api.align.Direction;
import org.phraselab.api.align.LinkSink;
import org.phraselab.api.corpus.Links;
import org.phraselab.api.corpus.ParallelCorpus;
import org.phraselab.plugins.aligners.internal.grid.GridPair;
import org.phraselab.plugins.aligners.internal.grid.GridSource;
import org.phraselab.plugins.aligners.internal.positions.PositionModel;

/** Aligns a corpus with a trained model, in parallel. */
public record Linker(Decision decision, Workers workers, Progress progress) {
  /**
   * Adds every pair's links to the sink.
   *
   * @param sources gives each worker its access to the corpus' translation probabilities
   */
  public void link(
      ParallelCorpus corpus,
      Supplier<GridSource> sources,
      Map<Direction, PositionModel> positions,
      LinkSink out) {
    Batches batches = new Batches(corpus);
    Models models = new Models(positions, workers.threads());
    List<Share> shares = new ArrayList<>();
    for (int worker = 0; worker < workers.threads(); worker++) {
      GridPair grids = new GridPair();
      shares.add(new Share(sources.get(), grids, models.views(grids, worker)));
    }
    try (Progress.Meter meter = progress.start("linking words", corpus.size())) {
      workers.inOrder(
          batches.count(),
          (batch, worker) -> link(batches, batch, shares.get(worker)),
          linked -> {
            for (Map<Direction, Links> links : linked) {
              out.add(
                  links.getOrDefault(Direction.FORWARD, Links.NONE),
                  links.getOrDefault(Direction.REVERSE, Links.NONE));
            }
            meter.advance(linked.size());
          });
    }
  }

  private List<Map<Direction, Links>> link(Batches batches, int batch, Share share) {
    List<Map<Direction, Links>> linked = new ArrayList<>();
    for (int pair = batches.start(batch); pair < batches.end(batch); pair++) {
      if (batches.hasWords(pair)) {
        share.source().fill(pair, share.grids());
        linked.add(decision.choose(share.grids(), share.views()));
      } else {
        linked.add(Map.of());
      }
    }
    return linked;
  }

  private record Share(GridSource source, GridPair grids, Map<Direction, Models.View> views) {}
}
