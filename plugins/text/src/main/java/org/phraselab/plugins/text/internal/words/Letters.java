package org.phraselab.plugins.text.internal.words;

import com.ibm.icu.lang.UCharacter;
import com.ibm.icu.util.ULocale;
import java.util.Locale;

/** Letter case for one language. In Turkish and Azeri, I pairs with ı and İ with i. */
record Letters(boolean dotlessI) {
  static final Letters NEUTRAL = new Letters(false);

  // Latin, Greek and Cyrillic have the same case tables in every JDK. ICU takes the rest.
  private static final int FIRST_UNSTABLE = 0x530;
  // Common punctuation has no case, and is no reason to load ICU.
  private static final char FIRST_DASH = '‐';
  private static final char LAST_CURRENCY = '€';

  String lower(String word) {
    String text = (dotlessI ? word.replace('I', 'ı') : word).replace('İ', 'i');
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c >= FIRST_UNSTABLE && (c < FIRST_DASH || c > LAST_CURRENCY)) {
        return UCharacter.toLowerCase(ULocale.ROOT, text);
      }
    }
    return text.toLowerCase(Locale.ROOT);
  }

  String lowerFirst(String word) {
    int rest = Character.charCount(word.codePointAt(0));
    return lower(word.substring(0, rest)) + word.substring(rest);
  }

  String upperFirst(String word) {
    int first = word.codePointAt(0);
    int upper =
        first < FIRST_UNSTABLE ? Character.toTitleCase(first) : UCharacter.toTitleCase(first);
    return Character.toString(dotlessI && first == 'i' ? 'İ' : upper)
        + word.substring(Character.charCount(first));
  }

  /** Whether the token is a URL or a mail address, whose case must not change. */
  static boolean isAddress(String token) {
    return token.indexOf('@') >= 0
        || token.contains("://")
        || token.startsWith("www.")
        || (token.indexOf('.') > 0 && token.indexOf('/') > token.indexOf('.'));
  }
}
