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
import org.phraselab.api.table.PhrasePair;

/** Lexicalized reordering by probabilities that came with the table. A missing one scores 0. */
@Extension
@ExtensionType(
    name = "given-reordering",
    summary = "Lexicalized reordering by the scores of a Moses reordering table.")
public final class GivenReordering implements StatefulFeature, KnownToMoses {
  /** The settings. */
  public record Settings(
      @Setting(
              min = 0,
              doc = "The place of the first reordering score among a pair's given scores.")
          int first,
      @Setting(
              byDefault = "word",
              doc = "Whether the table was trained against words, phrases or blocks of any size.")
          Evidence evidence,
      @Setting(byDefault = "msd", doc = "Which orientations are told apart.")
          Orientations orientations,
      @Setting(byDefault = "both", doc = "Toward the previous phrase, the next, or both.")
          Directions direction) {}

  private final int first;
  private final int count;
  private final ReorderingModel model;

  public GivenReordering(Settings settings) {
    first = settings.first();
    count = settings.orientations().names().size() * settings.direction().neighbours().size();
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
    for (int i = 0; i < count; i++) {
      double score = pair.givenScore(first + i);
      into[offset + i] = Double.isNaN(score) ? 0 : (float) Math.min(score, 0);
    }
  }
}
