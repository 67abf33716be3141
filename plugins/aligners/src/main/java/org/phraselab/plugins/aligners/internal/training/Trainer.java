package org.phraselab.plugins.aligners.internal.training;

import java.io.IOException;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import org.phraselab.api.Progress;
import org.phraselab.api.Workers;
import org.phraselab.api.align.Direction;
import org.phraselab.api.corpus.ParallelCorpus;
import org.phraselab.api.kit.StableMath;
import org.phraselab.plugins.aligners.internal.grid.GridPair;
import org.phraselab.plugins.aligners.internal.grid.Sums;
import org.phraselab.plugins.aligners.internal.lexicon.Cooccurrences;
import org.phraselab.plugins.aligners.internal.lexicon.Lexicon;
import org.phraselab.plugins.aligners.internal.lexicon.LexiconEstimator;
import org.phraselab.plugins.aligners.internal.lexicon.LinkCounts;
import org.phraselab.plugins.aligners.internal.positions.PositionModel;
import org.phraselab.plugins.aligners.internal.positions.UniformPositions;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Trains a lexicon and position models by expectation maximization, stage after stage. */
public final class Trainer {
  private static final Logger LOG = LoggerFactory.getLogger(Trainer.class);

  private final ParallelCorpus corpus;
  private final Batches batches;
  private final Recipe recipe;
  private final Lexicon lexicon;
  private final LinkCounts counts;
  private final LexiconEstimator estimator;
  private final Workers workers;

  /** A trainer that improves the lexicon in place. */
  public Trainer(Lexicon lexicon, Recipe recipe, Workers workers) throws IOException {
    this.lexicon = lexicon;
    this.recipe = recipe;
    this.workers = workers;
    Cooccurrences index = lexicon.index();
    corpus = index.corpus();
    batches = new Batches(corpus);
    counts = new LinkCounts(index, recipe.agreement(), workers);
    estimator = new LexiconEstimator(lexicon, recipe.priors(), workers);
  }

  /**
   * Runs all stages, and returns the last one's models. The lexicon of a direction that is not
   * asked for is meaningless afterwards.
   */
  public Map<Direction, PositionModel> train(Set<Direction> directions, Progress progress) {
    Map<Direction, PositionModel> models = new EnumMap<>(Direction.class);
    directions.forEach(direction -> models.put(direction, new UniformPositions(true)));
    long iterations = recipe.stages().stream().mapToLong(Stage::iterations).sum();
    try (Progress.Meter meter =
        progress.start("training the aligner", iterations * corpus.size())) {
      for (Stage stage : recipe.stages()) {
        models.replaceAll(
            (direction, previous) -> stage.start().model(new Sides(corpus, direction), previous));
        for (int iteration = 1; iteration <= stage.iterations(); iteration++) {
          String name = stage.name() + " iteration " + iteration + "/" + stage.iterations();
          models.putAll(iterate(name, new Models(models, workers.threads()), directions, meter));
        }
      }
    }
    return models;
  }

  private Map<Direction, PositionModel> iterate(
      String name, Models models, Set<Direction> directions, Progress.Meter meter) {
    Sums likelihoods = new Sums(2, workers.threads());
    List<Expectation> expectations = new ArrayList<>();
    for (int worker = 0; worker < workers.threads(); worker++) {
      expectations.add(new Expectation(models, likelihoods.adder(worker), worker));
    }
    workers.run(
        batches.count(),
        (batch, worker) -> {
          expectations.get(worker).add(batch);
          meter.advance(batches.size(batch));
        });
    LOG.info("{}: {}", name, describe(likelihoods, directions));
    estimator.maximize(counts);
    return models.maximize();
  }

  private String describe(Sums likelihoods, Set<Direction> directions) {
    StringJoiner text = new StringJoiner("; ");
    for (Direction direction : directions) {
      double likelihood = likelihoods.get(indexOf(direction));
      long words = Math.max(1, new Sides(corpus, direction).explained().wordCount());
      text.add(
          String.format(
              Locale.ROOT,
              "%s log-likelihood %.1f, perplexity %.2f",
              direction.name().toLowerCase(Locale.ROOT),
              likelihood,
              StableMath.exp(-likelihood / (double) words)));
    }
    return text.toString();
  }

  private static int indexOf(Direction direction) {
    return direction == Direction.FORWARD ? 0 : 1;
  }

  /** One worker's share of an E step. */
  private final class Expectation {
    private final Lexicon.Reader reader = lexicon.reader();
    private final GridPair grids = new GridPair();
    private final Map<Direction, Models.View> views;
    private final Sums.Adder likelihoods;
    private final LinkCounts.Adder links;

    Expectation(Models models, Sums.Adder likelihoods, int worker) {
      this.views = models.views(grids, worker);
      this.likelihoods = likelihoods;
      this.links = counts.adder(worker);
    }

    void add(int batch) {
      for (int pair = batches.start(batch); pair < batches.end(batch); pair++) {
        if (batches.hasWords(pair)) {
          reader.fill(pair, grids);
          views.forEach((direction, view) -> likelihoods.add(indexOf(direction), view.expect()));
          links.add(reader, grids);
        }
      }
    }
  }
}
