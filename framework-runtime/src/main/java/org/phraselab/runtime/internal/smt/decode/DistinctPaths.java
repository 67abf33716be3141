package org.phraselab.runtime.internal.smt.decode;

import it.unimi.dsi.fastutil.HashCommon;
import it.unimi.dsi.fastutil.doubles.DoubleArrays;
import it.unimi.dsi.fastutil.longs.LongArrays;
import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
import it.unimi.dsi.fastutil.objects.Object2IntOpenHashMap;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.phraselab.api.corpus.Phrase;
import org.phraselab.api.corpus.Vocabulary;
import org.phraselab.api.corpus.WordMap;
import org.phraselab.api.kit.ScoreHeap;

/**
 * The best paths through the search graph that spell different words, found best first from the
 * goal backwards (after Mohri and Riley 2002). A partial path is ranked by its loss against the
 * best path, which is exact. One that reaches a node with words that a better one already brought
 * there is dropped, so no node is entered more often than paths are wanted. Reused between
 * sentences.
 */
final class DistinctPaths {
  /** Words are hashed as a polynomial in this, so that a whole phrase is prepended in one step. */
  private static final long BASE = 0x9e3779b97f4a7c15L;

  // A visit is a node entered with a suffix; the goal's visit has no arc and no successor.
  private static final int LIST = 0;
  private static final int NEXT_RANK = 1;
  private static final int LEAVING_ARC = 2;
  private static final int SUCCESSOR = 3;
  private static final int FIELDS = 4;

  private final Hypotheses graph;
  private final RankedArcs ranked;
  private final WordMap ids;
  private final Object2IntOpenHashMap<String> unknownWords = new Object2IntOpenHashMap<>();
  private final LongOpenHashSet entered = new LongOpenHashSet();
  private final ScoreHeap untried = new ScoreHeap();
  private int[] visits = {};
  private long[] suffixHashes = {};
  private double[] losses = {};
  private int visitCount;

  // For each option, the base to the power of its length, or 0 until it is needed; then its hash.
  private long[] optionHashes = {};

  DistinctPaths(Hypotheses graph, Vocabulary targetWords) {
    ids = new WordMap(targetWords);
    this.graph = graph;
    ranked = new RankedArcs(graph);
  }

  /** Up to this many paths to the goal, the best first, each as its arcs in target order. */
  List<int[]> best(int goal, Options options, int count) {
    ranked.clear();
    unknownWords.clear();
    entered.clear();
    untried.clear();
    visitCount = 0;
    optionHashes = LongArrays.grow(optionHashes, 2 * options.size());
    Arrays.fill(optionHashes, 0, 2 * options.size(), 0);
    List<int[]> found = new ArrayList<>();
    follow(visit(goal, Hypotheses.NONE, -1, 0, 0), options, found);
    while (found.size() < count && !untried.isEmpty()) {
      follow(untried.pop(), options, found);
    }
    return found;
  }

  /** Takes the visit's next arc, then best arcs, until the start or a repeat is reached. */
  private void follow(int firstVisit, Options options, List<int[]> found) {
    for (int visit = firstVisit; ; ) {
      int list = visits[FIELDS * visit + LIST];
      int rank = visits[FIELDS * visit + NEXT_RANK]++;
      if (rank + 1 < ranked.size(list)) {
        untried.add(-(losses[visit] + ranked.loss(list, rank + 1)), visit);
      }
      int arc = ranked.arc(list, rank);
      int node = graph.parent(arc);
      long hash = prepend(options, graph.option(arc), suffixHashes[visit]);
      if (!entered.add(hash ^ HashCommon.murmurHash3(~(long) node))) {
        return;
      }
      if (graph.parent(node) == Hypotheses.NONE) {
        found.add(path(arc, visit));
        return;
      }
      visit = visit(node, arc, visit, hash, losses[visit] + ranked.loss(list, rank));
    }
  }

  private int visit(int node, int arc, int from, long hash, double loss) {
    if (visitCount == losses.length) {
      losses = DoubleArrays.grow(losses, visitCount + 1);
      suffixHashes = Arrays.copyOf(suffixHashes, losses.length);
      visits = Arrays.copyOf(visits, FIELDS * losses.length);
    }
    int at = FIELDS * visitCount;
    visits[at + LIST] = ranked.into(node);
    visits[at + NEXT_RANK] = 0;
    visits[at + LEAVING_ARC] = arc;
    visits[at + SUCCESSOR] = from;
    suffixHashes[visitCount] = hash;
    losses[visitCount] = loss;
    return visitCount++;
  }

  private int[] path(int firstArc, int firstVisit) {
    int length = 0;
    for (int visit = firstVisit; visit >= 0; visit = visits[FIELDS * visit + SUCCESSOR]) {
      length++;
    }
    int[] arcs = new int[length];
    arcs[0] = firstArc;
    for (int i = 1, visit = firstVisit; i < length; i++) {
      arcs[i] = visits[FIELDS * visit + LEAVING_ARC];
      visit = visits[FIELDS * visit + SUCCESSOR];
    }
    return arcs;
  }

  private long prepend(Options options, int option, long suffix) {
    if (optionHashes[2 * option] == 0) {
      hash(options.get(option).target(), option);
    }
    return suffix * optionHashes[2 * option] + optionHashes[2 * option + 1];
  }

  private void hash(Phrase target, int option) {
    long power = 1;
    long hash = 0;
    for (int i = 0; i < target.size(); i++) {
      hash += power * HashCommon.murmurHash3(number(target, i));
      power *= BASE;
    }
    optionHashes[2 * option] = power;
    optionHashes[2 * option + 1] = hash;
  }

  /** A number for each spelling, and never 0, whose hash would let a word vanish. */
  private long number(Phrase target, int position) {
    int id = ids.id(target, position);
    if (id != Vocabulary.UNKNOWN) {
      return id + 1L;
    }
    unknownWords.putIfAbsent(target.word(position), -1 - unknownWords.size());
    return unknownWords.getInt(target.word(position));
  }
}
