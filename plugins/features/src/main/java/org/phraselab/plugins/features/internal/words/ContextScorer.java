package org.phraselab.plugins.features.internal.words;

import java.util.function.IntUnaryOperator;
import org.phraselab.api.corpus.Phrase;
import org.phraselab.api.corpus.WordMap;
import org.phraselab.api.feature.OptionFeature;
import org.phraselab.api.feature.ScoreSink;
import org.phraselab.api.feature.TranslationOption;

/** A trained {@link PhraseClassifier}. */
final class ContextScorer implements OptionFeature {
  private final ClassifierFile models;
  private final PhraseClassifier.Settings settings;
  private final WordMap sourceIds;
  private final WordMap targetIds;

  ContextScorer(ClassifierFile models, PhraseClassifier.Settings settings) {
    this.models = models;
    this.settings = settings;
    sourceIds = new WordMap(models.sourceVocabulary());
    targetIds = new WordMap(models.targetVocabulary());
  }

  @Override
  public void score(TranslationOption option, ScoreSink out) {
    if (option.end() - option.start() > settings.maxLength()) {
      return;
    }
    Phrase sentence = option.sentence();
    IntUnaryOperator ids = position -> sourceIds.id(sentence, position);
    long model = models.find(Keys.phrase(ids, option.start(), option.end()));
    if (model >= 0) {
      Phrase target = option.target();
      long[] cues =
          Keys.cues(ids, sentence.size(), option.start(), option.end(), settings.window());
      long targetKey = Keys.phrase(position -> targetIds.id(target, position), 0, target.size());
      out.add(models.logRatio(model, cues, targetKey));
    }
  }
}
