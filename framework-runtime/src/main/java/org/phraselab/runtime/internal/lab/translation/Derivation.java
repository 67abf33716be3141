package org.phraselab.runtime.internal.lab.translation;

import java.util.ArrayList;
import java.util.List;
import org.phraselab.api.corpus.Sentence;
import org.phraselab.runtime.internal.smt.decode.CopiedWord;
import org.phraselab.runtime.internal.smt.decode.Decoder;
import org.phraselab.runtime.internal.smt.decode.Model;
import org.phraselab.runtime.internal.smt.decode.ScoreVector;
import org.phraselab.runtime.internal.smt.decode.SecondPass;
import org.phraselab.runtime.internal.smt.decode.Segment;
import org.phraselab.runtime.internal.smt.decode.Translation;
import org.phraselab.runtime.internal.smt.score.ModelFeature;

/**
 * How one translation came about. The shares sum to the model score, and so do the phrases' scores
 * but for what rescoring added.
 */
public record Derivation(String text, double modelScore, List<Phrase> phrases, List<Share> shares) {
  /**
   * One phrase, in target order. Its source words lie from start up to end, as they were typed.
   *
   * @param positions those words; after preordering, others may stand between them
   * @param jump how far the decoder moved from the end of the phrase before
   */
  public record Phrase(
      int start,
      int end,
      String source,
      String target,
      boolean copied,
      double score,
      List<Integer> positions,
      int jump) {}

  /** One score's part in the model score: its value times its weight. */
  public record Share(String name, double value, double weight, double share) {
    Share(String name, double value, double weight) {
      this(name, value, weight, value * weight);
    }
  }

  /** Describes a translation that carries its scores. */
  public static Derivation of(
      Sentence input, Translation translation, String text, Decoder decoder) {
    TypedOrder order = new TypedOrder(input);
    int previousEnd = 0;
    List<Phrase> phrases = new ArrayList<>();
    for (Segment each : translation.segments()) {
      String source = each.pair().source().toString();
      String target = each.pair().target().toString();
      List<Integer> places = order.places(each.start(), each.end());
      phrases.add(
          new Phrase(
              places.get(0),
              places.get(places.size() - 1) + 1,
              source,
              target,
              each.pair() instanceof CopiedWord,
              each.modelScore(),
              places,
              each.start() - previousEnd));
      previousEnd = each.end();
    }
    return new Derivation(text, translation.finalScore(), phrases, shares(translation, decoder));
  }

  private static List<Share> shares(Translation translation, Decoder decoder) {
    Model model = decoder.model();
    ScoreVector scores = translation.scores();
    List<Share> shares = new ArrayList<>();
    double[] values = scores.dense();
    double[] weights = decoder.weights().dense();
    for (int i = 0; i < values.length; i++) {
      shares.add(new Share(model.scoreNames().get(i), values[i], weights[i]));
    }
    for (ModelFeature feature : model.features()) {
      for (var score : scores.sparse().object2DoubleEntrySet()) {
        double weight = decoder.weights().sparse().getOrDefault(score.getKey(), 0.0);
        if (score.getKey().startsWith(ModelFeature.sparsePrefix(feature.name()))) {
          shares.add(new Share(score.getKey(), score.getDoubleValue(), weight));
        }
      }
    }
    if (translation.copies() > 0) {
      shares.add(
          new Share("unknown-words", Model.COPY_SCORE * translation.copies(), model.copyWeight()));
    }
    SecondPass second = translation.secondPass();
    for (int i = 0; i < second.names().size(); i++) {
      if (i >= second.corrections() || second.weight(i) != 0) {
        shares.add(new Share(second.names().get(i), second.value(i), second.weight(i)));
      }
    }
    return shares;
  }
}
