package org.phraselab.plugins.features.internal.order;

import java.util.List;
import java.util.function.ToDoubleFunction;
import org.pf4j.Extension;
import org.phraselab.api.ExtensionType;
import org.phraselab.api.Setting;
import org.phraselab.api.corpus.Phrase;
import org.phraselab.api.feature.StatefulFeature;
import org.phraselab.api.kit.StableMath;
import org.phraselab.api.moses.KnownToMoses;
import org.phraselab.api.moses.MosesFeature;
import org.phraselab.api.table.Orientation;
import org.phraselab.api.table.Orientation.Evidence;
import org.phraselab.api.table.Orientation.Neighbour;
import org.phraselab.api.table.PhrasePair;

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
  private static final Orientation[] ORIENTATIONS = Orientation.values();

  /** What rare pairs' probabilities are drawn toward. */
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
              doc = "What stands for a neighbour when orientations are counted.")
          Evidence evidence,
      @Setting(byDefault = "msd", doc = "Which orientations are told apart.")
          Orientations orientations,
      @Setting(byDefault = "both", doc = "Toward the previous phrase, the next, or both.")
          Directions direction,
      @Setting(byDefault = "overall", doc = "What rare pairs' probabilities are drawn toward.")
          Smoothing smoothing,
      @Setting(byDefault = "0.5", min = 1e-6, doc = "The mean count added to each orientation.")
          double pseudoCount) {}

  private final Settings settings;
  private final ReorderingModel model;

  public LexicalizedReordering(Settings settings) {
    this.settings = settings;
    boolean hierarchical = settings.evidence() == Evidence.HIERARCHICAL;
    model =
        new ReorderingModel(
            settings.orientations(), settings.direction(), hierarchical, this::read);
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

  private void read(PhrasePair pair, float[] into, int offset) {
    int next = offset;
    Evidence evidence = settings.evidence();
    for (Neighbour neighbour : settings.direction().neighbours()) {
      double[] counts = byClass(each -> pair.orientationCount(evidence, neighbour, each));
      double[] prior =
          settings.smoothing() == Smoothing.CONSTANT
              ? new double[counts.length]
              : byClass(each -> pair.statistics().orientationCount(evidence, neighbour, each));
      double mass = counts.length * settings.pseudoCount();
      double priorTotal = sum(prior) + prior.length;
      double total = sum(counts) + mass;
      for (int i = 0; i < counts.length; i++) {
        into[next++] =
            (float) StableMath.log((counts[i] + mass * (prior[i] + 1) / priorTotal) / total);
      }
    }
  }

  private double[] byClass(ToDoubleFunction<Orientation> count) {
    double[] counts = new double[settings.orientations().names().size()];
    for (Orientation orientation : ORIENTATIONS) {
      counts[settings.orientations().classOf(orientation)] += count.applyAsDouble(orientation);
    }
    return counts;
  }

  private static double sum(double[] values) {
    double sum = 0;
    for (double value : values) {
      sum += value;
    }
    return sum;
  }
}
