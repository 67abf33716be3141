package org.phraselab.api.tuning;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class CandidateListTest {
  private static final int DENSE = 3;
  private static final int WEIGHTS = 10;

  @Property(seed = "1", tries = 100)
  void columnsGiveWhatEachCandidateGivesAlone(@ForAll long seed) {
    Random random = new Random(seed);
    double[] weights = random.doubles(WEIGHTS, -1, 1).toArray();
    double[] held = random.doubles(1 + random.nextInt(40)).toArray();
    List<ScoreVector> vectors = new ArrayList<>();
    CandidateList.Builder builder = new CandidateList.Builder(DENSE, 2);
    for (int i = 0; i < held.length; i++) {
      int[] indexes = IntStream.range(0, WEIGHTS).filter(index -> random.nextBoolean()).toArray();
      vectors.add(ScoreVector.of(indexes, random.doubles(indexes.length).toArray()));
      builder.add(vectors.get(i), held[i], new double[] {i, 1});
    }
    CandidateList list = builder.build();

    for (int i = 0; i < held.length; i++) {
      double lead = vectors.get(i).dot(weights) - vectors.get(0).dot(weights);
      assertThat(list.scores(i).dot(weights)).isCloseTo(lead, within(1e-12));
      assertThat(list.slopes(weights)[i]).isCloseTo(lead, within(1e-12));
      assertThat(list.modelScores(weights)[i])
          .isCloseTo(lead + held[i] - held[0], within(1e-12))
          .isLessThanOrEqualTo(list.modelScores(weights)[list.best(weights)]);
      assertThat(list.statistics(i)).containsExactly(i, 1);
      assertThat(list.weightedStatistics(new double[] {2, 3})[i]).isEqualTo((2.0 * i) + 3);
    }
  }

  @Test
  void aBuiltListDoesNotChangeWhenTheBuilderGoesOn() {
    CandidateList.Builder builder = new CandidateList.Builder(1, 0);
    CandidateList first = builder.add(ScoreVector.dense(0), 0, new double[0]).build();
    for (int i = 1; i <= 100; i++) {
      builder.add(ScoreVector.dense(i), 0, new double[0]);
    }

    assertThat(first.modelScores(new double[] {1})).containsExactly(0);
    assertThat(builder.build().best(new double[] {1})).isEqualTo(100);
  }

  @Test
  void aDifferenceListsNoZeros() {
    ScoreVector difference =
        ScoreVector.dense(1, 2).minus(ScoreVector.of(new int[] {1, 4}, new double[] {2, 3}));
    double[] values = new double[5];
    difference.addTo(values, 1);

    assertThat(difference.size()).isEqualTo(2);
    assertThat(values).containsExactly(1, 0, 0, 0, -3);
  }

  @Test
  void indexesOutOfOrderAreRefused() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> ScoreVector.of(new int[] {2, 2}, new double[] {1, 1}));
  }
}
