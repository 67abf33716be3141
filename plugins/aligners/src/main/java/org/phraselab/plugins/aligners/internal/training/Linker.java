package org.phraselab.plugins.aligners.internal.training;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.phraselab.api.Progress;
import org.phraselab.api.Workers;
import org.phraselab.api.align.Direction;
import org.phraselab.api.align.LinkSink;
import org.phraselab.api.align.Posteriors;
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
    @Nullable Share[] shares = new Share[workers.threads()];
    boolean withPosteriors = out.wantsPosteriors();
    try (Progress.Meter meter = progress.start("linking words", corpus.size())) {
      workers.inOrder(
          batches.count(),
          (batch, worker) -> {
            Share share = shares[worker];
            if (share == null) {
              share = new Share(sources.get(), positions, withPosteriors);
              shares[worker] = share;
            }
            return share.link(batches, batch, decision);
          },
          linked -> {
            for (Linked pair : linked) {
              Links forward = pair.links().getOrDefault(Direction.FORWARD, Links.NONE);
              Links reverse = pair.links().getOrDefault(Direction.REVERSE, Links.NONE);
              if (withPosteriors) {
                out.add(forward, reverse, pair.posteriors());
              } else {
                out.add(forward, reverse);
              }
            }
            meter.advance(linked.size());
          });
    }
  }

  private record Linked(Map<Direction, Links> links, Posteriors posteriors) {}

  /** One worker's buffers. */
  private static final class Share {
    private final GridSource source;
    private final GridPair grids = new GridPair();
    private final Map<Direction, Models.View> views;
    private final @Nullable PosteriorFinder finder;

    Share(GridSource source, Map<Direction, PositionModel> positions, boolean withPosteriors) {
      this.source = source;
      views = Models.views(positions, grids);
      finder = withPosteriors ? new PosteriorFinder(grids) : null;
    }

    List<Linked> link(Batches batches, int batch, Decision decision) {
      List<Linked> linked = new ArrayList<>();
      for (int pair = batches.start(batch); pair < batches.end(batch); pair++) {
        linked.add(
            batches.hasWords(pair) ? link(pair, decision) : new Linked(Map.of(), Posteriors.NONE));
      }
      return linked;
    }

    private Linked link(int pair, Decision decision) {
      source.fill(pair, grids);
      Posteriors posteriors = Posteriors.NONE;
      if (finder != null) {
        posteriors = finder.find(views);
        if (!decision.usesPosteriors()) {
          source.fill(pair, grids);
        }
      } else if (decision.usesPosteriors()) {
        views.values().forEach(Models.View::expect);
      }
      return new Linked(decision.choose(grids, views), posteriors);
    }
  }
}
