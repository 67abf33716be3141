package org.phraselab.plugins.metrics.internal;

import java.util.List;
import java.util.function.Consumer;
import org.phraselab.api.corpus.Tokens;

/**
 * How a metric gets the words of a line.
 *
 * @param automatic whether the tokenization may still be changed to suit the text
 */
record Words(Tokenization tokenization, boolean automatic, boolean lowercase) {
  static final String AUTO = "auto";
  static final String TOKENIZE_DOC =
      "13a, intl, zh, char or none; auto is zh or char for a script without spaces, else none.";

  /** From a {@code tokenize} setting, where {@code auto} starts as {@code usual}. */
  static Words of(String tokenize, Tokenization usual, boolean lowercase) {
    boolean automatic = tokenize.equalsIgnoreCase(AUTO);
    return new Words(automatic ? usual : Tokenization.named(tokenize), automatic, lowercase);
  }

  Words forTokenizedText() {
    return automatic ? new Words(Tokenization.NONE, true, lowercase) : this;
  }

  Words forCorpus(String metric, List<String> references, Consumer<String> notices) {
    Writing writing = Writing.of(references);
    Tokenization fitting =
        writing == Writing.CHINESE ? Tokenization.CHINESE : Tokenization.CHARACTERS;
    if (writing == Writing.SPACED
        || tokenization == fitting
        || tokenization == Tokenization.CHARACTERS) {
      return this;
    }
    String cause = "The references are " + writing.description() + ", so ";
    if (automatic) {
      notices.accept(cause + metric + " uses the tokenizer " + fitting.label() + ".");
      return new Words(fitting, false, lowercase);
    }
    notices.accept(
        (cause + "the tokenizer " + tokenization.label() + " leaves whole sentences or phrases as")
            + (" words, and " + metric + " means little. The tokenizer " + fitting.label())
            + " splits them.");
    return this;
  }

  List<String> split(String line) {
    return tokenization.split(lowercase ? LowerCase.of(line) : line);
  }

  /** The words of these tokens, joined by spaces. */
  List<String> split(List<String> tokens) {
    boolean asTheyAre = tokenization == Tokenization.NONE && !lowercase;
    for (int i = 0; asTheyAre && i < tokens.size(); i++) {
      asTheyAre = isOneWord(tokens.get(i));
    }
    return asTheyAre ? tokens : split(String.join(" ", tokens));
  }

  private static boolean isOneWord(String token) {
    for (int i = 0; i < token.length(); i++) {
      if (Tokens.isBreak(token.charAt(i))) {
        return false;
      }
    }
    return !token.isEmpty();
  }

  String caseField() {
    return caseField(lowercase);
  }

  static String caseField(boolean lowercase) {
    return "case:" + (lowercase ? "lc" : "mixed");
  }

  String tokenizationField() {
    return "tok:" + tokenization.label();
  }
}
