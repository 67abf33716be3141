package org.phraselab.runtime.internal.smt.decode;

import it.unimi.dsi.fastutil.doubles.DoubleArrays;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;

/**
 * The arcs into the nodes of a finished search graph, the best first. A node's arcs are listed when
 * they are first asked for, and sorted only as far as they are read. Reused between sentences.
 */
final class RankedArcs {
  /** Most lists are read to their second arc only, so the first few are found by a scan each. */
  private static final int SCANNED = 4;

  // A list is these two ints and then its arcs, and is known by its place in the array.
  private static final int SIZE = 0;
  private static final int SORTED = 1;
  private static final int HEADER = 2;

  private final Hypotheses graph;
  // For each hypothesis, its list plus one, or 0.
  private int[] listOfNode = {};
  private int[] arcs = {};
  private double[] scores = {};
  private int used;

  RankedArcs(Hypotheses graph) {
    this.graph = graph;
    clear();
  }

  /** Forgets the lists of the last sentence, and makes room for the graph as it now is. */
  void clear() {
    listOfNode = IntArrays.grow(listOfNode, graph.size());
    Arrays.fill(listOfNode, 0, graph.size(), 0);
    used = 0;
  }

  /** The list of the arcs into a node. */
  int into(int node) {
    if (listOfNode[node] == 0) {
      listOfNode[node] = addList(node) + 1;
    }
    return listOfNode[node] - 1;
  }

  int size(int list) {
    return arcs[list + SIZE];
  }

  /** One of a list's arcs. Of two with equal scores, the older comes first. */
  int arc(int list, int rank) {
    return arcs[place(list, rank)];
  }

  /** How much lower the best path through that arc scores than the best path to its node. */
  double loss(int list, int rank) {
    int place = place(list, rank);
    return scores[list + HEADER] - scores[place];
  }

  private int addList(int node) {
    int list = used;
    used += HEADER;
    for (int arc = node; arc != Hypotheses.NONE; arc = graph.nextArc(arc)) {
      if (used >= arcs.length) {
        arcs = IntArrays.grow(arcs, used + 1);
        scores = DoubleArrays.ensureCapacity(scores, arcs.length);
      }
      arcs[used] = arc;
      scores[used++] = graph.score(graph.parent(arc)) + graph.stepScore(arc);
    }
    arcs[list + SIZE] = used - list - HEADER;
    arcs[list + SORTED] = 0;
    return list;
  }

  private int place(int list, int rank) {
    while (arcs[list + SORTED] <= rank) {
      sortFurther(list);
    }
    return list + HEADER + rank;
  }

  private void sortFurther(int list) {
    int first = list + HEADER + arcs[list + SORTED];
    int end = list + HEADER + size(list);
    if (arcs[list + SORTED] == SCANNED) {
      it.unimi.dsi.fastutil.Arrays.quickSort(first, end, this::compare, this::swap);
      arcs[list + SORTED] = size(list);
      return;
    }
    int best = first;
    for (int place = first + 1; place < end; place++) {
      if (scores[place] >= scores[best] && compare(place, best) < 0) {
        best = place;
      }
    }
    swap(first, best);
    arcs[list + SORTED]++;
  }

  private int compare(int one, int other) {
    int order = Double.compare(scores[other], scores[one]);
    return order != 0 ? order : Integer.compare(arcs[one], arcs[other]);
  }

  private void swap(int one, int other) {
    IntArrays.swap(arcs, one, other);
    DoubleArrays.swap(scores, one, other);
  }
}
