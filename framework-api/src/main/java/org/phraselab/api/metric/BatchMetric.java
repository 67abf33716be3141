package org.phraselab.api.metric;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import org.phraselab.api.Experimental;
import org.phraselab.api.corpus.Sentence;

/**
 * A metric that sees the source, and gets many translations in one call: a whole test set, or the
 * new candidates of one iteration of tuning. All text is in its final form, in tuning too.
 */
@Experimental
public interface BatchMetric extends Metric {
  /** The finite statistics of each item, which must not depend on the other items. */
  List<double[]> statistics(List<Item> batch) throws IOException;

  /** Scores one translation at a time, without a source. Phraselab itself does not call it. */
  @Override
  default Scorer forReferences(List<String> references) {
    return translation -> {
      try {
        return statistics(List.of(new Item(Sentence.of(""), translation, references))).get(0);
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    };
  }

  /**
   * One translation to judge.
   *
   * @param source the line as it was typed, with its layers and labels; empty where there is none,
   *     as in {@code score} without {@code --source}
   * @param references at least one
   */
  record Item(Sentence source, String translation, List<String> references) {}
}
