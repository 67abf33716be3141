package org.phraselab.runtime.internal.lab.systems.moses;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.phraselab.testsupport.SharedData;

class MosesAgreementTest {
  @Test
  void theReferenceModelTranslatesAsInMoses2(@TempDir Path folder) throws IOException {
    List<String> expected = SharedData.lines("reference/moses/test.out");
    List<String> expectedScores = SharedData.lines("reference/moses/test.model-scores");

    Translated ours =
        Translated.byPhraselab(
            Files.readString(SharedData.path("data/multi30k/test.de")),
            folder,
            "--moses-ini",
            SharedData.path("reference/moses/moses.ini"),
            "--set",
            "search.pop-limit=1000");

    int agreeing = 0;
    double gain = 0;
    for (int i = 0; i < expected.size(); i++) {
      double difference = ours.scores().get(i) - Double.parseDouble(expectedScores.get(i));
      boolean same = ours.lines().get(i).equals(expected.get(i).strip());
      agreeing += same && Math.abs(difference) <= 0.01 ? 1 : 0;
      gain += difference;
    }
    assertThat((double) agreeing / expected.size()).isGreaterThanOrEqualTo(0.95);
    assertThat(gain / expected.size()).isGreaterThanOrEqualTo(-0.0005);
  }
}
