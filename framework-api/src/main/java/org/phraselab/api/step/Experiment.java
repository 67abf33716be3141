package org.phraselab.api.step;

import java.util.List;
import org.phraselab.api.Experimental;
import org.phraselab.api.table.PhraseTable;

/**
 * The baseline of another experiment, trained and tuned with its first seed in the same graph of
 * steps. Ask for it with a setting of the type {@code Trained<Experiment>}, for which a config
 * names an experiment file. Threads may share it.
 */
@Experimental
public interface Experiment {
  /** Translates a raw line. */
  String translate(String line);

  /** Up to {@code count} translations with distinct tokens, the best by model score first. */
  List<Scored> nBest(String line, int count);

  /** Its main phrase table, whose words are those of its prepared text. */
  PhraseTable phraseTable();

  /** A translation as raw text, with the weighted sum of its features' scores. */
  record Scored(String text, double modelScore) {}
}
