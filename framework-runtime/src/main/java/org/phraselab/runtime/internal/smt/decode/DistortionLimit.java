package org.phraselab.runtime.internal.smt.decode;

import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.phraselab.api.corpus.AlignedCorpus;
import org.phraselab.api.search.SearchProblem;
import org.phraselab.api.search.SearchStrategy;
import org.phraselab.runtime.internal.engine.graph.Graph;
import org.phraselab.runtime.internal.engine.graph.Input;
import org.phraselab.runtime.internal.smt.align.WordOrder;
import org.phraselab.runtime.internal.smt.plan.CountStep;
import org.phraselab.runtime.internal.smt.plan.Figure;
import org.phraselab.runtime.internal.smt.table.TableSteps;

/** Chooses a system's distortion limit from its training links, and judges one that is given. */
public final class DistortionLimit {
  private static final int USUAL = 6;

  /** Stray links in long sentences would ask for more, at a high price in time. */
  private static final int GREATEST = 20;

  /** A limit that forbids the order of this share of the sentences is too low. */
  private static final double MANY = 0.2;

  /** A limit that is raised goes up until it forbids only this share. */
  private static final double FEW = 0.005;

  private final Graph graph;
  private final TableSteps table;

  DistortionLimit(Graph graph, TableSteps table) {
    this.graph = graph;
    this.table = table;
  }

  /** The limit for shares as {@link WordOrder#forbiddenShares} gives them. */
  static int choose(double[] forbidden) {
    int limit = USUAL;
    while (forbidden[USUAL] >= MANY && forbidden[limit] > FEW && limit < GREATEST) {
      limit++;
    }
    return limit;
  }

  /**
   * What gives a strategy the limit that its block asks for. Without training links, there is
   * nothing to choose from, and the strategy keeps its own.
   */
  public Input<UnaryOperator<SearchStrategy>> of(SearchSetup search) {
    if (!search.auto() || !table.learnsFromLinks()) {
      return new Input<>(recipe -> {}, UnaryOperator::identity);
    }
    Input<AlignedCorpus> links = table.aligned(0);
    CountStep chosen =
        CountStep.of(
            graph,
            graph.step("choose", "distortion limit"),
            new Input<>(
                recipe -> recipe.reading(links),
                () ->
                    Map.of(
                        Figure.DISTORTION_LIMIT,
                        (double) choose(WordOrder.forbiddenShares(links.open())))));
    return new Input<>(
        recipe -> recipe.after(chosen.step()),
        () -> {
          int limit =
              Objects.requireNonNull(chosen.figures().get(Figure.DISTORTION_LIMIT)).intValue();
          return strategy -> new Limited(strategy, limit);
        });
  }

  /**
   * What a run records of its limit.
   *
   * @param notice present if the limit is too low
   */
  public record Finding(Map<String, Double> figures, Optional<String> notice) {}

  /** Judges the limit of a search, once the system's steps are computed. */
  Finding judge(SearchSetup search, SearchStrategy declared) throws IOException {
    if (!table.learnsFromLinks()) {
      return new Finding(Map.of(), Optional.empty());
    }
    double[] forbidden = WordOrder.forbiddenShares(table.aligned(0).open());
    int chosen = choose(forbidden);
    int limit = search.auto() ? chosen : Decoder.effective(declared.distortionLimit());
    Map<String, Double> figures = new LinkedHashMap<>();
    if (search.auto()) {
      figures.put(Figure.DISTORTION_LIMIT, (double) limit);
    }
    figures.put(Figure.FORBIDDEN_ORDER, Math.round(1000 * forbidden[limit]) / 10.0);
    if (forbidden[limit] < MANY) {
      return new Finding(figures, Optional.empty());
    }
    String advice =
        chosen > limit
            ? "Set search.distortion-limit = auto, which gives " + chosen + " here, or add"
            : "Set a higher one, up to " + SearchStrategy.MAX_DISTORTION + ", or add";
    return new Finding(
        figures,
        Optional.of(
            "search.distortion-limit = %s forbids the word order of %s%% of the training sentences. %s preorder to text.source-rewriters."
                .formatted(limit, Math.round(100 * forbidden[limit]), advice)));
  }

  private record Limited(SearchStrategy strategy, int distortionLimit) implements SearchStrategy {
    @Override
    public Outcome search(SearchProblem problem) {
      return strategy.search(problem);
    }
  }
}
