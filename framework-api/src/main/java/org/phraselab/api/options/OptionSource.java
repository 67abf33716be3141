package org.phraselab.api.options;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Set;
import org.phraselab.api.Experimental;
import org.phraselab.api.corpus.Sentence;
import org.phraselab.api.feature.Feature;
import org.phraselab.api.training.Trainable;
import org.phraselab.api.training.TrainingData;

/**
 * Offers translations for spans of the sentence at hand, beside those of the phrase tables. The
 * config key is {@code options.NAME}. Its scores are declared, weighted and tuned like a feature's.
 */
@Experimental
public interface OptionSource extends Feature, Trainable<OptionSource.Finder> {
  @Override
  default Set<TrainingData.Part> learnsFrom() {
    return Set.of();
  }

  @Override
  default void train(TrainingData data, Path folder) throws IOException {}

  /** Opens what {@link #train} wrote. A source that does not train may read its settings' files. */
  @Override
  Finder load(Path folder) throws IOException;

  /** Finds the offers. Threads share it. */
  @FunctionalInterface
  interface Finder {
    /** Makes the offers for one sentence, which has the tokens that the decoder sees. */
    void offer(Sentence sentence, Offers offers);
  }
}
