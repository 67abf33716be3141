package org.phraselab.runtime;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.phraselab.api.InputException;
import org.phraselab.api.corpus.Sentence;
import org.phraselab.api.corpus.Tokens;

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
      checkDetails(translator, baseline);
      checkScoresAndExport(lab, runs, tiny);
      translator.close();
      assertThatThrownBy(() -> translator.translate("Hund")).hasMessageContaining("closed");
    }
  }

  private static void checkDetails(Translator translator, RunResult run) {
    String source = "Die  Frau sieht Xanthippe";
    Translator.Candidate best = translator.best(source);
    double weighted =
        best.scores().entrySet().stream()
            .mapToDouble(
                score -> score.getValue() * run.weights().getOrDefault(score.getKey(), 1.0))
            .sum();
    assertThat(best.text()).isEqualTo(translator.translate(source));
    assertThat(weighted).isCloseTo(best.modelScore(), within(1e-4));
    assertThat(best.tokens())
        .extracting(token -> token.span().of(best.text()))
        .isEqualTo(Tokens.split(best.text()));
    assertThat(best.links())
        .extracting(link -> link.source().of(source) + ">" + link.target().of(best.text()))
        .contains("Frau>woman", "Xanthippe>Xanthippe");
    assertThat(translator.bestOfAll(List.of(Sentence.of(source)))).containsExactly(best);
    assertThat(translator.force(source, best.text()).modelScore())
        .isGreaterThan(best.modelScore() - 1e-6);
    assertThat(translator.complete(source, "A lady").text()).startsWith("A lady ");
  }

  private static void checkScoresAndExport(Phraselab lab, List<RunResult> runs, TinyExperiment tiny)
      throws IOException {
    RunResult baseline = runs.get(0);
    double bleu = baseline.score("test", "bleu");
    List<List<String>> references = List.of(Files.readAllLines(tiny.file("test.en")));
    assertThat(
            lab.score(
                "{ type = bleu, tokenize = none }", baseline.translations("test"), references))
        .isCloseTo(bleu, within(1e-9));
    assertThatThrownBy(() -> lab.score("bleu", List.of("one"), references))
        .isInstanceOf(InputException.class);
    List<SystemScore> compared = lab.compare("tiny");
    assertThat(compared).extracting(SystemScore::system).containsExactly("baseline", "no-lm");
    assertThat(compared.get(0).difference()).isEmpty();
    assertThat(compared.get(1).difference().orElseThrow().delta())
        .isCloseTo(runs.get(1).score("test", "bleu") - bleu, within(1e-9));
    lab.export(baseline.id(), tiny.file("model"));
    try (Translator exported = lab.loadModel(tiny.file("model"))) {
      assertThat(exported.translateAll(Files.readAllLines(tiny.file("test.de"))))
          .isEqualTo(baseline.translations("test"));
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

  @Test
  void aPluginThatIsEditedBetweenTwoCallsIsLoadedAgain() throws IOException {
    TinyExperiment tiny =
        new TinyExperiment(folder, "plugins.paths = [Gap.java], features.gap.type = length-gap");
    String source = Files.readString(Program.ROOT.resolve("experiments/plugins/LengthGap.java"));
    try (Phraselab lab = Phraselab.open(tiny.workspace())) {
      Files.writeString(tiny.file("Gap.java"), source);
      RunResult before = lab.run(tiny.config()).get(0);
      Files.writeString(tiny.file("Gap.java"), source.replace("-Math.abs", "100 * Math.abs"));

      assertThat(lab.run(tiny.config()).get(0).translations("test"))
          .isNotEqualTo(before.translations("test"));
    }
  }
}
