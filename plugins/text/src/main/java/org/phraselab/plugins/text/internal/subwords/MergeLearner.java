package org.phraselab.plugins.text.internal.subwords;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.Long2LongOpenHashMap;
import it.unimi.dsi.fastutil.longs.Long2ObjectOpenHashMap;
import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.Set;
import java.util.TreeSet;
import org.phraselab.api.corpus.Vocabulary;

/** Learns merges. After each one it counts again only in the words that the merge changed. */
final class MergeLearner {
  private static final long MIN_COUNT = 2;

  private final List<String> symbols = new ArrayList<>();
  private final Map<String, Integer> ids = new HashMap<>();
  private final List<IntArrayList> words = new ArrayList<>();
  private final long[] frequencies;
  private final Long2LongOpenHashMap counts = new Long2LongOpenHashMap();
  // The words that have, or once had, each pair.
  private final Long2ObjectOpenHashMap<IntArrayList> places = new Long2ObjectOpenHashMap<>();
  private final LongOpenHashSet changed = new LongOpenHashSet();
  // An entry whose count is out of date is passed over when it comes up.
  private final PriorityQueue<Entry> queue =
      new PriorityQueue<>(
          Comparator.comparingLong(Entry::count).reversed().thenComparing(Entry::merge));

  private record Entry(long pair, long count, String merge) {}

  MergeLearner(Vocabulary vocabulary, long[] frequencies) {
    this.frequencies = frequencies;
    for (int word = 0; word < vocabulary.size(); word++) {
      IntArrayList cut = new IntArrayList();
      if (frequencies[word] > 0) {
        Symbols.of(vocabulary.word(word)).forEach(symbol -> cut.add(id(symbol)));
      }
      words.add(cut);
      count(word, 1, -1);
    }
  }

  /** Up to so many merges, in order. Of equally frequent pairs the first in spelling wins. */
  List<String> learn(int limit) {
    List<String> merges = new ArrayList<>();
    enqueueChanged();
    while (merges.size() < limit && !queue.isEmpty()) {
      Entry best = queue.remove();
      if (best.count == counts.get(best.pair)) {
        merges.add(best.merge);
        merge(best.pair);
        enqueueChanged();
      }
    }
    return merges;
  }

  /** The symbols that the words now consist of, sorted. */
  List<String> symbolsInUse() {
    Set<String> used = new TreeSet<>();
    words.forEach(word -> word.forEach(symbol -> used.add(symbols.get(symbol))));
    return List.copyOf(used);
  }

  private void merge(long pair) {
    int left = (int) (pair >>> 32);
    int right = (int) pair;
    int merged = id(symbols.get(left) + symbols.get(right));
    for (int word : places.remove(pair).toIntArray()) {
      IntArrayList before = words.get(word);
      IntArrayList after = new IntArrayList(before.size());
      for (int i = 0; i < before.size(); ) {
        boolean matches = i + 1 < before.size() && pairAt(before, i) == pair;
        after.add(matches ? merged : before.getInt(i));
        i += matches ? 2 : 1;
      }
      if (after.size() < before.size()) {
        count(word, -1, merged);
        words.set(word, after);
        count(word, 1, merged);
      }
    }
  }

  /**
   * Adds or takes back a word's pairs. Only pairs with the new symbol, if given, have new places.
   */
  private void count(int word, int sign, int newSymbol) {
    IntArrayList cut = words.get(word);
    for (int i = 0; i + 1 < cut.size(); i++) {
      long pair = pairAt(cut, i);
      counts.addTo(pair, sign * frequencies[word]);
      changed.add(pair);
      if (sign > 0
          && (newSymbol < 0 || cut.getInt(i) == newSymbol || cut.getInt(i + 1) == newSymbol)) {
        places.computeIfAbsent(pair, key -> new IntArrayList()).add(word);
      }
    }
  }

  private void enqueueChanged() {
    for (long pair : changed.toLongArray()) {
      String left = symbols.get((int) (pair >>> 32));
      String right = symbols.get((int) pair);
      if (counts.get(pair) >= MIN_COUNT && Symbols.mayMerge(left, right)) {
        queue.add(new Entry(pair, counts.get(pair), Symbols.merge(left, right)));
      }
    }
    changed.clear();
    changed.trim();
  }

  private static long pairAt(IntArrayList cut, int position) {
    return (long) cut.getInt(position) << 32 | cut.getInt(position + 1);
  }

  private int id(String symbol) {
    return ids.computeIfAbsent(
        symbol,
        key -> {
          symbols.add(key);
          return symbols.size() - 1;
        });
  }
}
