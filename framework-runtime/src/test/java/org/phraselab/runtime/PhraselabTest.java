package org.phraselab.runtime;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PhraselabTest {
  @TempDir Path folder;

  @Test
  void runsAnExperimentAndTranslatesFromSeveralThreads() throws IOException {
    TinyExperiment tiny = new TinyExperiment(folder, "ablate = [lm]");
    List<String> sources = Files.readAllLines(tiny.file("test.de"));
    try (Phraselab lab = Phraselab.open(tiny.workspace(), 2)) {
      List<RunResult> runs = lab.run(tiny.config(), "seeds = [7]");
      RunResult baseline = runs.get(0);
      Translator translator = lab.loadRun(baseline.id());

      assertThat(runs).extracting(RunResult::variant).containsExactly("baseline", "no-lm");
      assertThat(baseline.seed()).isEqualTo(7);
      assertThat(baseline.score("test", "bleu")).isPositive();
      assertThat(baseline.weights()).containsKeys("lm", "phi.forward");
      assertThat(sources.parallelStream().map(translator::translate).toList())
          .isEqualTo(translator.translateAll(sources))
          .isEqualTo(baseline.translations("test"));
      assertThat(translator.nBest(sources.get(0), 3))
          .hasSize(3)
          .isSortedAccordingTo(
              Comparator.comparingDouble(Translator.Candidate::modelScore).reversed());
      assertThatThrownBy(() -> baseline.score("test", "belu")).hasMessageContaining("'bleu'");
    }
  }

  @Test
  void aFailedVariantIsThrownWithTheRunsThatFinished() throws IOException {
    TinyExperiment tiny = new TinyExperiment(folder, "variants.broken.features.lm.arpa = dev.en");
    try (Phraselab lab = Phraselab.open(tiny.workspace())) {
      assertThatThrownBy(() -> lab.run(tiny.config(), "features.lm.order = null"))
          .hasMessageContaining("train lm (broken)")
          .isInstanceOfSatisfying(
              RunFailedException.class,
              e ->
                  assertThat(e.finished())
                      .extracting(RunResult::variant)
                      .containsExactly("baseline"));
    }
  }
}
