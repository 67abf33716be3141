package org.phraselab.runtime.internal.smt.evaluate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class StatisticsTest {
  @Property(seed = "1")
  void numbersSurviveTheirText(@ForAll double fraction, @ForAll int count) {
    double[] row = {count, fraction + 0.0, 0};
    Statistics read = Statistics.parse(Statistics.of(List.of(row)).toLines());
    assertThat(read.row(0)).containsExactly(row);
  }

  @Test
  void theSharesOfAMeanAreTheValuesThemselves() {
    Statistics statistics =
        Statistics.of(List.of(new double[] {3, 1}, new double[] {10, 1}, new double[] {-1, 1}));

    assertThat(statistics.shares(sums -> sums[0] / sums[1]).column(0))
        .containsExactly(new double[] {3, 10, -1}, within(1e-9));
  }
}
