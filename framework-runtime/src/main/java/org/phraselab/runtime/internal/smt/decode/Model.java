package org.phraselab.runtime.internal.smt.decode;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.phraselab.api.InputException;
import org.phraselab.api.corpus.Tokens;
import org.phraselab.api.corpus.Vocabulary;
import org.phraselab.api.feature.Feature;
import org.phraselab.api.feature.JumpFeature;
import org.phraselab.api.feature.OptionFeature;
import org.phraselab.api.feature.PairFeature;
import org.phraselab.api.feature.StatefulFeature;
import org.phraselab.runtime.internal.smt.score.ModelFeature;
import org.phraselab.runtime.internal.smt.score.OfferingFeature;

/** Loaded tables and features, without weights. Immutable; decoders and threads share it. */
public final class Model {
  /** What copying an unknown word adds to the model score, at weight 1. */
  public static final double COPY_SCORE = -100;

  private final List<ModelTable> tables;
  private final List<ModelFeature> features;
  private final double copyWeight;
  private final Function<String, List<String>> targetTokens;
  private final int[] offsets;
  private final List<String> scoreNames = new ArrayList<>();

  /** A model that copies unknown words at weight 1. */
  public Model(List<ModelTable> tables, List<ModelFeature> features) {
    this(tables, features, 1);
  }

  /** A model with at least one table. The weight of copying is never tuned. */
  public Model(List<ModelTable> tables, List<ModelFeature> features, double copyWeight) {
    this(tables, features, copyWeight, Tokens::split);
  }

  /** The same, with the way in which raw text from option sources becomes target tokens. */
  public Model(
      List<ModelTable> tables,
      List<ModelFeature> features,
      double copyWeight,
      Function<String, List<String>> targetTokens) {
    this.targetTokens = targetTokens;
    this.tables = List.copyOf(tables);
    this.features = List.copyOf(features);
    this.copyWeight = copyWeight;
    this.offsets = new int[features.size() + 1];
    for (int i = 0; i < features.size(); i++) {
      ModelFeature feature = features.get(i);
      checkKind(feature);
      scoreNames.addAll(ModelFeature.scoreNames(feature.name(), feature.declared()));
      offsets[i + 1] = scoreNames.size();
    }
  }

  /** The names of all dense scores, in the order of weights and score vectors. */
  public List<String> scoreNames() {
    return List.copyOf(scoreNames);
  }

  public List<ModelTable> tables() {
    return tables;
  }

  public List<ModelFeature> features() {
    return features;
  }

  /** The place of a feature's first dense score; the number of features is allowed. */
  public int offset(int feature) {
    return offsets[feature];
  }

  /** Whether a feature wants the translations of a document's earlier sentences. */
  public boolean readsDocuments() {
    return features.stream()
        .anyMatch(
            feature -> feature.declared().readsDocument() || feature.scoring().readsDocument());
  }

  public double copyWeight() {
    return copyWeight;
  }

  List<String> targetTokens(String text) {
    return targetTokens.apply(text);
  }

  /** The main table's target vocabulary, which pairs of no table use too. */
  Vocabulary targetVocabulary() {
    return tables.get(0).table().targetVocabulary();
  }

  private static void checkKind(ModelFeature feature) {
    Feature scoring = feature.scoring();
    if (!(scoring instanceof PairFeature
        || scoring instanceof OptionFeature
        || scoring instanceof JumpFeature
        || scoring instanceof StatefulFeature
        || scoring instanceof OfferingFeature)) {
      throw new InputException(
          ("The feature '"
                  + feature.name()
                  + "' scores nothing. Make "
                  + scoring.getClass().getName())
              + " a PairFeature, OptionFeature, JumpFeature or StatefulFeature.");
    }
    if (feature.table().isPresent()
        && (scoring instanceof JumpFeature || scoring instanceof StatefulFeature)) {
      throw new InputException(
          ("The feature '" + feature.name() + "' scores across phrases, so it cannot keep to one")
              + (" table. Remove features." + feature.name() + ".table."));
    }
  }
}
