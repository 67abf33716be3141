package org.phraselab.plugins.text.internal.subwords;

import java.util.ArrayList;
import java.util.List;

/**
 * Cuts a word into what readers take for single characters: a letter with its marks, a Korean
 * syllable, a flag, a joined emoji. The JDK's own rules are not used, as they change with its
 * version.
 */
final class Graphemes {
  private static final int JOINER = 0x200d;
  private static final int NON_JOINER = 0x200c;

  private Graphemes() {}

  static List<String> of(String word) {
    List<String> graphemes = new ArrayList<>(word.length());
    int start = 0;
    for (int at = 0; at < word.length(); ) {
      int point = word.codePointAt(at);
      if (at > start && !continues(word, start, at, point)) {
        graphemes.add(word.substring(start, at));
        start = at;
      }
      at += Character.charCount(point);
    }
    if (start < word.length()) {
      graphemes.add(word.substring(start));
    }
    return graphemes;
  }

  private static boolean continues(String word, int start, int at, int point) {
    int before = word.codePointBefore(at);
    return extendsAny(point)
        || (before == JOINER && isPicture(point))
        || (isFlagHalf(point) && isFlagHalf(before) && at - start == 2)
        || (point >= 0x1160 && point <= 0x11ff && isKorean(before));
  }

  private static boolean extendsAny(int point) {
    int type = Character.getType(point);
    boolean skinTone = point >= 0x1f3fb && point <= 0x1f3ff;
    boolean tag = point >= 0xe0020 && point <= 0xe007f;
    return type == Character.NON_SPACING_MARK
        || type == Character.COMBINING_SPACING_MARK
        || type == Character.ENCLOSING_MARK
        || point == JOINER
        || point == NON_JOINER
        || skinTone
        || tag;
  }

  private static boolean isPicture(int point) {
    return (point >= 0x2190 && point <= 0x2bff) || (point >= 0x1f000 && point <= 0x1faff);
  }

  private static boolean isFlagHalf(int point) {
    return point >= 0x1f1e6 && point <= 0x1f1ff;
  }

  private static boolean isKorean(int point) {
    return (point >= 0x1100 && point <= 0x11ff) || (point >= 0xac00 && point <= 0xd7a3);
  }
}
