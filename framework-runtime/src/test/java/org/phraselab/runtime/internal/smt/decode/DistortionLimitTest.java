package org.phraselab.runtime.internal.smt.decode;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.phraselab.api.corpus.AlignedCorpus;
import org.phraselab.api.corpus.Alignment;
import org.phraselab.api.corpus.Corpus;
import org.phraselab.api.corpus.Links;
import org.phraselab.runtime.TinyExperiment;
import org.phraselab.runtime.internal.smt.align.WordOrder;

class DistortionLimitTest {
  @TempDir Path folder;

  private static double[] forbidden(int length, IntUnaryOperator place) {
    Corpus text = Corpus.of(List.of("w ".repeat(length)));
    Links.Builder links = new Links.Builder();
    IntStream.range(0, length).forEach(word -> links.add(word, place.applyAsInt(word)));
    return WordOrder.forbiddenShares(
        new AlignedCorpus(text, text, Alignment.of(List.of(links.build()))));
  }

  @Test
  void swappedHalvesRaiseTheLimitUntilFewPairsAreWrong() {
    double[] shares = forbidden(12, word -> (word + 6) % 12);
    assertThat(shares[6]).isEqualTo(1);
    assertThat(shares[9]).isZero();
    assertThat(DistortionLimit.choose(shares)).isEqualTo(9);
  }

  @Test
  void oneStrayLinkInALongSentenceRaisesNothing() {
    assertThat(DistortionLimit.choose(forbidden(30, word -> (word + 1) % 30))).isEqualTo(6);
  }

  @Test
  void aRunSaysThatItsLimitIsTooLowAndAutoRaisesIt() throws IOException {
    TinyExperiment tiny =
        new TinyExperiment(folder, "tuner.type = none", "aligner { type = file, path = links }");
    Files.writeString(tiny.file("train.de"), "a b c d e f g h i j\n");
    Files.writeString(tiny.file("train.en"), "J I H G F E D C B A\n");
    Files.writeString(tiny.file("links"), "0-9 1-8 2-7 3-6 4-5 5-4 6-3 7-2 8-1 9-0\n");
    assertThat(tiny.attempt().succeeded().err())
        .contains("search.distortion-limit = 6 forbids the word order of 100%");
    tiny.call("report", "tiny", "--output", tiny.file("report.html")).succeeded();
    assertThat(tiny.file("report.html")).content().contains("forbidden-order-percent");
    assertThat(tiny.attempt("edition = 2").succeeded().err()).doesNotContain("forbids");
    assertThat(tiny.call("show", "tiny").succeeded().out())
        .containsPattern("distortion-limit +10\\b");
  }
}
