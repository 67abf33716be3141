package org.phraselab.api.options;

import java.util.List;
import org.phraselab.api.Experimental;
import org.phraselab.api.corpus.Span;
import org.phraselab.api.table.PhrasePair;

/** Takes the offers for one sentence. Valid only during the call that gets it. */
@Experimental
public interface Offers {
  /** Whether no phrase table translates this token alone, so that the decoder would copy it. */
  boolean isUnknown(int position);

  /** The phrase tables' best translations of any source tokens, the best first. */
  List<PhrasePair> lookup(List<String> source);

  /**
   * Offers target tokens, as the models see them, for the source tokens from {@code start} up to
   * {@code end}. Features see the pair as they see a {@linkplain PhrasePair#isCopy() copied word}:
   * it has no table scores. It does not pay the price of copying.
   */
  Offer add(int start, int end, List<String> target);

  /**
   * Offers a pair that {@link #lookup} gave, with all its scores, for as many tokens from {@code
   * start} as the pair has source words.
   */
  Offer add(int start, PhrasePair pair);

  /**
   * Offers raw text for some characters of the line as it was typed. The offer covers the tokens
   * that came from those characters, and the text appears in the translation as it is written here.
   * If a rewriter has moved the tokens apart, the offer counts only when it is forced.
   */
  Offer addText(Span typed, String target);
}
