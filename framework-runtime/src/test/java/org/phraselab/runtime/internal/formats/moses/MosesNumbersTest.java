package org.phraselab.runtime.internal.formats.moses;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MosesNumbersTest {
  @ParameterizedTest
  @CsvSource({
    "0, 0",
    "1, 1",
    "5000000001, 5000000001",
    "0.59999999, 0.6",
    "0.9999999, 1",
    "2.718281828, 2.71828",
    "1200.0001, 1200",
    "0.000749417, 0.000749417",
    "0.00001, 1e-05",
    "7.259172e-7, 7.25917e-07",
    "1234567.5, 1.23457e+06",
    "1e-320, 1e-300"
  })
  void writesAsMosesDoes(double value, String text) {
    assertThat(format(value)).isEqualTo(text);
  }

  @Test
  void roundsToSixDigits() {
    for (double value : new Random(1).doubles(2000, -100, 10).map(Math::exp).toArray()) {
      assertThat(new BigDecimal(format(value)))
          .isEqualByComparingTo(new BigDecimal(value, new MathContext(6)));
    }
  }

  private static String format(double value) {
    StringBuilder text = new StringBuilder();
    MosesNumbers.append(value, text);
    return text.toString();
  }
}
