package org.phraselab.plugins.aligners.internal.training;

import it.unimi.dsi.fastutil.floats.FloatArrayList;
import java.util.Map;
import org.phraselab.api.align.Direction;
import org.phraselab.api.align.Posteriors;
import org.phraselab.api.corpus.Links;
import org.phraselab.plugins.aligners.internal.grid.Grid;
import org.phraselab.plugins.aligners.internal.grid.GridPair;

/**
 * Reads one thread's posteriors off its grids.
 *
 * <p>A pair's score is the mean, over the words of both sides, of Σ_links p(link) (t(f | e) t(e |
 * f))^(1/8). A word counts in full if it is surely linked to a word that is its only translation,
 * and not at all if the empty word explains it. The root keeps a rarer translation from counting as
 * none.
 */
final class PosteriorFinder {
  private final GridPair grids;
  private final Links.Builder links = new Links.Builder();
  private final FloatArrayList forward = new FloatArrayList();
  private final FloatArrayList reverse = new FloatArrayList();
  private float[] forwardTranslations = new float[0];
  private float[] reverseTranslations = new float[0];

  PosteriorFinder(GridPair grids) {
    this.grids = grids;
  }

  /** Turns the grids' translation probabilities into posteriors, and returns those. */
  Posteriors find(Map<Direction, Models.View> views) {
    int sourceLength = grids.forward().given();
    int targetLength = grids.reverse().given();
    forwardTranslations = copy(grids.forward(), forwardTranslations);
    reverseTranslations = copy(grids.reverse(), reverseTranslations);
    views.values().forEach(Models.View::expect);
    double explained = 0;
    forward.clear();
    reverse.clear();
    for (int source = 0; source < sourceLength; source++) {
      for (int target = 0; target < targetLength; target++) {
        int byTarget = target * sourceLength + source;
        int bySource = source * targetLength + target;
        float there = Math.min(1, grids.forward().links()[byTarget]);
        float back = Math.min(1, grids.reverse().links()[bySource]);
        if (there >= Posteriors.LEAST || back >= Posteriors.LEAST) {
          links.add(source, target);
          forward.add(there);
          reverse.add(back);
          double product = (double) forwardTranslations[byTarget] * reverseTranslations[bySource];
          explained += (there + back) * Math.sqrt(Math.sqrt(Math.sqrt(product)));
        }
      }
    }
    float score = (float) Math.min(1, explained / (sourceLength + targetLength));
    return new Posteriors(links.build(), forward.toFloatArray(), reverse.toFloatArray(), score);
  }

  private static float[] copy(Grid grid, float[] buffer) {
    int cells = grid.given() * grid.explained();
    float[] copy = buffer.length < cells ? new float[cells] : buffer;
    System.arraycopy(grid.links(), 0, copy, 0, cells);
    return copy;
  }
}
