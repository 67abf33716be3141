package org.phraselab.plugins.languagemodels.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.phraselab.api.InputException;
import org.phraselab.api.lm.NgramModel;

/** Each damaged input must give a model or an {@link InputException}; anything else fails. */
class FuzzTest {
  private static final int ROUNDS = 500;
  private static final List<String> SENTENCE = List.of("a", "b", "x", "b", "a");
  private static final List<String> PIECES =
      List.of(
          "",
          "\n",
          "\t",
          " ",
          "\\",
          "-",
          ".",
          "e",
          "=",
          "0",
          "99999999999",
          "-inf",
          "inf",
          "1e99",
          "<s>",
          "\\end\\",
          "\\2-grams:",
          "ngram 4=0\n",
          "é");

  @AutoClose private final Models models = new Models();
  private final Random random = new Random(1);

  FuzzTest() throws IOException {}

  @Test
  void damagedArpaFilesLoadOrAreRefused() throws IOException {
    int refused = 0;
    for (int round = 0; round < ROUNDS; round++) {
      StringBuilder text = new StringBuilder(ArpaTest.CLEAN);
      for (int edits = 1 + random.nextInt(2); edits > 0; edits--) {
        int at = random.nextInt(text.length());
        text.replace(at, at + random.nextInt(3), PIECES.get(random.nextInt(PIECES.size())));
      }
      try {
        assertThat(models.read(text.toString()).scoreSentence(SENTENCE)).isNotNaN();
      } catch (InputException e) {
        assertThat(e).hasMessageMatching("(?s).*(, line \\d+: |not an ARPA).*");
        refused++;
      }
    }
    assertThat(refused).isStrictlyBetween(0, ROUNDS);
  }

  @Test
  void damagedBinaryFilesOpenOrAreRefused() throws IOException {
    byte[] whole = Files.readAllBytes(models.trainFile(List.of("a b a", "b b", "a c d e f a"), 3));
    int refused = 0;
    for (int round = 0; round < 4 * ROUNDS; round++) {
      byte[] bytes =
          Arrays.copyOf(whole, round % 20 == 0 ? 1 + (round % whole.length) : whole.length);
      bytes[random.nextInt(bytes.length)] = (byte) random.nextInt(256);
      Path file = Files.write(models.newFile(), bytes);
      try {
        NgramModel model = models.estimator().open(file);
        model.scoreSentence(SENTENCE);
        Models.arpa(model);
      } catch (InputException e) {
        assertThat(e).hasMessageContaining(file.toString());
        refused++;
      }
    }
    assertThat(refused).isStrictlyBetween(0, 4 * ROUNDS);
  }
}
