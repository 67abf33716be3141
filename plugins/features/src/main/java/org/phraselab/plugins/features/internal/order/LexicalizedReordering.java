package org.phraselab.plugins.features.internal.order;

import java.util.List;
import org.pf4j.Extension;
import org.phraselab.api.ExtensionType;
import org.phraselab.api.Setting;
import org.phraselab.api.corpus.Phrase;
import org.phraselab.api.feature.StatefulFeature;
import org.phraselab.api.moses.KnownToMoses;
import org.phraselab.api.moses.MosesFeature;
import org.phraselab.api.table.Orientation.Evidence;

/**
 * Lexicalized reordering (Tillmann 2004; Koehn et al. 2005; hierarchical: Galley and Manning 2008):
 *
 * <pre>p(o | pair) = (count(o, pair) + k a q(o)) / (count(pair) + k a)</pre>
 *
 * for k classes of orientation and a pseudo-count a, where q is uniform or the distribution over
 * all pairs. A copied word scores 0, and so does the last phrase toward the next.
 */
@Extension
@ExtensionType(
    name = "lexicalized-reordering",
    summary = "How likely each phrase pair is to be monotone, swapped or discontinuous.")
public final class LexicalizedReordering implements StatefulFeature, KnownToMoses {

  /** The distribution toward which the probabilities of rare pairs are smoothed. */
  public enum Smoothing {
    /** Each orientation alike. */
    CONSTANT,
    /** The distribution over all pairs. */
    OVERALL
  }

  /** The settings. */
  public record Settings(
      @Setting(
              byDefault = "word",
              doc =
                  "Whether orientations are counted against words, phrases or blocks of any size.")
          Evidence evidence,
      @Setting(byDefault = "msd", doc = "Which orientations are told apart.")
          Orientations orientations,
      @Setting(byDefault = "both", doc = "Toward the previous phrase, the next, or both.")
          Directions direction,
      @Setting(
              byDefault = "overall",
              doc = "The distribution toward which the probabilities of rare pairs are smoothed.")
          Smoothing smoothing,
      @Setting(
              byDefault = "0.5",
              min = 1e-6,
              max = 1e6,
              doc = "The mean count added to each orientation.")
          double pseudoCount) {}

  private final ReorderingModel model;

  public LexicalizedReordering(Settings settings) {
    boolean hierarchical = settings.evidence() == Evidence.HIERARCHICAL;
    int width = settings.orientations().names().size() * settings.direction().neighbours().size();
    ThreadLocal<RecentRows> recent =
        ThreadLocal.withInitial(
            () -> new RecentRows(new OrientationProbabilities(settings), width));
    model =
        new ReorderingModel(
            settings.orientations(),
            settings.direction(),
            hierarchical,
            (pair, into, offset) -> recent.get().read(pair, into, offset));
  }

  @Override
  public List<String> scoreNames() {
    return model.scoreNames();
  }

  @Override
  public MosesFeature mosesFeature() {
    return model.mosesFeature();
  }

  @Override
  public double initialWeight(int score) {
    return ReorderingModel.INITIAL_WEIGHT;
  }

  @Override
  public Scorer forSentence(Phrase source) {
    return new OrientationScorer(model);
  }
}
