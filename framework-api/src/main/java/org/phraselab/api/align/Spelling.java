package org.phraselab.api.align;

import java.text.Normalizer;
import java.util.Locale;
import org.phraselab.api.Experimental;

/**
 * A word's letters in a form that compares across languages: lower case, without accents, and with
 * Cyrillic and Greek letters replaced by the nearest Latin one.
 */
@Experimental
public final class Spelling {
  private static final String FOREIGN =
      "абвгдежзиклмнопрстуфхцчшщъыэюяієјљњђћџαβγδεζηθικλμνξοπρςστυφχψωk";
  private static final String LATIN =
      "abvgdezziclmnoprstufhccssayeuaiejlndcdabgdezeticlmnxoprsstyfcpoc";
  private static final int MAX_LETTERS = Long.SIZE;
  private static final int MIN_LETTERS = 3;

  /** Up to this share of their letters, words match by chance. */
  private static final float MIN_SHARE = 0.5f;

  private final char[] letters;

  /** The spelling of a word's first 64 letters. */
  public Spelling(String word) {
    StringBuilder plain = new StringBuilder();
    String decomposed = Normalizer.normalize(word.toLowerCase(Locale.ROOT), Normalizer.Form.NFD);
    for (int i = 0; i < decomposed.length() && plain.length() < MAX_LETTERS; i++) {
      char letter = decomposed.charAt(i);
      if (Character.getType(letter) != Character.NON_SPACING_MARK) {
        int foreign = FOREIGN.indexOf(letter);
        plain.append(foreign < 0 ? letter : LATIN.charAt(foreign));
      }
    }
    letters = plain.toString().toCharArray();
  }

  /** One bit for each pair of adjacent letters. Similar words have bits in common. */
  public long signature() {
    long signature = 0;
    int previous = 0;
    for (char letter : letters) {
      signature |= 1L << (((previous * 31 + letter) * 0x9e3779b9) >>> 26);
      previous = letter;
    }
    return signature;
  }

  /** Whether two words share enough pairs of letters to be worth comparing. */
  public static boolean mayBeSimilar(long signature, long other) {
    return 6 * Long.bitCount(signature & other) >= Long.bitCount(signature) + Long.bitCount(other);
  }

  /**
   * From 0 to 1: how far the longest common subsequence exceeds half of the longer word (after
   * Melamed 1999). Short words match by chance, so they must be the same.
   */
  public float similarity(Spelling other) {
    int longer = Math.max(letters.length, other.letters.length);
    if (longer == 0) {
      return 0;
    }
    int common = commonLetters(other);
    if (common < longer && common < MIN_LETTERS) {
      return 0;
    }
    return Math.max(0, ((float) common / longer - MIN_SHARE) / (1 - MIN_SHARE));
  }

  /** The length of the longest common subsequence, a row of its table at a time (Hyyrö 2004). */
  int commonLetters(Spelling other) {
    long unmatched = -1;
    for (char letter : other.letters) {
      long matches = 0;
      for (int i = 0; i < letters.length; i++) {
        matches |= letters[i] == letter ? 1L << i : 0;
      }
      unmatched = (unmatched + (unmatched & matches)) | (unmatched & ~matches);
    }
    return Long.bitCount(~unmatched);
  }
}
