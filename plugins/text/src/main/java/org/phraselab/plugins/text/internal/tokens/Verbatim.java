package org.phraselab.plugins.text.internal.tokens;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.phraselab.plugins.text.internal.tokens.Characters.Kind;

/** Finds the stretches of a line that must stay whole although they hold punctuation. */
final class Verbatim {
  private static final Pattern MARKUP =
      Pattern.compile("</?[A-Za-z][\\w-]{0,30}/?>|\\[\\w{1,3}]|\\{\\w{1,20}}|%[sd]\\b");
  private static final Pattern EMOTICON = Pattern.compile("[:;]-?[()DP](?!\\S)");
  private static final Pattern ENTITY = Pattern.compile("&#?\\w{1,10};");
  private static final String NEVER_IN_URL = "<>\"“”„«»";
  private static final String NEVER_ENDS_URL = ".,;:!?'’…]}";

  private final String line;

  Verbatim(String line) {
    this.line = line;
  }

  /** The end of a tag, placeholder or emoticon that starts here, or -1. */
  int tokenEnd(int start) {
    return switch (line.charAt(start)) {
      case '<', '[', '{', '%' -> matchEnd(MARKUP, start);
      case ':', ';' -> start == 0 || line.charAt(start - 1) == ' ' ? matchEnd(EMOTICON, start) : -1;
      default -> -1;
    };
  }

  /** The end of an HTML entity that starts here, or -1. */
  int entityEnd(int start) {
    return matchEnd(ENTITY, start);
  }

  /** The end of the URL that goes on from here, without the sentence's punctuation. */
  int urlEnd(int from) {
    int end = from;
    int depth = 0;
    for (int i = from; i < line.length(); i += Character.charCount(line.codePointAt(i))) {
      int c = line.codePointAt(i);
      depth += (c == '(' ? 1 : 0) - (c == ')' ? 1 : 0);
      if (depth < 0 || !continuesUrl(i)) {
        break;
      }
      if (NEVER_ENDS_URL.indexOf(c) < 0) {
        end = i + Character.charCount(c);
      }
    }
    return end;
  }

  private boolean continuesUrl(int i) {
    int c = line.codePointAt(i);
    int before = line.codePointBefore(i);
    return switch (Characters.kind(c)) {
      case BREAK, EMOJI -> false;
      case UNSPACED -> before == '/' || before == '=' || Characters.kind(before) == Kind.UNSPACED;
      default -> NEVER_IN_URL.indexOf(c) < 0 && !Characters.isFullWidth(c);
    };
  }

  private int matchEnd(Pattern pattern, int start) {
    Matcher matcher = pattern.matcher(line).region(start, line.length());
    return matcher.lookingAt() ? matcher.end() : -1;
  }
}
