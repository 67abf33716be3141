package org.phraselab.plugins.options.internal.transliteration;

/** One source letter and the target letters, if any, that stand for it. */
record Unit(int letter, String spelling) {
  static Unit ofToken(String token) {
    int letter = token.codePointAt(0);
    return new Unit(letter, token.substring(Character.charCount(letter)));
  }

  /** The unit as a token of an n-gram model. */
  String token() {
    return Character.toString(letter) + spelling;
  }
}
