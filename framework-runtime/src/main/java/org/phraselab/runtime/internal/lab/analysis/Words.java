package org.phraselab.runtime.internal.lab.analysis;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Cuts any system's text into the same words, whatever its own tokenizer: runs of letters and
 * digits, and single marks, in lower case. In scripts that have no spaces, each character is a
 * word.
 */
final class Words {
  private static final int FIRST_SPACELESS = 0x0E00;
  private static final Set<Character.UnicodeScript> SPACELESS =
      EnumSet.of(
          Character.UnicodeScript.HAN,
          Character.UnicodeScript.HIRAGANA,
          Character.UnicodeScript.KATAKANA,
          Character.UnicodeScript.THAI,
          Character.UnicodeScript.LAO,
          Character.UnicodeScript.KHMER,
          Character.UnicodeScript.MYANMAR);

  /** Tokenized corpora often keep Moses' escapes, such as the one for an apostrophe. */
  private static final Pattern ESCAPE = Pattern.compile("&#?[a-z0-9]{2,5};");

  private Words() {}

  static List<String> of(String line) {
    String text = Normalizer.normalize(line, Normalizer.Form.NFC).toLowerCase(Locale.ROOT);
    List<String> words = new ArrayList<>();
    for (int start = 0, end; start < text.length(); start = end) {
      end = endOfWord(text, start);
      if (!isInvisible(text.codePointAt(start))) {
        words.add(text.substring(start, end));
      }
    }
    return words;
  }

  private static int endOfWord(String text, int start) {
    int first = text.codePointAt(start);
    if (first == '&') {
      Matcher escape = ESCAPE.matcher(text).region(start, text.length());
      return escape.lookingAt() ? escape.end() : start + 1;
    }
    int end = start + Character.charCount(first);
    while (end < text.length() && !isInvisible(first)) {
      int next = text.codePointAt(end);
      if (!(joins(first) && joins(next)) && !isCombining(next)) {
        break;
      }
      end += Character.charCount(next);
    }
    return end;
  }

  private static boolean joins(int c) {
    return Character.isLetterOrDigit(c)
        && (c < FIRST_SPACELESS || !SPACELESS.contains(Character.UnicodeScript.of(c)));
  }

  private static boolean isCombining(int c) {
    int type = Character.getType(c);
    return type == Character.NON_SPACING_MARK || type == Character.COMBINING_SPACING_MARK;
  }

  private static boolean isInvisible(int c) {
    int type = Character.getType(c);
    return Character.isSpaceChar(c) || type == Character.CONTROL || type == Character.FORMAT;
  }
}
