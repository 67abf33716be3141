package org.phraselab.runtime.internal.smt.decode;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class RankedArcsTest {
  @Property(tries = 50, seed = "1")
  void arcsComeByScoreAndThenByAgeHoweverFarTheyAreRead(@ForAll long seed) {
    Random random = new Random(seed);
    Hypotheses graph = new Hypotheses(0);
    int start = graph.keep(graph.add(Hypotheses.NONE, Hypotheses.NONE, 0, 0, 0), 0);
    List<Integer> arcs = new ArrayList<>();
    for (int count = 1 + random.nextInt(30); count > 0; count--) {
      double score = -random.nextInt(6) - 1;
      arcs.add(graph.add(start, 0, 1, score, score));
      graph.keep(arcs.get(arcs.size() - 1), 1);
    }
    RankedArcs ranked = new RankedArcs(graph);
    int list = ranked.into(arcs.get(0));
    arcs.sort(Comparator.comparingDouble(graph::stepScore).reversed());

    assertThat(ranked.size(list)).isEqualTo(arcs.size());
    for (int rank : random.ints(20, 0, arcs.size()).toArray()) {
      assertThat(ranked.arc(list, rank)).isEqualTo(arcs.get(rank));
      assertThat(ranked.loss(list, rank))
          .isEqualTo(graph.stepScore(arcs.get(0)) - graph.stepScore(arcs.get(rank)));
    }
  }
}
