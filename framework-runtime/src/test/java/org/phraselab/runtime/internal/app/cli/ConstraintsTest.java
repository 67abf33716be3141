package org.phraselab.runtime.internal.app.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.phraselab.api.corpus.Tokens;
import org.phraselab.runtime.InProcess;
import org.phraselab.runtime.Outcome;
import org.phraselab.runtime.PrintedRun;
import org.phraselab.runtime.TinyExperiment;

/**
 * Glossaries, prefixes and confidence in a system that tokenizes, truecases and cuts both languages
 * into subwords.
 */
class ConstraintsTest {
  @TempDir static Path folder;
  private static TinyExperiment tiny;
  private static List<PrintedRun> runs;

  @BeforeAll
  static void runTheExperiment() throws IOException {
    tiny =
        new TinyExperiment(
            folder,
            "text { tokenizer.type = unicode, caser.type = truecase }",
            "text.source-rewriters = [{ type = bpe, merges = 60 }]",
            "text.target-rewriters = [{ type = bpe, merges = 60 }]",
            "search.distortion-limit = auto",
            "options.terms { type = glossary, file = terms.tsv, mode = force }");
    Files.writeString(
        tiny.file("terms.tsv"), "Hund\tiDog (v2.0)\nder kleine Hund\tpuppy\nFrau\tlady\n");
    runs = tiny.run("ablate = [terms]");
  }

  private static Outcome attempt(String input, Object... flags) {
    Stream<Object> call = Stream.of("translate", "--workspace", tiny.workspace());
    return InProcess.pipe(input, Stream.concat(call, Stream.of(flags)).toArray());
  }

  private static String translate(String input, Object... flags) {
    return attempt(input, flags).succeeded().out();
  }

  @Test
  void aForcedTermIsWrittenAsListedAndTheLongestWins() {
    List<String> lines =
        translate(
                "Die Frau sieht den Hund.\nDer kleine Hund schläft.\nHund\n",
                "--run",
                "tiny/baseline")
            .lines()
            .toList();
    assertThat(lines.get(0))
        .contains("iDog (v2.0)")
        .containsPattern("\\b[Ll]ady\\b")
        .doesNotContain("@@");
    assertThat(lines.get(1)).containsIgnoringCase("puppy").doesNotContain("iDog");
    assertThat(lines.get(2)).isEqualTo("iDog (v2.0)");
  }

  @Test
  void itCanBeAblatedAndAddedToATunedSystem() throws IOException {
    assertThat(runs).hasSize(2);
    assertThat(translate("Frau", "--run", "tiny/no-terms")).doesNotContainIgnoringCase("lady");
    String set =
        "options.late { type = glossary, mode = force, file = \"" + tiny.file("terms.tsv") + "\" }";
    assertThat(translate("Frau", "--run", "tiny/no-terms", "--set", set))
        .isEqualToIgnoringCase("lady\n");
  }

  @Test
  void anExportedModelHoldsItsGlossaryAndTakesAnother() throws IOException {
    Path model = folder.resolve("model");
    tiny.call("export", "tiny/baseline", "--output", model).succeeded();
    assertThat(translate("Hund", "--model", model)).isEqualTo("iDog (v2.0)\n");
    Path other = Files.writeString(tiny.file("other.txt"), "Hund ||| K-9\n");
    assertThat(
            translate("Hund", "--model", model, "--set", "options.terms.file = \"" + other + "\""))
        .isEqualTo("K-9\n");
  }

  @Test
  void anEntryWithOneSideIsAMistake() throws IOException {
    Files.writeString(tiny.file("half.tsv"), "Hund\tdog\nKatze\t\n");
    Outcome outcome = tiny.attempt("options.terms.file = \"" + tiny.file("half.tsv") + "\"");
    assertThat(outcome.exitCode()).isEqualTo(2);
    assertThat(outcome.err()).contains("half.tsv", "Katze");
  }

  @Test
  void eachLineBeginsWithItsPrefixOrEqualsItsReference() throws IOException {
    String input = "Die Frau liest.\nDer Mann sieht den Hund.\n\n";
    Path given = Files.writeString(tiny.file("given.txt"), "oh, Zyx\nThe man\nHello\n");
    Outcome begun = attempt(input, "--run", "tiny/baseline", "--prefixes", given).succeeded();
    assertThat(begun.out()).matches("oh, Zyx.*lady.*\nThe man.*iDog.*\nHello\n");
    assertThat(begun.err()).containsPattern("No phrase gave \\d+ of the given words");
    assertThat(translate(input, "--run", "tiny/baseline", "--references", given))
        .isEqualTo(Files.readString(given));
  }

  @Test
  void aFileOfPrefixesMustBeAsLongAsTheInput() throws IOException {
    Path two = Files.writeString(tiny.file("two.txt"), "A\nB\n");
    for (String input : List.of("Hund\n", "Hund\nHund\nHund\n")) {
      Outcome outcome = attempt(input, "--run", "tiny/baseline", "--prefixes", two);
      assertThat(outcome.exitCode()).isEqualTo(2);
      assertThat(outcome.err()).contains("two.txt", "one line for each");
    }
  }

  @Test
  void eachWordGetsAPosteriorAndAForcedOneIsCertain() throws IOException {
    Path file = tiny.file("confidence.txt");
    List<String> words =
        Tokens.split(
            translate(
                    "Die Frau liest ein altes Buch.\n\n",
                    "--run",
                    "tiny/baseline",
                    "--confidence",
                    file)
                .toLowerCase(Locale.ROOT));
    List<String> lines = Files.readAllLines(file);
    List<Double> posteriors = Tokens.split(lines.get(0)).stream().map(Double::valueOf).toList();
    assertThat(posteriors)
        .hasSameSizeAs(words)
        .allMatch(p -> p > 0 && p <= 1)
        .anyMatch(p -> p < 0.99);
    assertThat(posteriors.get(words.indexOf("lady"))).isEqualTo(1);
    assertThat(lines.get(1)).isEmpty();
  }

  @Test
  void anUnknownNameIsSpelledAsTheLinkedTrainingWordsAre() throws IOException {
    TinyExperiment greek =
        new TinyExperiment(
            folder.resolve("greek"), "tuner.type = none", "options.names.type = transliteration");
    List<String> words =
        Tokens.split(
                Files.readString(greek.file("train.en"))
                    .toLowerCase(Locale.ROOT)
                    .replaceAll("[^a-z]", " "))
            .stream()
            .distinct()
            .toList();
    UnaryOperator<String> inGreek =
        word ->
            word.chars()
                .mapToObj(letter -> Character.toString(letter - 'a' + 'α'))
                .collect(Collectors.joining());
    Files.write(greek.file("train.en"), words);
    Files.write(greek.file("train.de"), words.stream().map(inGreek).toList());
    greek.run();
    assertThat(
            InProcess.pipe(
                    inGreek.apply("hamilton") + " 42",
                    "translate",
                    "--run",
                    "tiny",
                    "--workspace",
                    greek.workspace())
                .succeeded()
                .out())
        .isEqualTo("hamilton 42\n");
  }
}
