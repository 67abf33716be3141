package org.phraselab.plugins.metrics.internal;

import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.phraselab.api.InputException;
import org.phraselab.api.corpus.Tokens;

/** The ways in which a metric splits a line into tokens, under sacreBLEU's names. */
enum Tokenization {
  NONE("none"),
  MTEVAL_13A("13a"),
  INTERNATIONAL("intl"),
  CHINESE("zh"),
  CHARACTERS("char");

  private static final Pattern SYMBOL = Pattern.compile("[\\p{Punct}&&[^'.,-]]");
  private static final Pattern STOP_AFTER_NON_DIGIT = Pattern.compile("(\\D)([.,])");
  private static final Pattern STOP_BEFORE_NON_DIGIT = Pattern.compile("([.,])(\\D)");
  private static final Pattern HYPHEN_AFTER_DIGIT = Pattern.compile("(?<=\\d)-");

  private static final Pattern MARK_AFTER_NON_NUMBER = Pattern.compile("(\\P{N})(\\p{P})");
  private static final Pattern MARK_BEFORE_NON_NUMBER = Pattern.compile("(\\p{P})(\\P{N})");
  // The emoji blocks are named, since each JDK knows other members of them.
  private static final Pattern ANY_SYMBOL = Pattern.compile("[\\p{S}\\x{1F300}-\\x{1FAFF}]");

  // What sacreBLEU splits off in effect: U+2001 to U+2A6D stands where it means Extension B.
  private static final Pattern CHINESE_CHARACTER =
      Pattern.compile(
          "[\\x{2001}-\\x{2A6D}\\x{2E80}-\\x{2FDF}\\x{2FF0}-\\x{303F}\\x{3100}-\\x{312F}"
              + "\\x{31A0}-\\x{31EF}\\x{3200}-\\x{4DB5}\\x{4E00}-\\x{9FBB}\\x{F900}-\\x{FA2D}"
              + "\\x{FA30}-\\x{FA6A}\\x{FA70}-\\x{FAD9}\\x{FE10}-\\x{FE1F}\\x{FE30}-\\x{FE4F}"
              + "\\x{FF00}-\\x{FFEF}]");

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
        "'" + name + "' is not a value of tokenize. Use 13a, intl, zh, char, none or auto.");
  }

  String label() {
    return label;
  }

  List<String> split(String line) {
    return switch (this) {
      case NONE -> Tokens.split(line);
      case MTEVAL_13A ->
          Tokens.split(
              spaceStops(spaceSymbols(" " + unescape(line.replace("<skipped>", "")) + " ")));
      case INTERNATIONAL -> Tokens.split(spaceInternational(stripEnd(line)));
      case CHINESE -> Tokens.split(spaceChinese(String.join(" ", Tokens.split(line))));
      case CHARACTERS -> characters(line);
    };
  }

  /** The line without the token breaks at its end. */
  static String stripEnd(String line) {
    int end = line.length();
    while (end > 0 && Tokens.isBreak(line.charAt(end - 1))) {
      end--;
    }
    return line.substring(0, end);
  }

  static String unescape(String line) {
    return line.replace("&quot;", "\"")
        .replace("&amp;", "&")
        .replace("&lt;", "<")
        .replace("&gt;", ">");
  }

  /** Splits off ASCII punctuation, except apostrophes and what {@link #spaceStops} handles. */
  static String spaceSymbols(String line) {
    return SYMBOL.matcher(line).replaceAll(" $0 ");
  }

  /** Splits off full stops and commas unless they are within a number, and hyphens after one. */
  static String spaceStops(String line) {
    String spaced = STOP_AFTER_NON_DIGIT.matcher(line).replaceAll("$1 $2 ");
    spaced = STOP_BEFORE_NON_DIGIT.matcher(spaced).replaceAll(" $1 $2");
    return HYPHEN_AFTER_DIGIT.matcher(spaced).replaceAll(" - ");
  }

  private static String spaceInternational(String line) {
    String spaced = MARK_AFTER_NON_NUMBER.matcher(line).replaceAll("$1 $2 ");
    spaced = MARK_BEFORE_NON_NUMBER.matcher(spaced).replaceAll(" $1 $2");
    return ANY_SYMBOL.matcher(spaced).replaceAll(" $0 ");
  }

  private static String spaceChinese(String line) {
    return spaceStops(spaceSymbols(CHINESE_CHARACTER.matcher(line).replaceAll(" $0 ")));
  }

  private static List<String> characters(String line) {
    return String.join("", Tokens.split(line)).codePoints().mapToObj(Character::toString).toList();
  }
}
