package org.phraselab.runtime.internal.lab.study;

import static org.assertj.core.api.Assertions.assertThat;

import com.typesafe.config.Config;
import com.typesafe.config.ConfigFactory;
import java.util.List;
import org.junit.jupiter.api.Test;

class CorrectionsTest {
  private static final Config RAW =
      ConfigFactory.parseString("text { tokenizer.type = unicode, caser.type = truecase }");

  @Test
  void namesOnlyTheCorrectionsThatFitTheRecordAndItsDifference() {
    assertThat(explain("0.1.0", RAW, "A 6 'x 9' rug.", "A 6' x 9' rug."))
        .singleElement()
        .asString()
        .contains("The cause", "spacing");
    assertThat(explain("0.1.0", RAW, "concerns grow.", "Concerns grow."))
        .singleElement()
        .asString()
        .contains("capital");
    assertThat(explain("0.2.0", RAW, "concerns grow.", "Concerns grow.")).isEmpty();
    assertThat(explain("0.1.0", ConfigFactory.parseString("text.caser.type = none"), "a", "A"))
        .isEmpty();
  }

  private static List<String> explain(String release, Config config, String then, String now) {
    return Corrections.explain(release, config, List.of(then), List.of(now));
  }
}
