package org.phraselab.runtime.internal.app.cli;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.phraselab.runtime.InProcess;
import org.phraselab.runtime.Outcome;
import org.phraselab.runtime.Phraselab;
import org.phraselab.runtime.WordAligner;
import org.phraselab.testsupport.SharedData;

class AlignCommandTest {
  private static final List<String> SOURCES =
      List.of(
          "das haus",
          "das buch",
          "ein buch",
          "ein haus",
          "das haus ist klein",
          "klein ist ein buch",
          "klein");
  private static final List<String> TARGETS =
      List.of(
          "the house",
          "the book",
          "a book",
          "a house",
          "the house is small",
          "a book is small",
          "small");

  @TempDir Path folder;
  private Path source;
  private Path target;

  @BeforeEach
  void writeCorpus() throws IOException {
    source = Files.write(folder.resolve("train.de"), SOURCES);
    target = Files.write(folder.resolve("train.en"), TARGETS);
  }

  @ParameterizedTest
  @ValueSource(strings = {"ibm1", "ibm2", "diagonal", "hmm", "joint", "ibm3", "ibm4"})
  void aSavedAlignerGivesTheLinksOfTrainingAndAlignsNewText(String type) {
    Outcome trained = align("--type", type).succeeded();
    assertThat(trained.lines()).hasSize(SOURCES.size()).startsWith("0-0 1-1");
    assertThat(trained.err()).contains("iteration 1/", "log-likelihood").doesNotContain("NaN");

    Path model = folder.resolve("model");
    assertThat(align("--type", type, "--save", model).succeeded().out()).isEqualTo(trained.out());
    assertThat(align("--model", model).succeeded().out()).isEqualTo(trained.out());
    assertThat(
            InProcess.pipe("ein auto ||| a car\n", "align", "--input", "-", "--model", model).out())
        .isEqualTo("0-0 1-1\n");
  }

  @Test
  void barsAndTabsFromAPipeGiveTheLinksOfTwoFiles() {
    String expected = align().succeeded().out();
    for (String separator : List.of(" ||| ", "|||", "\t")) {
      String lines =
          IntStream.range(0, SOURCES.size())
              .mapToObj(pair -> SOURCES.get(pair) + separator + TARGETS.get(pair) + "\r\n")
              .collect(Collectors.joining());
      assertThat(InProcess.pipe(lines.getBytes(UTF_16), "align", "--input", "-").out())
          .isEqualTo(expected);
    }
  }

  @Test
  void emptyAndOverlongPairsKeepTheirLinesAndAreCounted() {
    String lines =
        "a ||| x\n ||| x\na ||| \n ||| \n" + "a ".repeat(3000) + "||| x\nNULL <s> ||| NULL <s>\n";
    Outcome outcome = InProcess.pipe(lines, "align", "--input", "-").succeeded();
    assertThat(outcome.lines()).containsExactly("0-0", "", "", "", "", "0-0 1-1");
    assertThat(outcome.err())
        .contains("3 pairs with an empty side", "1 pair with a side of over 200");
  }

  @Test
  void oneCallWritesBothDirectionsWhichSymmetrizeMergesAlike() {
    Path forward = folder.resolve("forward");
    Path reverse = folder.resolve("reverse");
    String merged =
        align("--type", "ibm1", "--forward-output", forward, "--reverse-output", reverse)
            .succeeded()
            .out();
    assertThat(forward).hasContent(align("--type", "ibm1", "--direction", "forward").out());
    assertThat(reverse).hasContent(align("--type", "ibm1", "--direction", "reverse").out());
    assertThat(InProcess.run("symmetrize", "--forward", forward, "--reverse", reverse).out())
        .isEqualTo(merged);
  }

  @Test
  void theFileAlignerReadsLinksAndGoldLinksScoreThem() throws IOException {
    Path links = Files.writeString(folder.resolve("links"), "1-1 0-0 0-1\n1-0\n\n\n\n\n\n");
    Path gold = Files.writeString(folder.resolve("gold"), "0-0 1?1\n0-0 1-1\n");
    Outcome outcome = fromFile(links, "--gold", gold).succeeded();
    assertThat(outcome.lines()).startsWith("0-0 0-1 1-1", "1-0", "");
    assertThat(outcome.err()).contains("precision 50.00 recall 33.33 AER 57.14");
  }

  @Test
  void linksThatDoNotBelongToTheCorpusAreRefused() throws IOException {
    Path links = folder.resolve("links");
    fromFile(Files.writeString(links, "0-0\n0-2\n"))
        .refused(links + ", line 2", "0-2 lies outside");
    fromFile(Files.writeString(links, "0-0\n")).refused(links + " has 1 line", "7 sentence pairs");
    fromFile(Files.writeString(links, "0-0\n".repeat(9))).refused(links + " has 9 lines");
    align("--gold", Files.writeString(links, "0-0\n5-0\n")).refused(links + ", line 2", "outside");
    align("--gold", Files.writeString(links, "0-0\n".repeat(9))).refused("9 lines of gold links");
  }

  @Test
  void mistakesInTheCallAreRefusedBeforeTraining() throws IOException {
    InProcess.run("align", "--source", source).refused("--source and --target, or --input");
    align("--type", "hmn").refused("hmn", "hmm");
    align("--set", "aligner.iterations=0").refused("iterations");
    align("--direction", "both").refused("forward or reverse");
    align("--forward-output", source).refused("both input and output");
    align("--save", folder).refused("new or empty folder");
    align("--model", folder).refused("is not a saved aligner");
    Files.write(target, TARGETS.subList(0, 3));
    align().refused("train.de", "7", "train.en", "3");
  }

