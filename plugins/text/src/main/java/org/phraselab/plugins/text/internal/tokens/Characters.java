package org.phraselab.plugins.text.internal.tokens;

import com.ibm.icu.lang.UCharacter;
import com.ibm.icu.lang.UCharacterCategory;
import com.ibm.icu.lang.UProperty;
import com.ibm.icu.lang.UScript;
import com.ibm.icu.text.Normalizer2;
import org.phraselab.api.corpus.Tokens;

/**
 * What a character is to the tokenizer. Beyond Latin text the answer is ICU's, since the JDK's
 * tables change with its version.
 */
final class Characters {
  /** The kinds of character. */
  enum Kind {
    BREAK,
    LETTER,
    DIGIT,
    /** A sign such as {@code +} or {@code _}, which stays in its word. */
    SYMBOL,
    /** A combining mark or joiner, which stays with whatever precedes it. */
    MARK,
    /** A letter of a script that has no spaces between words. */
    UNSPACED,
    EMOJI,
    PUNCTUATION
  }

  private static final int FIRST_MARK = 0x300;
  private static final String LATIN_PUNCTUATION = ".,;:!?()[]{}\"'%$¢£¥«»¡¿‘’‚“”„‹›–—…€‰";
  private static final String INVISIBLE =
      "\u00ad\u200e\u200f\u2060\ufeff\u061c\u202a\u202b\u202c\u202d\u202e\u2066\u2067\u2068\u2069";
  private static final char ZERO_WIDTH_SPACE = 0x200b;
  private static final Kind[] LATIN = latinKinds();

  private Characters() {}

  static Kind kind(int code) {
    if (code < FIRST_MARK) {
      return LATIN[code];
    }
    if (LATIN_PUNCTUATION.indexOf(code) >= 0) {
      return Kind.PUNCTUATION;
    }
    return Character.isBmpCodePoint(code) && Tokens.isBreak((char) code)
        ? Kind.BREAK
        : Icu.kind(code);
  }

  /** The line in composed form (NFC), without soft hyphens and direction marks. */
  static String normalize(String line) {
    boolean latin = true;
    for (int i = 0; i < line.length() && latin; i++) {
      char c = line.charAt(i);
      latin = c < FIRST_MARK ? c != INVISIBLE.charAt(0) : LATIN_PUNCTUATION.indexOf(c) >= 0;
    }
    if (latin) {
      return line;
    }
    StringBuilder visible = new StringBuilder(line.length());
    for (int i = 0; i < line.length(); i++) {
      char c = line.charAt(i);
      if (INVISIBLE.indexOf(c) < 0) {
        visible.append(c == ZERO_WIDTH_SPACE ? ' ' : c);
      }
    }
    return Icu.compose(visible);
  }

  /** Whether the character is East Asian punctuation, whose glyph includes its space. */
  static boolean isFullWidth(int code) {
    return (code >= 0x3001 && code <= 0x30fb) || (code >= 0xff01 && code <= 0xff65);
  }

  private static Kind[] latinKinds() {
    Kind[] kinds = new Kind[FIRST_MARK];
    for (char c = 0; c < FIRST_MARK; c++) {
      if (Tokens.isBreak(c)) {
        kinds[c] = Kind.BREAK;
      } else if (Character.isLetterOrDigit(c)) {
        kinds[c] = Character.isDigit(c) ? Kind.DIGIT : Kind.LETTER;
      } else {
        kinds[c] = LATIN_PUNCTUATION.indexOf(c) >= 0 ? Kind.PUNCTUATION : Kind.SYMBOL;
      }
    }
    return kinds;
  }

  /** Apart, so that ICU is loaded only for text that needs it. */
  private static final class Icu {
    // Hyphens, the trade mark sign, Arabic number separators, and Hebrew word-internal signs.
    private static final String WITHIN_WORDS = "‐‑™٫٬־׳״";
    private static final String KANA_SIGNS = "ーｰ";

    static String compose(CharSequence text) {
      return Normalizer2.getNFCInstance().normalize(text);
    }

    static Kind kind(int code) {
      if (WITHIN_WORDS.indexOf(code) >= 0) {
        return Kind.SYMBOL;
      }
      if (UCharacter.hasBinaryProperty(code, UProperty.EXTENDED_PICTOGRAPHIC)
          || UCharacter.hasBinaryProperty(code, UProperty.EMOJI)) {
        return Kind.EMOJI;
      }
      return switch (UCharacter.getType(code)) {
        case UCharacterCategory.NON_SPACING_MARK,
            UCharacterCategory.COMBINING_SPACING_MARK,
            UCharacterCategory.ENCLOSING_MARK,
            UCharacterCategory.FORMAT ->
            Kind.MARK;
        case UCharacterCategory.DECIMAL_DIGIT_NUMBER -> Kind.DIGIT;
        case UCharacterCategory.DASH_PUNCTUATION,
            UCharacterCategory.START_PUNCTUATION,
            UCharacterCategory.END_PUNCTUATION,
            UCharacterCategory.INITIAL_PUNCTUATION,
            UCharacterCategory.FINAL_PUNCTUATION,
            UCharacterCategory.OTHER_PUNCTUATION,
            UCharacterCategory.CURRENCY_SYMBOL ->
            Kind.PUNCTUATION;
        default -> letterOrSymbol(code);
      };
    }

    private static Kind letterOrSymbol(int code) {
      return switch (UScript.getScript(code)) {
        case UScript.HAN,
            UScript.HIRAGANA,
            UScript.KATAKANA,
            UScript.THAI,
            UScript.LAO,
            UScript.KHMER,
            UScript.MYANMAR ->
            Kind.UNSPACED;
        default -> {
          if (KANA_SIGNS.indexOf(code) >= 0) {
            yield Kind.UNSPACED;
          }
          yield UCharacter.isLetter(code) ? Kind.LETTER : Kind.SYMBOL;
        }
      };
    }
  }
}
