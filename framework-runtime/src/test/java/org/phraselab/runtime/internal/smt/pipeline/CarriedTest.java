package org.phraselab.runtime.internal.smt.pipeline;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.phraselab.api.corpus.Tokens;
import org.phraselab.runtime.InProcess;
import org.phraselab.runtime.Outcome;
import org.phraselab.runtime.PrintedRun;
import org.phraselab.runtime.TinyExperiment;

/** Layers, labels, documents and rewriters, from the corpus files to the translations. */
class CarriedTest {
  private static final String PLUGINS =
      """
      import java.nio.file.Path;
      import java.util.Optional;
      import org.pf4j.Extension;
      import org.phraselab.api.ExtensionType;
      import org.phraselab.api.corpus.*;
      import org.phraselab.api.feature.*;
      import org.phraselab.api.text.*;

      public final class Probes {
        @Extension
        @ExtensionType(name = "witness", summary = "Names what it sees.")
        public static final class Witness implements SentenceFeature {
          public boolean isSparse() { return true; }
          public boolean readsDocument() { return true; }
          public OptionFeature forSentence(Sentence input) {
            String line = input.label("document") + "+" + input.earlier().size();
            return (option, out) -> {
              out.add("line+" + line, 1);
              out.add("source+" + input.layer("length").get(option.start()), 1);
              out.add("target+" + option.pair().targetLayer("length").word(0), 1);
            };
          }
        }

        @Extension
        @ExtensionType(name = "reverse", summary = "Reverses a sentence.")
        public static final class Reverse implements Rewriter, Rewriter.Model {
          public boolean learnsFromLinks() { return true; }
          public void train(Data data, Path folder) {
            data.note("pairs", data.alignedCorpus().size());
          }
          public Model load(Path folder) { return this; }
          public Sentence restore(Translated translation) { return rewrite(translation.target()); }
          public Sentence rewrite(Sentence sentence) {
            Sentence.Edit edit = sentence.edit();
            for (int token = sentence.size() - 1; token >= 0; token--) { edit.keep(token); }
            return edit.build();
          }
        }

        @Extension
        @ExtensionType(name = "by-layer", summary = "Checks that layers follow their words.")
        public static final class ByLayer implements SentenceFilter {
          public Optional<String> reject(Sentence source, Sentence target) {
            for (int token = 0; token < source.size(); token++) {
              String word = Tokens.split(source.text()).get(source.word(token));
              if (!source.layer("length").get(token).equals("" + word.length())) {
                throw new IllegalStateException(source.token(token) + " has lost its layer");
              }
            }
            return Optional.empty();
          }
        }
      }
      """;

  @TempDir static Path folder;
  private static TinyExperiment tiny;
  private static PrintedRun run;

  @BeforeAll
  static void runTheExperiment() throws IOException {
    tiny =
        new TinyExperiment(
            folder,
            "plugins.paths = [Probes.java]",
            "features.witness.type = witness",
            "text.filter.type = by-layer",
            "text.source-rewriters = [bpe, reverse]",
            "text.target-rewriters = [bpe, reverse]",
            "corpus.train { layers.length = train.de.n, target-layers.length = train.en.n }",
            "corpus.dev { layers.length = dev.de.n, labels.document = docs }",
            "corpus.test { layers.length = test.de.n, labels.document = docs }",
            "corpus.tests.blind { source = test.de, layers.length = test.de.n }",
            "corpus.tests.blind.labels.document = docs");
    Files.writeString(tiny.file("Probes.java"), PLUGINS);
    // Sentences that were trained on score high, unless a translation is still cut or reversed.
    for (String side : List.of("de", "en")) {
      Files.write(
          tiny.file("dev." + side), Files.readAllLines(tiny.file("train." + side)).subList(0, 7));
    }
    Files.write(tiny.file("docs"), List.of("a", "a", "a", "b", "b", "a", "c"));
    for (String name : List.of("train.de", "train.en", "dev.de", "test.de")) {
      List<String> lines = Files.readAllLines(tiny.file(name));
      Files.write(tiny.file(name + ".n"), lines.stream().map(CarriedTest::lengths).toList());
    }
    run = tiny.run().get(0);
  }

  @Test
  void metricsSeeOnlyRestoredText() {
    assertThat(run.translations()).noneMatch(line -> line.contains("@@"));
    assertThat(run.stored().run().tuning().get(0).score()).isGreaterThan(50);
    assertThat(run.stored().test("test").orElseThrow().scores().get(0).value()).isGreaterThan(10);
  }

  @Test
  void aRewriterLearnsFromTheAlignedCorpusAndNotesAFigure() {
    assertThat(run.stored().figures()).containsEntry("source rewriter 2.pairs", 120.0);
  }

  @Test
  void aTestSetWithoutATargetIsTranslatedAndNotScored() {
    var blind = run.stored().test("blind").orElseThrow();
    assertThat(blind.scores()).isEmpty();
    assertThat(run.stored().translations(blind)).isEqualTo(run.translations());
    Outcome printed = tiny.call("run", tiny.config(), "--set", "corpus.test.target = null");
    assertThat(printed.succeeded().out())
        .contains("'blind'", "no target to score")
        .doesNotContain("bleu");
  }

  @Test
  void translateGivesFeaturesTheLayersAndTheDocumentSoFar() throws IOException {
    Outcome outcome = translate(Files.readString(tiny.file("test.de")), "test.de.n");
    assertThat(outcome.succeeded().lines()).isEqualTo(run.translations());
    List<String> list = Files.readAllLines(tiny.file("list"));
    assertThat(list.stream().map(line -> line.replaceAll(".*line\\+(\\S+)=.*", "$1")))
        .containsExactly("a+0", "a+1", "a+2", "b+0", "b+1", "a+0", "c+0");
    assertThat(list).allMatch(line -> line.matches(".*source\\+\\d.*target\\+\\d.*"));
  }

  @Test
  void translateNamesALayerFileThatDoesNotFit() throws IOException {
    Files.writeString(tiny.file("short"), "3\n");
    Outcome outcome = translate("ein\nein\n", "short");
    assertThat(outcome.exitCode()).isEqualTo(2);
    assertThat(outcome.err()).contains("short, line 2: the file has ended");
  }

  @Test
  void aChangedLabelFileIsDecodedAgainAndNotTrainedAgain() throws IOException {
    Files.write(tiny.file("other"), List.of("a", "a", "a", "b", "b", "b", "b"));
    assertThat(
            tiny.run("corpus.test.labels.document = \"" + tiny.file("other") + "\"")
                .get(0)
                .computed())
        .contains("decode test")
        .doesNotContain("tune", "align");
  }

  private static Outcome translate(String text, String layer) {
    return InProcess.pipe(
        text,
        "translate",
        "--run",
        run.id(),
        "--workspace",
        tiny.workspace(),
        "--threads",
        3,
        "--layer",
        "length=" + tiny.file(layer),
        "--label",
        "document=" + tiny.file("docs"),
        "--n-best",
        1,
        tiny.file("list"));
  }

  private static String lengths(String line) {
    return Tokens.split(line).stream()
        .map(word -> "" + word.length())
        .collect(Collectors.joining(" "));
  }
}
