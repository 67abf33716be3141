package org.phraselab.plugins.metrics.internal;

import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.phraselab.api.InputException;
import org.phraselab.api.corpus.Tokens;

/** The ways in which BLEU splits a line into tokens, under the names that the field uses. */
enum Tokenization {
  NONE("none"),
  MTEVAL_13A("13a"),
  CHARACTERS("char");

  private static final Pattern SYMBOL = Pattern.compile("[\\p{Punct}&&[^'.,-]]");
  private static final Pattern STOP_AFTER_NON_DIGIT = Pattern.compile("(\\D)([.,])");
  private static final Pattern STOP_BEFORE_NON_DIGIT = Pattern.compile("([.,])(\\D)");
  private static final Pattern HYPHEN_AFTER_DIGIT = Pattern.compile("(?<=\\d)-");

  private final String label;

  Tokenization(String label) {
    this.label = label;
  }

  static Tokenization named(String name) {
    for (Tokenization each : values()) {
      if (each.label.equals(name.toLowerCase(Locale.ROOT))) {
        return each;
      }
    }
    throw new InputException(
        "'" + name + "' is not a value of tokenize. Use 13a, none, char or auto.");
  }

  String label() {
    return label;
  }

  List<String> split(String line) {
    return switch (this) {
      case NONE -> Tokens.split(line);
      case MTEVAL_13A -> Tokens.split(spacePunctuation(unescape(line)));
      case CHARACTERS -> characters(line);
    };
  }

  private static String unescape(String line) {
    return line.replace("<skipped>", "")
        .replace("&quot;", "\"")
        .replace("&amp;", "&")
        .replace("&lt;", "<")
        .replace("&gt;", ">");
  }

  private static String spacePunctuation(String line) {
    String spaced = SYMBOL.matcher(" " + line + " ").replaceAll(" $0 ");
    spaced = STOP_AFTER_NON_DIGIT.matcher(spaced).replaceAll("$1 $2 ");
    spaced = STOP_BEFORE_NON_DIGIT.matcher(spaced).replaceAll(" $1 $2");
    return HYPHEN_AFTER_DIGIT.matcher(spaced).replaceAll(" - ");
  }

  private static List<String> characters(String line) {
    return String.join("", Tokens.split(line)).codePoints().mapToObj(Character::toString).toList();
  }
}
