package org.phraselab.runtime.internal.smt.decode;

import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Builds every hypothesis that spells a beginning of the reference. They are few, so the search is
 * exact, short of a cap that only much repeated words under a high distortion limit can reach.
 */
final class ReferenceSearch {
  private static final int MAX_STACK = 20_000;

  private final SentenceSearch search;
  private final List<String> reference;
  private final List<BitSet> placesOfOption = new ArrayList<>();
  private final BitSet coverable = new BitSet();
  private final List<IntArrayList> stacks = new ArrayList<>();
  private final Int2IntOpenHashMap spelled = new Int2IntOpenHashMap();

  ReferenceSearch(SentenceSearch search, List<String> reference) {
    this.search = search;
    this.reference = reference;
    for (int option = 0; option < search.options().size(); option++) {
      List<String> words = search.options().get(option).target().words();
      BitSet places = new BitSet();
      for (int place = 0; place + words.size() <= reference.size(); place++) {
        if (reference.subList(place, place + words.size()).equals(words)) {
          places.set(place);
          coverable.set(place, place + words.size());
        }
      }
      placesOfOption.add(places);
    }
    for (int covered = 0; covered <= search.length(); covered++) {
      stacks.add(new IntArrayList());
    }
  }

  /** The reference's words that no option spells at their place. */
  List<String> uncovered() {
    return IntStream.range(0, reference.size())
        .filter(place -> !coverable.get(place))
        .mapToObj(reference::get)
        .toList();
  }

  void run() {
    if (coverable.cardinality() < reference.size()) {
      return;
    }
    stacks.get(0).add(search.start());
    for (int covered = 0; covered < search.length(); covered++) {
      IntArrayList stack = stacks.get(covered);
      stack.sort((one, other) -> Double.compare(search.outlook(other), search.outlook(one)));
      for (int i = 0; i < Math.min(stack.size(), MAX_STACK); i++) {
        expand(stack.getInt(i), covered);
      }
    }
  }

  private void expand(int hypothesis, int covered) {
    int place = spelled.get(hypothesis);
    int position = search.position(hypothesis);
    for (int move = search.firstMove(position); move < search.endMove(position); move++) {
      int nowCovered = covered + search.width(move);
      for (int rank = 0; rank < search.optionCount(move); rank++) {
        int end = place + search.option(move, rank).target().size();
        if (placesOfOption.get(search.option(move, rank).index()).get(place)
            && (nowCovered < search.length() || end == reference.size())) {
          int extension = search.extend(hypothesis, move, rank);
          int node =
              nowCovered == search.length()
                  ? search.keep(extension)
                  : search.keepSpelling(extension, end);
          if (node == extension) {
            spelled.put(extension, end);
            stacks.get(nowCovered).add(extension);
          }
        }
      }
    }
  }
}
