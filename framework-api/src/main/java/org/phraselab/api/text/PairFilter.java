package org.phraselab.api.text;

import java.util.Optional;
import org.phraselab.api.Component;
import org.phraselab.api.corpus.Phrase;

/** Chooses the sentence pairs to train on. Pairs with an empty side never reach it. */
@FunctionalInterface
public interface PairFilter extends Component {
  /**
   * Why the pair is left out, or empty to keep it. A notice counts the pairs for each reason, so a
   * reason names a kind of pair and reads on from "12 pairs with", as in "a side of over 100
   * tokens".
   */
  Optional<String> reject(Phrase source, Phrase target);
}