  @Test
  void scoresAndALexiconChangeNoLink() throws IOException {
    Path scores = folder.resolve("scores");
    Path lexicon = folder.resolve("lexicon");
    String scored =
        align("--link-scores", "--pair-scores", scores, "--lexicon", lexicon).succeeded().out();
    assertThat(scored).matches("(\\d-\\d:[01]\\.\\d\\d\\s)+");
    assertThat(scored.replaceAll(":\\S+", "")).isEqualTo(align().out());
    assertThat(Files.readAllLines(scores))
        .hasSize(SOURCES.size())
        .allMatch(score -> Double.parseDouble(score) > 0.5);
    assertThat(Files.readAllLines(lexicon)).startsWith("buch\tbook\t1\t3", "das\tthe\t1\t3");
  }

  @Test
  void aSavedAlignerCarriesWhatItsSymmetrizerLearnedAndAnswersEachLineAsItArrives()
      throws IOException {
    // No aligner would link the article to the noun as well.
    Path gold = Files.writeString(folder.resolve("gold"), "0-0 1-0 1-1\n".repeat(4));
    Path first = folder.resolve("first");
    align("--symmetrizer", "supervised", "--set", "symmetrizer.gold=" + gold, "--save", first)
        .succeeded();
    Files.delete(gold);
    Path model = Files.move(first, folder.resolve("moved"));
    assertThat(align("--model", model).succeeded().lines()).startsWith("0-0 1-0 1-1");

    try (Phraselab lab = Phraselab.open(folder.resolve("workspace"), 1)) {
      WordAligner.Result result = lab.loadAligner(model).align("das buch", "the book");
      assertThat(result.links()).hasToString("0-0 1-0 1-1");
      assertThat(result.posteriors().mean(1, 1)).isGreaterThan(0.9);
    }

    ByteArrayOutputStream answers = new ByteArrayOutputStream();
    Iterator<String> lines = List.of("das buch ||| the book\n", "\n", "klein\tsmall\n").iterator();
    List<String> seenBeforeEachLine = new ArrayList<>();
    InputStream waitsForAnswers =
        new InputStream() {
          @Override
          public int read() {
            throw new UnsupportedOperationException();
          }

          @Override
          public int read(byte[] into, int offset, int length) {
            seenBeforeEachLine.add(answers.toString(UTF_8));
            byte[] line = lines.hasNext() ? lines.next().getBytes(UTF_8) : new byte[0];
            System.arraycopy(line, 0, into, offset, line.length);
            return line.length == 0 ? -1 : line.length;
          }
        };
    List<String> call = List.of("align", "--model", model.toString(), "--input", "-");
    assertThat(Main.run(call, waitsForAnswers, answers)).isZero();
    assertThat(seenBeforeEachLine)
        .containsExactly("", "0-0 1-0 1-1\n", "0-0 1-0 1-1\n\n", "0-0 1-0 1-1\n\n0-0\n");
  }

  @Test
  void thePairScoreFilterLeavesOutAWrongTranslation() throws IOException {
    Files.writeString(source, "das buch ist klein\n", StandardOpenOption.APPEND);
    Files.writeString(target, "a house\n", StandardOpenOption.APPEND);
    assertThat(align("--set", "filter { type = pair-score, keep = 7 }").succeeded().err())
        .contains("1 pair with too low a pair score (line 8)");
  }

  @Test
  void aSavedAlignerKeepsItsSettings() {
    Path model = folder.resolve("model");
    String strict =
        align("--set", "aligner.threshold=1", "--symmetrizer", "intersection", "--save", model)
            .succeeded()
            .out();
    assertThat(align("--model", model).out()).isEqualTo(strict);
    assertThat(align("--model", model, "--set", "aligner.threshold=0.1").out())
        .isNotEqualTo(strict);
    align("--model", model, "--type", "ibm1").refused("of type hmm");
  }

  @Test
  void aDamagedOrNewerSavedAlignerIsRefused() throws IOException {
    Path model = folder.resolve("model");
    align("--save", model).succeeded();
    Random random = new Random(1);
    for (String name : List.of("manifest", "settings.json", "model/model")) {
      Path file = model.resolve(name);
      byte[] whole = Files.readAllBytes(file);
      for (int attempt = 0; attempt < 10; attempt++) {
        byte[] damaged =
            attempt % 2 == 0
                ? whole.clone()
                : Arrays.copyOf(whole, 1 + random.nextInt(whole.length - 1));
        damaged[random.nextInt(damaged.length)] ^= (byte) (1 << random.nextInt(8));
        Files.write(file, damaged);
        align("--model", model).refused(model.toString());
      }
      Files.delete(file);
      align("--model", model).refused(model.toString());
      Files.write(file, whole);
    }
    Files.writeString(model.resolve("manifest"), "phraselab-aligner 2\n");
    align("--model", model).refused("newer Phraselab");
  }

  @ParameterizedTest
  @CsvSource({"sl, 29.5", "bg, 24.2"})
  void jointBeatsEflomalOnASmallCorpus(String language, double eflomal) {
    Path data = SharedData.path("data/small-" + language);
    source = data.resolve("train." + language);
    target = data.resolve("train.en");
    String log = align("--type", "joint", "--gold", data.resolve("gold")).succeeded().err();
    assertThat(Double.parseDouble(log.substring(log.indexOf("AER") + 3))).isLessThan(eflomal);
  }

  private Outcome fromFile(Path links, Object... more) {
    String setting = "aligner.path=\"" + links.toString().replace('\\', '/') + "\"";
    return align(
        Stream.concat(Stream.of("--type", "file", "--set", setting), Stream.of(more)).toArray());
  }

  private Outcome align(Object... more) {
    return InProcess.run(
        Stream.concat(
                Stream.<Object>of("align", "--source", source, "--target", target), Stream.of(more))
            .toArray());
  }
}
