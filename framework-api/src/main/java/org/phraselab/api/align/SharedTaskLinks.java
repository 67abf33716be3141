package org.phraselab.api.align;

import java.io.IOException;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.phraselab.api.corpus.Links;
import org.phraselab.api.corpus.Tokens;
import org.phraselab.api.text.Lines;

/**
 * The form of the 2003 shared task (Mihalcea and Pedersen 2003): a line for each link, in any
 * order, with the pair's number, two positions, and optionally S or P and a confidence. All numbers
 * count from 1, and position 0 is the empty word.
 */
final class SharedTaskLinks implements LinksForm {
  private static final Pattern LINK =
      Pattern.compile(
          "0*(\\d{1,8}) (\\d{1,5}) (\\d{1,5})(?: ([SPsp]))?(?: " + PharaohLinks.SCORE + ")?");

  private record Pair(Links.Builder sure, Links.Builder all, long line) {}

  private final TreeMap<Integer, Pair> pairs = new TreeMap<>();
  private int read;

  static boolean begins(String line) {
    return match(line).matches();
  }

  SharedTaskLinks(Lines lines, String first) throws IOException {
    for (String line = first; line != null; line = lines.next()) {
      if (!line.isBlank()) {
        add(line, lines);
      }
    }
  }

  private static Matcher match(String line) {
    return LINK.matcher(String.join(" ", Tokens.split(line)));
  }

  private void add(String line, Lines lines) {
    Matcher link = match(line);
    int number = link.matches() ? Integer.parseInt(link.group(1)) : 0;
    int source = number == 0 ? 0 : Integer.parseInt(link.group(2));
    int target = number == 0 ? 0 : Integer.parseInt(link.group(3));
    if (number == 0 || Math.max(source, target) > Links.MAX_POSITION) {
      throw lines.error(
          (LinksForm.quoted(line) + " is not a link of the 2003 shared task's form, in which the")
              + " file begins. Write the pair's number, two positions and S or P, as in"
              + " 0001 2 3 S, counting all from 1.");
    }
    Pair pair =
        pairs.computeIfAbsent(
            number, key -> new Pair(new Links.Builder(), new Links.Builder(), lines.number()));
    if (source > 0 && target > 0) {
      pair.all().add(source - 1, target - 1);
      if (!"P".equalsIgnoreCase(link.group(4))) {
        pair.sure().add(source - 1, target - 1);
      }
    }
  }

  @Override
  public @Nullable PairLinks next() {
    if (pairs.isEmpty()) {
      return null;
    }
    Pair pair = pairs.remove(++read);
    return pair == null
        ? new PairLinks(Links.NONE, Links.NONE, 0)
        : new PairLinks(pair.sure().build(), pair.all().build(), pair.line());
  }
}
