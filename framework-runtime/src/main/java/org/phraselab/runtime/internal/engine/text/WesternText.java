package org.phraselab.runtime.internal.engine.text;

import java.util.List;

/**
 * Tells text that is really Windows-1252 from another code page read as such. Real text takes its
 * accented letters from one language's alphabet and has no symbols inside words; Czech, Turkish or
 * Russian read as Windows-1252 does not. Unlike a statistical detector, this works on one line.
 */
final class WesternText {
  private static final List<String> ALPHABETS =
      List.of(
          "äöüßé", // German
          "àâæçéèêëîïôœùûü", // French
          "áéíóúñü", // Spanish
          "àáâãçéêíóôõúü", // Portuguese
          "àèéìíòóù", // Italian
          "àçèéíïòóúü", // Catalan
          "áéèëïóöü", // Dutch
          "åäöé", // Swedish and Finnish
          "åæøé"); // Danish and Norwegian
  private static final String WORDS_OF_ONE_LETTER = "àáéèóôåø";
  private static final String PUNCTUATION = "…‹›‘’“”•–—«»°´·®™©²ªº\u00a0\u00ad";
  private static final String OPENERS = "¡¿‚„";
  private static final String NUMERIC = "€£¥¢§¼½¾³±×÷µ‰";
  private static final int LONGEST_ACCENTED_RUN = 3;
  private static final double TOLERATED_SHARE = 0.03;
  private static final int CHARS_PER_LOANWORD = 1000;

  private final String text;
  private final int[] foreign = new int[ALPHABETS.size()];
  private int accented;
  private int odd;

  private WesternText(String text) {
    this.text = text;
  }

  /** Whether the result of decoding some bytes as Windows-1252 can be trusted. */
  static boolean isPlausible(String text) {
    return new WesternText(text).judge();
  }

  private boolean judge() {
    int beyondAscii = 0;
    int run = 0;
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      boolean letter = c >= 0x80 && isLetter(i);
      run = letter ? run + 1 : 0;
      if (letter && run <= LONGEST_ACCENTED_RUN && letterFits(i)) {
        countLetter(Character.toLowerCase(c));
      } else if (c >= 0x80 && !symbolFits(i)) {
        odd++;
      }
      beyondAscii += c >= 0x80 ? 1 : 0;
    }
    int fewestForeign = accented;
    for (int count : foreign) {
      fewestForeign = Math.min(fewestForeign, count);
    }
    boolean onlyLoanwords = accented <= text.length() / CHARS_PER_LOANWORD;
    return odd + (onlyLoanwords ? 0 : fewestForeign) <= TOLERATED_SHARE * beyondAscii;
  }

  private void countLetter(char letter) {
    accented++;
    for (int alphabet = 0; alphabet < foreign.length; alphabet++) {
      foreign[alphabet] += ALPHABETS.get(alphabet).indexOf(letter) < 0 ? 1 : 0;
    }
  }

  private boolean letterFits(int i) {
    char letter = text.charAt(i);
    char small = Character.toLowerCase(letter);
    if (!isLetter(i - 1) && !isLetter(i + 1)) {
      return WORDS_OF_ONE_LETTER.indexOf(small) >= 0;
    }
    boolean capitalAfterSmall = letter != small && Character.isLowerCase(charAt(i - 1));
    return !capitalAfterSmall && ALPHABETS.stream().anyMatch(known -> known.indexOf(small) >= 0);
  }

  private boolean symbolFits(int i) {
    char symbol = text.charAt(i);
    if (OPENERS.indexOf(symbol) >= 0) {
      return !isLetter(i - 1);
    }
    if (NUMERIC.indexOf(symbol) >= 0) {
      return text.substring(Math.max(0, i - 2), Math.min(text.length(), i + 3))
          .chars()
          .anyMatch(Character::isDigit);
    }
    return PUNCTUATION.indexOf(symbol) >= 0;
  }

  private boolean isLetter(int i) {
    return Character.isLetter(charAt(i)) && "ªºµ".indexOf(charAt(i)) < 0;
  }

  private char charAt(int i) {
    return i < 0 || i >= text.length() ? ' ' : text.charAt(i);
  }
}
