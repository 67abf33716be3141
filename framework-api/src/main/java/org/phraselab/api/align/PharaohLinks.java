package org.phraselab.api.align;

import java.io.IOException;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.phraselab.api.InputException;
import org.phraselab.api.corpus.Links;
import org.phraselab.api.corpus.Tokens;
import org.phraselab.api.text.Lines;

/**
 * A line for each pair: {@code 0-1} is sure, and {@code 0?1}, {@code 0p1} and {@code 0-1-P} are
 * possible. A score, as in {@code 0-1:0.93}, is ignored.
 */
final class PharaohLinks implements LinksForm {
  static final String SCORE = "[-+]?(?:\\d+\\.?\\d*|\\.\\d+)(?:[eE][-+]?\\d+)?";

  private static final Pattern LINK =
      Pattern.compile("(\\d{1,5})([-?pP])(\\d{1,5})(?:-([SP]))?(?::" + SCORE + ")?");

  private final Lines lines;
  private final long blankLines;
  private final @Nullable String first;
  private long read;

  /** Reads a text of which some blank lines and then {@code first} were read already. */
  PharaohLinks(Lines lines, long blankLines, @Nullable String first) {
    this.lines = lines;
    this.blankLines = blankLines;
    this.first = first;
  }

  @Override
  public @Nullable PairLinks next() throws IOException {
    String line = read < blankLines ? "" : read == blankLines ? first : lines.next();
    if (line == null) {
      return null;
    }
    read++;
    try {
      return isPlain(line) ? plain(line) : marked(line);
    } catch (InputException e) {
      throw lines.error(String.valueOf(e.getMessage()));
    }
  }

  private static boolean isPlain(String line) {
    for (int i = 0; i < line.length(); i++) {
      if (line.charAt(i) > '9') {
        return false;
      }
    }
    return true;
  }

  private PairLinks plain(String line) {
    Links links = Links.parse(line);
    return new PairLinks(links, links, read);
  }

  private PairLinks marked(String line) {
    Links.Builder sure = new Links.Builder();
    Links.Builder all = new Links.Builder();
    for (String token : Tokens.split(line)) {
      Matcher link = LINK.matcher(token);
      int source = link.matches() ? Integer.parseInt(link.group(1)) : -1;
      int target = source < 0 ? -1 : Integer.parseInt(link.group(3));
      if (source < 0 || Math.max(source, target) > Links.MAX_POSITION) {
        throw new InputException(
            (LinksForm.quoted(token) + " is not a link. Write source-target, as in 0-1, with")
                + (" positions from 0 to " + Links.MAX_POSITION + ".")
                + " A possible link is written 0?1, and a link with a score 0-1:0.9.");
      }
      all.add(source, target);
      if (link.group(2).equals("-") && !"P".equals(link.group(4))) {
        sure.add(source, target);
      }
    }
    return new PairLinks(sure.build(), all.build(), read);
  }
}
