package org.phraselab.plugins.options.internal.glossary;

import java.lang.Character.UnicodeScript;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.phraselab.api.corpus.Span;
import org.phraselab.api.corpus.Tokens;

/**
 * Cuts text into the pieces by which terms are matched, so that no tokenizer has a say in it: runs
 * of letters and digits, and single other characters. In a script that is written without spaces,
 * each letter is a piece.
 */
final class Pieces {
  private static final Set<UnicodeScript> UNSPACED =
      EnumSet.of(
          UnicodeScript.HAN,
          UnicodeScript.HIRAGANA,
          UnicodeScript.KATAKANA,
          UnicodeScript.THAI,
          UnicodeScript.LAO,
          UnicodeScript.KHMER,
          UnicodeScript.MYANMAR);

  private Pieces() {}

  static List<Span> of(String text) {
    List<Span> pieces = new ArrayList<>();
    boolean inWord = false;
    int start = -1;
    for (int at = 0; at < text.length(); ) {
      int point = text.codePointAt(at);
      boolean isBreak = Tokens.isBreak(text.charAt(at));
      if (start < 0 || !attaches(point)) {
        boolean joins = Character.isLetterOrDigit(point) && !isUnspaced(point);
        if (start >= 0 && !(joins && inWord)) {
          pieces.add(new Span(start, at));
          start = -1;
        }
        start = start < 0 && !isBreak && !isInvisible(point) ? at : start;
        inWord = joins;
      }
      at += Character.charCount(point);
    }
    if (start >= 0) {
      pieces.add(new Span(start, text.length()));
    }
    return pieces;
  }

  static boolean isUnspaced(int point) {
    return point > 0x7f && UNSPACED.contains(UnicodeScript.of(point));
  }

  /** A piece in one Unicode form, with one kind of apostrophe and no invisible characters. */
  static String spelling(String piece) {
    StringBuilder spelling = new StringBuilder();
    Normalizer.normalize(piece, Normalizer.Form.NFC)
        .codePoints()
        .filter(point -> !isInvisible(point))
        .forEach(point -> spelling.appendCodePoint(point == '’' ? '\'' : point));
    return spelling.toString();
  }

  static String withoutCase(String spelling) {
    StringBuilder folded = new StringBuilder();
    spelling
        .codePoints()
        .forEach(
            point -> folded.appendCodePoint(Character.toLowerCase(Character.toUpperCase(point))));
    return folded.toString();
  }

  private static boolean attaches(int point) {
    int type = Character.getType(point);
    return type == Character.NON_SPACING_MARK
        || type == Character.COMBINING_SPACING_MARK
        || type == Character.ENCLOSING_MARK
        || isInvisible(point);
  }

  private static boolean isInvisible(int point) {
    return Character.getType(point) == Character.FORMAT;
  }
}
