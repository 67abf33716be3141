package org.phraselab.plugins.phrasetables.internal;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.phraselab.api.corpus.AlignedCorpus;
import org.phraselab.api.corpus.Links;
import org.phraselab.api.table.Orientation;
import org.phraselab.api.table.Orientation.Evidence;
import org.phraselab.api.table.Orientation.Neighbour;
import org.phraselab.api.table.SentencePair;
import org.phraselab.testsupport.Box;

/** A phrase table as lists of occurrences, with everything worked out by its definition. */
final class SlowTable {
  /** By "source ||| target". */
  final Map<String, List<Occurrence>> pairs = new TreeMap<>();

  /** Links and boxes are shifted by one word, to make room for the links imagined at both ends. */
  record Occurrence(Box box, Links links, List<Box> blocks, int maxLength) {
    Orientation orientation(Evidence evidence, Neighbour neighbour) {
      boolean previous = neighbour == Neighbour.PREVIOUS;
      int edge = previous ? box.targetStart() - 1 : box.targetEnd();
      boolean left = links.contains(box.sourceStart() - 1, edge);
      boolean right = links.contains(box.sourceEnd(), edge);
      if (evidence != Evidence.WORD) {
        int limit = evidence == Evidence.PHRASE ? maxLength : Integer.MAX_VALUE;
        Predicate<Box> touches =
            block ->
                block.length() <= limit
                    && edge == (previous ? block.targetEnd() - 1 : block.targetStart());
        left =
            blocks.stream()
                .filter(touches)
                .anyMatch(block -> block.sourceEnd() == box.sourceStart());
        right =
            blocks.stream()
                .filter(touches)
                .anyMatch(block -> block.sourceStart() == box.sourceEnd());
      }
      if (left != right) {
        return left == previous ? Orientation.MONOTONE : Orientation.SWAP;
      }
      int nearest = edge;
      while (linkedTo(links, nearest).isEmpty()) {
        nearest += previous ? -1 : 1;
      }
      return linkedTo(links, nearest).stream()
              .anyMatch(source -> (source < box.sourceStart()) == previous)
          ? Orientation.DISCONTINUOUS_RIGHT
          : Orientation.DISCONTINUOUS_LEFT;
    }
  }

  SlowTable(AlignedCorpus corpus, int maxLength) {
    for (int number = 0; number < corpus.size(); number++) {
      SentencePair pair = SentencePair.of(corpus, number);
      Links links = padded(pair);
      List<Box> blocks =
          Box.all(pair.source().size() + 2, pair.target().size() + 2).stream()
              .filter(block -> block.isConsistent(links))
              .toList();
      for (Box box : Box.consistent(pair, maxLength)) {
        String key =
            pair.source().slice(box.sourceStart(), box.sourceEnd())
                + " ||| "
                + pair.target().slice(box.targetStart(), box.targetEnd());
        Box shifted =
            new Box(
                box.sourceStart() + 1,
                box.sourceEnd() + 1,
                box.targetStart() + 1,
                box.targetEnd() + 1);
        pairs
            .computeIfAbsent(key, unused -> new ArrayList<>())
            .add(new Occurrence(shifted, links, blocks, maxLength));
      }
    }
  }

  /** The counts of the pairs whose key passes the test. */
  List<Integer> counts(Predicate<String> test) {
    return pairs.keySet().stream().filter(test).map(key -> pairs.get(key).size()).toList();
  }

  /** The most frequent links; ties go by the lists of the target words after turning them. */
  Links links(String key, UnaryOperator<Links> turn) {
    List<Links> all = pairs.get(key).stream().map(each -> each.box().inner(each.links())).toList();
    return Collections.max(
        all,
        Comparator.<Links>comparingInt(links -> Collections.frequency(all, links))
            .thenComparing(links -> byTargetWord(turn.apply(links))));
  }

  /** One digit a link, and after each word's list a mark that sorts before all digits. */
  private static String byTargetWord(Links links) {
    StringBuilder text = new StringBuilder();
    for (int target = 0; target < 10; target++) {
      linkedTo(links, target).forEach(text::append);
      text.append(' ');
    }
    return text.toString();
  }

  private static List<Integer> linkedTo(Links links, int target) {
    List<Integer> sources = new ArrayList<>();
    for (int link = 0; link < links.size(); link++) {
      if (links.target(link) == target) {
        sources.add(links.source(link));
      }
    }
    return sources;
  }

  private static Links padded(SentencePair pair) {
    Links.Builder links = new Links.Builder();
    links.add(0, 0).add(pair.source().size() + 1, pair.target().size() + 1);
    for (int link = 0; link < pair.links().size(); link++) {
      links.add(pair.links().source(link) + 1, pair.links().target(link) + 1);
    }
    return links.build();
  }
}
