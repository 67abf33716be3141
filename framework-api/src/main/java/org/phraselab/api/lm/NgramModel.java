package org.phraselab.api.lm;

import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.function.UnaryOperator;
import org.phraselab.api.corpus.Vocabulary;

/**
 * An n-gram model: state and token in, score and state out. Immutable; threads share it.
 *
 * <p>A state is any {@code int}. It stands for the longest context that can still matter, so
 * histories with equal states score all later tokens alike. A token is an id of {@link
 * #vocabulary()}, {@link Vocabulary#UNKNOWN} or {@link #END}. Scores are base-10 logarithms, as in
 * ARPA files, and may be negative infinity if such a file says so.
 */
public interface NgramModel {
  /** The token that ends every sentence. */
  int END = -2;

  /** The tokens that the model knows, without the sentence boundaries and the unknown token. */
  Vocabulary vocabulary();

  /** The number of tokens in the longest n-grams. */
  int order();

  /** The state at the start of a sentence. */
  int start();

  /** The state in which nothing is known about the tokens before. */
  int noContext();

  /** Scores a token. Take the result apart with {@link #log10} and {@link #state}. */
  long score(int state, int token);

  /** A number that the summed scores of these tokens exceed from no state. */
  double upperBound(int... tokens);

  /** A number that the summed scores of these tokens fall below from no state. */
  double lowerBound(int... tokens);

  /**
   * Writes the model in the ARPA format.
   *
   * @param spelling gives each token of the vocabulary the text to write for it
   */
  void writeArpa(Writer out, UnaryOperator<String> spelling) throws IOException;

  /** The score of a whole sentence, with its end. */
  default double scoreSentence(List<String> tokens) {
    double sum = 0;
    int state = start();
    for (String token : tokens) {
      long scored = score(state, vocabulary().id(token));
      sum += log10(scored);
      state = state(scored);
    }
    return sum + log10(score(state, END));
  }

  /** The score in a result of {@link #score}. */
  static float log10(long scored) {
    return Float.intBitsToFloat((int) (scored >>> 32));
  }

  /** The state after the token, in a result of {@link #score}. */
  static int state(long scored) {
    return (int) scored;
  }

  /** Puts together a result of {@link #score}. */
  static long scored(float log10, int state) {
    return ((long) Float.floatToRawIntBits(log10) << 32) | Integer.toUnsignedLong(state);
  }
}
