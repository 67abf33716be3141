package org.phraselab.api.kit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

class StableMathTest {
  @Test
  void agreesWithStrictMathToAFewUnitsInTheLastPlace() {
    SplittableRandom random = new SplittableRandom(1);
    for (int i = 0; i < 20_000; i++) {
      double x = random.nextDouble(-1, 1) * (i % 2 == 0 ? 1 : 720);
      double exp = StrictMath.exp(Math.min(x, 709));
      double log = StrictMath.log(exp);
      assertThat(StableMath.exp(Math.min(x, 709))).isCloseTo(exp, within(4 * Math.ulp(exp)));
      assertThat(StableMath.log(exp)).isCloseTo(log, within(4 * Math.ulp(log)));
    }
  }

  @Test
  void edgesAreExact() {
    assertThat(StableMath.log(1)).isZero();
    assertThat(StableMath.exp(0)).isOne();
    assertThat(StableMath.log(0)).isEqualTo(Double.NEGATIVE_INFINITY);
    assertThat(StableMath.log(-1)).isNaN();
    assertThat(StableMath.exp(Double.NEGATIVE_INFINITY)).isZero();
  }
}
