package org.phraselab.runtime.internal.smt.decode;

import it.unimi.dsi.fastutil.HashCommon;
import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
import it.unimi.dsi.fastutil.objects.Object2IntOpenHashMap;
import java.util.ArrayList;
import java.util.List;
import org.phraselab.api.corpus.Phrase;
import org.phraselab.api.kit.ScoreHeap;

/**
 * The best paths through the search graph that spell different words, found best first from the
 * goal backwards (after Mohri and Riley 2002). A partial path is ranked by its loss against the
 * best path, which is exact. One that reaches a node with words that a better one already brought
 * there is dropped, so no node is entered more often than paths are wanted.
 */
final class DistinctPaths {
  private static final int FEW_ARCS = 48;

  /** A path enters about so many nodes that no earlier path entered with the same words. */
  private static final int VISITS_PER_PATH = 16;

  private final Hypotheses graph;
  private final double[] scores = new double[FEW_ARCS];
  private final Options options;
  private final Int2ObjectOpenHashMap<int[]> sortedArcs = new Int2ObjectOpenHashMap<>();
  private final Object2IntOpenHashMap<String> wordNumbers = new Object2IntOpenHashMap<>();
  private final int[][] optionWords;
  private final LongOpenHashSet entered;
  // A visit is a node entered with a suffix; the goal's visit has no arc and no successor.
  private final List<int[]> visitArcs = new ArrayList<>();
  private final IntArrayList leavingArc = new IntArrayList();
  private final IntArrayList successor = new IntArrayList();
  private final IntArrayList nextRank = new IntArrayList();
  private final LongArrayList suffixHash = new LongArrayList();
  private final DoubleArrayList loss = new DoubleArrayList();
  private final ScoreHeap untried = new ScoreHeap();

  private DistinctPaths(SentenceSearch search, int count) {
    entered = new LongOpenHashSet(VISITS_PER_PATH * Math.min(count, 1000));
    graph = search.hypotheses();
    options = search.options();
    optionWords = new int[options.size()][];
  }

  /** Up to this many paths, the best first, each as its arcs in target order. */
  static List<int[]> best(SentenceSearch search, int count) {
    DistinctPaths paths = new DistinctPaths(search, count);
    List<int[]> found = new ArrayList<>();
    paths.follow(paths.visit(search.goal(), Hypotheses.NONE, -1, 0, 0), found);
    while (found.size() < count && !paths.untried.isEmpty()) {
      paths.follow(paths.untried.pop(), found);
    }
    return found;
  }

  /** Takes the visit's next arc, then best arcs, until the start or a repeat is reached. */
  private void follow(int firstVisit, List<int[]> found) {
    for (int visit = firstVisit; ; ) {
      int[] arcs = visitArcs.get(visit);
      int rank = nextRank.getInt(visit);
      nextRank.set(visit, rank + 1);
      if (rank + 1 < arcs.length) {
        untried.add(-lossWith(visit, rank + 1), visit);
      }
      int arc = arcs[rank];
      int node = graph.parent(arc);
      long hash = prepend(graph.option(arc), suffixHash.getLong(visit));
      if (!entered.add(HashCommon.murmurHash3(hash ^ HashCommon.murmurHash3(~(long) node)))) {
        return;
      }
      if (graph.parent(node) == Hypotheses.NONE) {
        found.add(path(arc, visit));
        return;
      }
      visit = visit(node, arc, visit, hash, lossWith(visit, rank));
    }
  }

  private int visit(int node, int arc, int from, long hash, double lossSoFar) {
    visitArcs.add(sortedArcs.computeIfAbsent(node, this::arcsInto));
    leavingArc.add(arc);
    successor.add(from);
    nextRank.add(0);
    suffixHash.add(hash);
    loss.add(lossSoFar);
    return visitArcs.size() - 1;
  }

  private double lossWith(int visit, int rank) {
    int[] arcs = visitArcs.get(visit);
    return loss.getDouble(visit) + (scoreThrough(arcs[0]) - scoreThrough(arcs[rank]));
  }

  private double scoreThrough(int arc) {
    return graph.score(graph.parent(arc)) + graph.stepScore(arc);
  }

  private int[] arcsInto(int node) {
    IntArrayList list = new IntArrayList();
    for (int arc = node; arc != Hypotheses.NONE; arc = graph.nextArc(arc)) {
      list.add(arc);
    }
    int[] arcs = list.toIntArray();
    if (arcs.length <= FEW_ARCS) {
      sortFew(arcs);
    } else {
      IntArrays.quickSort(
          arcs, (one, other) -> order(scoreThrough(one), one, scoreThrough(other), other));
    }
    return arcs;
  }

  /** An insertion sort, which fetches each arc's score once. */
  private void sortFew(int[] arcs) {
    for (int next = 0; next < arcs.length; next++) {
      int arc = arcs[next];
      double score = scoreThrough(arc);
      int place = next;
      for (; place > 0 && order(score, arc, scores[place - 1], arcs[place - 1]) < 0; place--) {
        arcs[place] = arcs[place - 1];
        scores[place] = scores[place - 1];
      }
      arcs[place] = arc;
      scores[place] = score;
    }
  }

  private static int order(double score, int arc, double otherScore, int other) {
    int order = Double.compare(otherScore, score);
    return order != 0 ? order : Integer.compare(arc, other);
  }

  private int[] path(int firstArc, int firstVisit) {
    IntArrayList arcs = IntArrayList.of(firstArc);
    for (int visit = firstVisit; successor.getInt(visit) >= 0; visit = successor.getInt(visit)) {
      arcs.add(leavingArc.getInt(visit));
    }
    return arcs.toIntArray();
  }

  private long prepend(int option, long suffix) {
    if (optionWords[option] == null) {
      Phrase target = options.get(option).target();
      optionWords[option] = new int[target.size()];
      for (int i = 0; i < target.size(); i++) {
        wordNumbers.putIfAbsent(target.word(i), wordNumbers.size() + 1);
        optionWords[option][i] = wordNumbers.getInt(target.word(i));
      }
    }
    long hash = suffix;
    for (int i = optionWords[option].length - 1; i >= 0; i--) {
      hash = HashCommon.murmurHash3(hash + optionWords[option][i]);
    }
    return hash;
  }
}
