package org.phraselab.plugins.phrasetables.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.phraselab.api.Workers;
import org.phraselab.api.table.PhrasePair;
import org.phraselab.api.table.Pruner;
import org.phraselab.api.table.TableInput;
import org.phraselab.plugins.phrasetables.internal.pruning.CountPruner;
import org.phraselab.plugins.phrasetables.internal.pruning.ProbabilityPruner;
import org.phraselab.plugins.phrasetables.internal.pruning.SignificancePruner;
import org.phraselab.testsupport.AlignedCorpora;

class PrunersTest {
  private static final TableInput INPUT =
      Tables.input(
          1,
          AlignedCorpora.of(
              "a", "x", "0-0", "a", "x", "0-0", "a", "x", "0-0", "a", "y", "0-0", "b", "y", "0-0",
              "b", "y", "0-0", "c", "z", "0-0", "d", "w", "", "d", "w", "", "", "", ""));

  @TempDir Path root;

  @Test
  void pairsThatStayKeepTheCountsOfTheWholeTable() throws IOException {
    Map<String, PhrasePair> pairs = prune(new CountPruner(new CountPruner.Settings(2, 0)));
    PhrasePair pair = pairs.get("a ||| x");

    assertThat(pairs).containsOnlyKeys("a ||| x", "b ||| y");
    assertThat(pair.sourceCount()).isEqualTo(4);
    assertThat(pair.sourceDiversity()).isEqualTo(2);
    assertThat(pair.statistics().distinctPairs()).isEqualTo(4);
  }

  @Test
  void theCountPrunerCanSpareShortPairs() throws IOException {
    assertThat(prune(new CountPruner(new CountPruner.Settings(2, 1)))).hasSize(4);
  }

  @Test
  void probabilityPrunesInEitherDirection() throws IOException {
    assertThat(prune(new ProbabilityPruner(new ProbabilityPruner.Settings(0.75, 0))))
        .containsOnlyKeys("a ||| x", "b ||| y", "c ||| z");
    assertThat(prune(new ProbabilityPruner(new ProbabilityPruner.Settings(0, 0.7))))
        .containsOnlyKeys("a ||| x", "c ||| z");
  }

  @Test
  void aPairMustPassAllPruners() throws IOException {
    assertThat(
            prune(
                new CountPruner(new CountPruner.Settings(2, 0)),
                new ProbabilityPruner(new ProbabilityPruner.Settings(0, 0.7))))
        .containsOnlyKeys("a ||| x");
  }

  @Test
  void theMarginDecidesOnPairsWhoseSidesOccurOnce() throws IOException {
    // Of nine pairs: p is 4/84 for a and x, 3/36 for b and y, and 1/9 for c and z.
    assertThat(significant(Optional.empty(), -0.01)).containsOnly("a ||| x", "b ||| y", "c ||| z");
    assertThat(significant(Optional.empty(), 0.01)).containsOnly("a ||| x", "b ||| y");
    assertThat(significant(Optional.of(3.0), 0)).containsOnly("a ||| x");
  }

  private Set<String> significant(Optional<Double> threshold, double margin) throws IOException {
    SignificancePruner.Settings settings =
        new SignificancePruner.Settings(SignificancePruner.Test.FISHER, threshold, margin);
    return prune(new SignificancePruner(settings, Workers.of(1), new Tables(root).scratch(1)))
        .keySet();
  }

  private Map<String, PhrasePair> prune(Pruner... pruners) throws IOException {
    return Tables.pairs(new Tables(root).stored(INPUT, pruners));
  }
}
