package org.phraselab.runtime.internal.smt.decode;

import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import java.util.ArrayList;
import java.util.List;
import org.phraselab.api.feature.TranslationOption;

/**
 * An arc of the search graph. Nodes are numbered from 0, the empty translation, so that every arc
 * leads to a higher number; the highest is the complete translation.
 */
public record GraphArc(int from, int to, TranslationOption option, double score) {
  /** The arcs that lie on a complete path, in order of the node they lead to. */
  static List<GraphArc> of(SentenceSearch search) {
    Hypotheses graph = search.hypotheses();
    IntArrayList nodes = IntArrayList.of(search.goal());
    IntOpenHashSet seen = IntOpenHashSet.of(search.goal(), search.start());
    for (int i = 0; i < nodes.size(); i++) {
      for (int arc = nodes.getInt(i); arc != Hypotheses.NONE; arc = graph.nextArc(arc)) {
        if (isShown(search, arc) && seen.add(graph.parent(arc))) {
          nodes.add(graph.parent(arc));
        }
      }
    }
    nodes.sort((one, other) -> Integer.compare(search.covered(one), search.covered(other)));
    Int2IntOpenHashMap numbers = new Int2IntOpenHashMap();
    numbers.put(search.start(), 0);
    List<GraphArc> arcs = new ArrayList<>();
    for (int node : nodes.toIntArray()) {
      int number = numbers.size();
      numbers.put(node, number);
      for (int arc = node; arc != Hypotheses.NONE; arc = graph.nextArc(arc)) {
        if (!isShown(search, arc)) {
          continue;
        }
        TranslationOption option = search.options().get(graph.option(arc));
        arcs.add(
            new GraphArc(numbers.get(graph.parent(arc)), number, option, graph.stepScore(arc)));
      }
    }
    return arcs;
  }

  /** Paths with a rejected step are left out, unless there is no other. */
  private static boolean isShown(SentenceSearch search, int arc) {
    Hypotheses graph = search.hypotheses();
    return search.rejections(graph.score(graph.parent(arc)) + graph.stepScore(arc)) == 0
        || search.isRejected(search.goal());
  }
}
