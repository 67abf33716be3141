package org.phraselab.plugins.aligners.internal.training;

import java.util.EnumMap;
import java.util.Map;
import org.phraselab.api.align.Direction;
import org.phraselab.api.corpus.Links;
import org.phraselab.plugins.aligners.internal.grid.Grid;
import org.phraselab.plugins.aligners.internal.grid.GridPair;

/**
 * How a trained model chooses the links of a sentence pair.
 *
 * @param threshold the least posterior of a link, where the rule uses posteriors
 */
public record Decision(Rule rule, double threshold) {
  /** Each direction's most probable alignment. */
  public static final Decision VITERBI = new Decision(Rule.VITERBI, 0);

  /** The ways to choose. */
  public enum Rule {
    /** Each direction's most probable alignment. */
    VITERBI,
    /** Each word's most probable link, by its own direction's posteriors. */
    POSTERIOR,
    /** Each word's most probable link, by the mean of both directions' posteriors. */
    MEAN_POSTERIOR,
    /**
     * Every link whose mean posterior is high enough (DeNero and Klein 2007), in both directions.
     */
    SOFT_UNION
  }

  /** Whether it chooses from posteriors, and not from translation probabilities. */
  boolean usesPosteriors() {
    return rule != Rule.VITERBI;
  }

  /** The links of each direction that has a view, from grids that hold what the rule uses. */
  Map<Direction, Links> choose(GridPair grids, Map<Direction, Models.View> views) {

    if (rule == Rule.MEAN_POSTERIOR || rule == Rule.SOFT_UNION) {
      grids.average();
    }
    Map<Direction, Links> chosen = new EnumMap<>(Direction.class);
    views.forEach((direction, view) -> chosen.put(direction, choose(direction, view)));
    return chosen;
  }

  private Links choose(Direction direction, Models.View view) {
    Links givenFirst =
        switch (rule) {
          case VITERBI -> links(view.inference().bestAlignment(view.grid()));
          case POSTERIOR, MEAN_POSTERIOR -> bestAboveThreshold(view.grid());
          case SOFT_UNION -> allAboveThreshold(view.grid());
        };
    return direction == Direction.FORWARD ? givenFirst : givenFirst.transposed();
  }

  private static Links links(int[] alignment) {
    Links.Builder links = new Links.Builder();
    for (int j = 0; j < alignment.length; j++) {
      if (alignment[j] >= 0) {
        links.add(alignment[j], j);
      }
    }
    return links.build();
  }

  private Links bestAboveThreshold(Grid grid) {
    Links.Builder links = new Links.Builder();
    for (int j = 0; j < grid.explained(); j++) {
      int i = grid.bestGiven(j);
      if (grid.links()[j * grid.given() + i] >= threshold) {
        links.add(i, j);
      }
    }
    return links.build();
  }

  private Links allAboveThreshold(Grid grid) {
    Links.Builder links = new Links.Builder();
    for (int i = 0; i < grid.given(); i++) {
      for (int j = 0; j < grid.explained(); j++) {
        if (grid.links()[j * grid.given() + i] >= threshold) {
          links.add(i, j);
        }
      }
    }
    return links.build();
  }
}
