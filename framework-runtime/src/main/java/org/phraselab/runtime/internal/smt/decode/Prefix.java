package org.phraselab.runtime.internal.smt.decode;

import java.util.List;
import org.phraselab.api.InputException;
import org.phraselab.runtime.internal.smt.text.TextProcessor;

/**
 * What a translation must begin with.
 *
 * @param text as the user gave it
 * @param tokens the same as the decoder must produce it
 * @param whole whether nothing may follow
 */
public record Prefix(String text, List<String> tokens, boolean whole) {
  /** Lets the decoder choose all words. */
  public static final Prefix NONE = new Prefix("", List.of(), false);

  /** Checks the length. */
  public Prefix {
    if (tokens.size() > Decoder.MAX_WORDS) {
      throw new InputException(
          "A given translation has %s words, but the limit is %s. Put each sentence on a line of its own."
              .formatted(tokens.size(), Decoder.MAX_WORDS));
    }
  }

  /** The beginning of a translation, from raw text. */
  public static Prefix of(String text, TextProcessor processor) {
    return new Prefix(text, processor.targetTokens(text), false);
  }

  /** All of a translation, from raw text. */
  public static Prefix whole(String text, TextProcessor processor) {
    return new Prefix(text, processor.targetTokens(text), true);
  }

  boolean constrains() {
    return whole || !tokens.isEmpty();
  }
}
