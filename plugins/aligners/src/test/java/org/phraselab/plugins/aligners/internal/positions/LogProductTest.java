package org.phraselab.plugins.aligners.internal.positions;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LogProductTest {
  @ParameterizedTest
  @ValueSource(floats = {Float.MIN_VALUE, 1e-9f, 0.9f, 1, Float.MAX_VALUE})
  void aProductThatNoDoubleHoldsKeepsItsLogarithm(float factor) {
    LogProduct product = new LogProduct();
    for (int i = 0; i < 1000; i++) {
      product.multiply(factor);
    }
    assertThat(product.log()).isCloseTo(1000 * Math.log(factor), within(1e-8));
  }
}
