package org.phraselab.api.text;

import java.util.Optional;
import org.phraselab.api.Experimental;
import org.phraselab.api.corpus.Phrase;
import org.phraselab.api.corpus.Sentence;

/** A pair filter that sees line numbers, layers and labels. */
@Experimental
public interface SentenceFilter extends PairFilter {
  /** Why the pair is left out, or empty to keep it, as for {@link #reject(Phrase, Phrase)}. */
  Optional<String> reject(Sentence source, Sentence target);

  @Override
  default Optional<String> reject(Phrase source, Phrase target) {
    return reject(Sentence.of(source.words()), Sentence.of(target.words()));
  }
}
