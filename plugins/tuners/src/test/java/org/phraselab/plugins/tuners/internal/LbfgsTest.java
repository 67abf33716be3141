package org.phraselab.plugins.tuners.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;

class LbfgsTest {
  @Test
  void findsTheBottomOfANarrowSlantedValley() {
    Lbfgs.Loss valley =
        (point, gradient) -> {
          double across = point[0] - point[1] - 1;
          double along = point[0] + point[1] - 5;
          gradient[0] += (2000 * across) + (2 * along);
          gradient[1] += (-2000 * across) + (2 * along);
          return (1000 * across * across) + (along * along);
        };

    assertThat(Lbfgs.minimize(valley, new double[] {-10, 20}))
        .containsExactly(new double[] {3, 2}, within(1e-6));
  }
}
