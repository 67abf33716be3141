package org.phraselab.plugins.metrics.internal;

import static java.lang.Character.UnicodeScript.HAN;
import static java.lang.Character.UnicodeScript.HIRAGANA;
import static java.lang.Character.UnicodeScript.KATAKANA;
import static java.lang.Character.UnicodeScript.KHMER;
import static java.lang.Character.UnicodeScript.LAO;
import static java.lang.Character.UnicodeScript.MYANMAR;
import static java.lang.Character.UnicodeScript.THAI;
import static java.lang.Character.UnicodeScript.TIBETAN;

import java.lang.Character.UnicodeScript;
import java.util.List;
import java.util.Set;
import org.phraselab.api.corpus.Tokens;

/** Whether a text has spaces between its words, and if not, what it is written in. */
enum Writing {
  /** With spaces, which includes Chinese, Japanese or Thai that has been segmented. */
  SPACED("written with spaces"),
  CHINESE("Chinese"),
  JAPANESE("Japanese"),
  UNSPACED("in a script without spaces between words");

  private static final Set<UnicodeScript> KANA = Set.of(HIRAGANA, KATAKANA);
  private static final Set<UnicodeScript> OTHERS = Set.of(THAI, LAO, KHMER, MYANMAR, TIBETAN);

  /** Segmented text has words of fewer letters than this; Thai's clauses are far longer. */
  private static final int LETTERS_PER_SPACE = 8;

  private final String description;

  Writing(String description) {
    this.description = description;
  }

  /** Completes "The references are". */
  String description() {
    return description;
  }

  static Writing of(List<String> lines) {
    Counts counts = new Counts();
    lines.forEach(counts::add);
    long letters = counts.han + counts.kana + counts.others;
    if (letters <= counts.spacedWords || letters < LETTERS_PER_SPACE * counts.spaces) {
      return SPACED;
    }
    if (2 * counts.others > letters) {
      return UNSPACED;
    }
    return 10 * counts.kana > letters ? JAPANESE : CHINESE;
  }

  private static final class Counts {
    private long han;
    private long kana;
    private long others;
    // Words of other scripts, and spaces between two letters of these.
    private long spacedWords;
    private long spaces;

    void add(String line) {
      boolean afterUnspaced = false;
      boolean afterBreak = false;
      boolean inWord = false;
      for (int point : line.codePoints().toArray()) {
        boolean isBreak = Character.isBmpCodePoint(point) && Tokens.isBreak((char) point);
        boolean unspaced = count(point);
        boolean letter = !unspaced && Character.isLetter(point);
        spacedWords += letter && !inWord ? 1 : 0;
        spaces += unspaced && afterUnspaced && afterBreak ? 1 : 0;
        afterUnspaced = isBreak ? afterUnspaced : unspaced;
        afterBreak = isBreak;
        inWord = letter;
      }
    }

    private boolean count(int point) {
      UnicodeScript script = point < 0x0E00 ? UnicodeScript.COMMON : UnicodeScript.of(point);
      long before = han + kana + others;
      han += script == HAN ? 1 : 0;
      kana += KANA.contains(script) ? 1 : 0;
      others += OTHERS.contains(script) ? 1 : 0;
      return han + kana + others > before;
    }
  }
}
