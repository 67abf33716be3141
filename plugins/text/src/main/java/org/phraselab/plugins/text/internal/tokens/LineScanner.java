package org.phraselab.plugins.text.internal.tokens;

import com.ibm.icu.text.BreakIterator;
import com.ibm.icu.util.ULocale;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.phraselab.plugins.text.internal.tokens.Characters.Kind;

/** Cuts one normalized line into tokens, in one pass. Only the breaks between them are dropped. */
final class LineScanner {
  private static final Set<String> TITLES =
      Set.of(
          "Mr", "Mrs", "Ms", "Dr", "Prof", "St", "Jr", "Sr", "Mme", "Mlle", "MM", "Hr", "Fr", "Nr",
          "bzw", "ca", "vs", "vgl", "cf");
  private static final int LONGEST_ABBREVIATION = 12;

  private final String line;
  private final Verbatim verbatim;
  private final List<String> tokens = new ArrayList<>();

  LineScanner(String line) {
    this.line = line;
    this.verbatim = new Verbatim(line);
  }

  List<String> tokens() {
    for (int i = 0; i < line.length(); ) {
      i = scan(i);
    }
    return tokens;
  }

  /** Takes what starts here, and returns its end. */
  private int scan(int start) {
    int whole = verbatim.tokenEnd(start);
    if (whole > 0) {
      return emit(start, whole);
    }
    return switch (kind(start)) {
      case BREAK -> start + 1;
      case UNSPACED -> segment(start, runEnd(start, Kind.UNSPACED));
      case EMOJI -> emit(start, runEnd(start, Kind.EMOJI));
      case PUNCTUATION -> punctuation(start);
      default -> word(start);
    };
  }

  private int punctuation(int start) {
    int c = at(start);
    boolean afterBreak = kindBefore(start) == Kind.BREAK;
    if (c == '.' && afterBreak && isAlphanumeric(start + 1)) {
      return word(start);
    }
    int suffixEnd = suffixEnd(start);
    if (suffixEnd > 0) {
      return emitClitic(start, suffixEnd);
    }
    int end = start + Character.charCount(c);
    while ((c == '.' && at(end) == '.') || (c == '…' && at(end) == '…')) {
      end++;
    }
    return emit(start, end);
  }

  private int word(int start) {
    boolean dotted = false;
    int i = start + Character.charCount(at(start));
    i = at(start) == '&' ? Math.max(i, verbatim.entityEnd(start)) : i;
    while (i < line.length()) {
      int c = at(i);
      Kind kind = Characters.kind(c);
      if (kind == Kind.LETTER || kind == Kind.DIGIT || kind == Kind.MARK) {
        i += Character.charCount(c);
      } else if ((c == '/' && dotted) || (c == ':' && line.startsWith("//", i + 1))) {
        return emit(start, verbatim.urlEnd(i));
      } else if (c == '/' && separatesWords(start, i)) {
        return emit(emit(start, i), i + 1);
      } else if (kind == Kind.SYMBOL && verbatim.tokenEnd(i) < 0) {
        i = Math.max(i + Character.charCount(c), c == '&' ? verbatim.entityEnd(i) : -1);
      } else if (Clitics.isApostrophe(c) && endsPrefix(start, i)) {
        return emitClitic(start, i + 1);
      } else if (kind == Kind.PUNCTUATION && staysInside(i)) {
        dotted |= c == '.' && kind(i + 1) == Kind.LETTER;
        i++;
      } else {
        break;
      }
    }
    return emit(start, at(i) == '.' && isAbbreviation(start, i) ? i + 1 : i);
  }

  /** Whether punctuation within a word belongs to it, as in 3.5, 1,000, a.org and O'Brien. */
  private boolean staysInside(int i) {
    int c = at(i);
    if (!isAlphanumeric(i + 1)) {
      return false;
    }
    if (c == ',' || c == '–' || c == '．') {
      return kindBefore(i) == Kind.DIGIT && kind(i + 1) == Kind.DIGIT;
    }
    return c == '.' || c == ':' || (Clitics.isApostrophe(c) && suffixEnd(i) < 0);
  }

  /** Whether the slash is that of "and/or", not that of "km/h" or of a path. */
  private boolean separatesWords(int start, int slash) {
    int end = runEnd(slash + 1, Kind.LETTER);
    return slash - start > 1
        && end - slash > 2
        && at(end) != '/'
        && kindBefore(slash) == Kind.LETTER
        && slash - start < 40
        && runEnd(start, Kind.LETTER) == slash;
  }

  /** Whether the period belongs to the word before it. At the line's end it never does. */
  private boolean isAbbreviation(int start, int period) {
    int next = period + 1;
    if (period - start > LONGEST_ABBREVIATION || at(next) == '.' || !isAlphanumeric(period - 1)) {
      return false;
    }
    while (next < line.length() && kind(next) == Kind.BREAK) {
      next++;
    }
    if (!isAlphanumeric(next) && at(next) != ',') {
      return false;
    }
    String word = line.substring(start, period);
    boolean ordinal = word.length() <= 2 && kind(start) == Kind.DIGIT;
    boolean initial = kind(period - 1) == Kind.LETTER && !isAlphanumeric(period - 2);
    return ordinal
        || (initial && !Clitics.isApostrophe(at(period - 2)))
        || at(next) == ','
        || Character.isLowerCase(at(next))
        || TITLES.contains(word);
  }

  private boolean endsPrefix(int start, int apostrophe) {
    return apostrophe - start < Clitics.MAX_LENGTH
        && Clitics.isPrefix(line.substring(start, apostrophe + 1))
        && suffixEnd(apostrophe) < 0;
  }

  /** The end of a clitic such as {@code 's} that starts here, or -1. */
  private int suffixEnd(int start) {
    if (!Clitics.isApostrophe(at(start))) {
      return -1;
    }
    int end = runEnd(start + 1, Kind.LETTER);
    return end - start <= Clitics.MAX_LENGTH
            && !Clitics.isApostrophe(at(end))
            && Clitics.isSuffix(line.substring(start, end))
        ? end
        : -1;
  }

  /** Cuts Chinese, Japanese, Thai and their like into words, by ICU's dictionaries. */
  private int segment(int start, int end) {
    BreakIterator words = BreakIterator.getWordInstance(ULocale.ROOT);
    words.setText(line.substring(start, end));
    int from = start;
    for (int to = words.next(); to != BreakIterator.DONE; to = words.next()) {
      from = emit(from, start + to);
    }
    return end;
  }

  private int runEnd(int start, Kind wanted) {
    int end = start;
    while (kind(end) == wanted || kind(end) == Kind.MARK) {
      end += Character.charCount(at(end));
    }
    return end;
  }

  private int emit(int start, int end) {
    tokens.add(line.substring(start, end));
    return end;
  }

  private int emitClitic(int start, int end) {
    tokens.add(Clitics.straighten(line.substring(start, end)));
    return end;
  }

  private boolean isAlphanumeric(int i) {
    return kind(i) == Kind.LETTER || kind(i) == Kind.DIGIT;
  }

  private Kind kindBefore(int i) {
    return i == 0 ? Kind.BREAK : Characters.kind(line.codePointBefore(i));
  }

  private Kind kind(int i) {
    return Characters.kind(at(i));
  }

  private int at(int i) {
    return i < 0 || i >= line.length() ? ' ' : line.codePointAt(i);
  }
}
