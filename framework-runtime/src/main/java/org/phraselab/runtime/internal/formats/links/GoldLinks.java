package org.phraselab.runtime.internal.formats.links;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.phraselab.api.InputException;
import org.phraselab.api.corpus.Alignment;
import org.phraselab.api.corpus.Links;
import org.phraselab.api.corpus.ParallelCorpus;
import org.phraselab.api.corpus.Tokens;
import org.phraselab.api.text.Lines;

/**
 * The right links of a corpus' first pairs: {@code i-j} is sure, {@code i?j} or {@code ipj} is
 * possible.
 */
public final class GoldLinks {
  private final String name;
  private final List<Pair> pairs;

  private record Pair(Links sure, Links possible) {}

  private GoldLinks(String name, List<Pair> pairs) {
    this.name = name;
    this.pairs = pairs;
  }

  /** Reads all lines. */
  public static GoldLinks read(Lines lines) throws IOException {
    List<Pair> pairs = new ArrayList<>();
    for (String line = lines.next(); line != null; line = lines.next()) {
      try {
        pairs.add(parse(line));
      } catch (InputException e) {
        throw lines.error(e.getMessage() + " A possible link is written 0?1.");
      }
    }
    if (pairs.stream().allMatch(pair -> pair.sure().size() == 0)) {
      throw new InputException(
          lines.name() + " has no sure link. Write gold links as 0-1, one line for each pair.");
    }
    return new GoldLinks(lines.name(), pairs);
  }

  private static Pair parse(String line) {
    List<String> sure = Tokens.split(line).stream().filter(link -> link.contains("-")).toList();
    String all = line.replaceAll("(?<=[0-9])[?p](?=[0-9])", "-");
    return new Pair(Links.parse(String.join(" ", sure)), Links.parse(all));
  }

  /** Refuses gold links that cannot belong to the corpus. Call it before training. */
  public void check(ParallelCorpus corpus) {
    checkSize(corpus.size());
    for (int pair = 0; pair < pairs.size(); pair++) {
      int sourceLength = corpus.source().length(pair);
      int targetLength = corpus.target().length(pair);
      boolean leftOut = sourceLength == 0 || targetLength == 0;
      if (!leftOut && !pairs.get(pair).possible().fits(sourceLength, targetLength)) {
        throw new InputException(
            (name + ", line " + (pair + 1) + ": a link lies outside a pair of " + sourceLength)
                + (" source and " + targetLength + " target words. Gold links are source-target,")
                + " from 0, and belong to the first pairs of the corpus.");
      }
    }
  }

  /** Scores the first pairs of an alignment, as many as there are lines of gold links. */
  public AlignmentScore score(Alignment alignment) {
    checkSize(alignment.size());
    long found = 0;
    long sure = 0;
    long foundSure = 0;
    long foundPossible = 0;
    for (int pair = 0; pair < pairs.size(); pair++) {
      Links links = alignment.links(pair);
      Pair gold = pairs.get(pair);
      found += links.size();
      sure += gold.sure().size();
      foundSure += shared(links, gold.sure());
      foundPossible += shared(links, gold.possible());
    }
    return new AlignmentScore(
        percent(foundPossible, found),
        percent(foundSure, sure),
        100 - percent(foundSure + foundPossible, found + sure));
  }

  private void checkSize(int corpusSize) {
    if (pairs.size() > corpusSize) {
      throw new InputException(
          (name + " has " + pairs.size() + " lines of gold links, but the corpus has only ")
              + (corpusSize + " sentence pairs. Gold links belong to the first pairs."));
    }
  }

  private static int shared(Links links, Links gold) {
    int shared = 0;
    for (int link = 0; link < links.size(); link++) {
      shared += gold.contains(links.source(link), links.target(link)) ? 1 : 0;
    }
    return shared;
  }

  private static double percent(long part, long whole) {
    return whole == 0 ? 0 : 100.0 * part / whole;
  }
}
