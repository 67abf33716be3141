package org.phraselab.api.align;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.phraselab.api.InputException;
import org.phraselab.api.corpus.Links;
import org.phraselab.api.corpus.Tokens;
import org.phraselab.api.text.Lines;

/**
 * GIZA++'s {@code A3.final}. A pair has a header, its target sentence, and a line such as {@code
 * NULL ({ 2 }) Hund ({ 1 3 })}, which gives each source word's target positions, from 1.
 */
final class GizaLinks implements LinksForm {
  private static final Pattern HEADER = Pattern.compile("\\s*# Sentence pair \\((\\d{1,10})\\)");
  private static final Pattern POSITION = Pattern.compile("\\d{1,5}");

  private final Lines lines;
  private @Nullable String first;
  private long lastNumber = -1;

  static boolean begins(String line) {
    return HEADER.matcher(line).lookingAt();
  }

  GizaLinks(Lines lines, String first) {
    this.lines = lines;
    this.first = first;
  }

  @Override
  public @Nullable PairLinks next() throws IOException {
    String header = first == null ? lines.next() : first;
    first = null;
    while (header != null && header.isBlank()) {
      header = lines.next();
    }
    if (header == null) {
      return null;
    }
    checkNumber(header);
    long line = lines.number();
    List<String> targets = words();
    List<String> sources = new ArrayList<>();
    Links links = links(words().iterator(), sources, targets.size());
    return new PairLinks(links, links, line, sources, targets);
  }

  private void checkNumber(String line) {
    Matcher header = HEADER.matcher(line);
    if (!header.lookingAt()) {
      throw lines.error(
          ("expected '# Sentence pair', not " + LinksForm.quoted(line) + ".")
              + " GIZA++ writes three lines for each pair.");
    }
    long number = Long.parseLong(header.group(1));
    if (lastNumber >= 0 && number != lastNumber + 1) {
      throw lines.error(
          ("pair " + number + " follows pair " + lastNumber + ". Give every pair, in order.")
              + " MGIZA's merge_alignment.py joins the parts that its threads write.");
    }
    lastNumber = number;
  }

  private List<String> words() throws IOException {
    String line = lines.next();
    if (line == null) {
      throw lines.error("the file ends within pair " + lastNumber + ". Give the whole file.");
    }
    return Tokens.split(line);
  }

  private Links links(Iterator<String> tokens, List<String> sources, int targetLength) {
    Links.Builder links = new Links.Builder();
    int source = -1; // The empty word comes first.
    do {
      String word = take(tokens);
      if (!take(tokens).equals("({") || source > Links.MAX_POSITION) {
        throw malformed();
      }
      for (String token = take(tokens); !token.equals("})"); token = take(tokens)) {
        int target = POSITION.matcher(token).matches() ? Integer.parseInt(token) : 0;
        if (target < 1 || target > Math.min(targetLength, Links.MAX_POSITION)) {
          throw lines.error(
              (LinksForm.quoted(token) + " is not a position in the line above, which has ")
                  + (targetLength + " words. GIZA++ counts them from 1."));
        }
        if (source >= 0) {
          links.add(source, target - 1);
        }
      }
      if (source++ >= 0) {
        sources.add(word);
      }
    } while (tokens.hasNext());
    return links.build();
  }

  private String take(Iterator<String> tokens) {
    if (!tokens.hasNext()) {
      throw malformed();
    }
    return tokens.next();
  }

  private InputException malformed() {
    return lines.error("expected GIZA++'s links, as in NULL ({ 2 }) Hund ({ 1 3 }).");
  }
}
