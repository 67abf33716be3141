package org.phraselab.runtime.internal.smt.text;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.typesafe.config.ConfigFactory;
import com.typesafe.config.ConfigValue;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.phraselab.api.InputException;
import org.phraselab.api.Progress;
import org.phraselab.api.Scratch;
import org.phraselab.api.Workers;
import org.phraselab.api.corpus.Corpus;
import org.phraselab.api.corpus.ParallelCorpus;
import org.phraselab.runtime.internal.engine.extensions.Extensions;
import org.phraselab.runtime.internal.engine.extensions.Place;
import org.phraselab.runtime.internal.engine.extensions.Services;
import org.phraselab.runtime.internal.engine.inputs.InputStore;
import org.phraselab.runtime.internal.engine.text.Bytes;
import org.phraselab.runtime.internal.engine.text.TextReader;
import org.phraselab.runtime.internal.formats.corpus.CorpusBlock;
import org.phraselab.runtime.internal.formats.corpus.CorpusFiles;
import org.phraselab.runtime.internal.formats.corpus.HeldOutText;
import org.phraselab.runtime.internal.formats.corpus.Side;

class TextPreparationTest {
  @TempDir Path folder;
  @TempDir Path source;
  @TempDir Path target;

  private TextSettings settings;

  @BeforeEach
  void writeCorpus() throws IOException {
    configure("");
    write("de", "Der Hund bellt.\nBellt der Hund?\n");
    write("en", "The dog barks.\nDoes the dog bark?\n");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "{ source = de, target = en }",
        "{ source = [de1, { path = de2, encoding = UTF-16LE }], target = en }",
        "{ file = [bars, tsv] }",
        "tmx"
      })
  void everyFormOfABlockGivesTheSameCorpus(String block) throws IOException {
    write("de1", "Der Hund bellt.");
    Files.write(folder.resolve("de2"), Bytes.in("UTF-16LE", "Bellt der Hund?"));
    write("bars", "Der Hund bellt. ||| The dog barks.");
    write("tsv", "Bellt der Hund?\tDoes the dog bark?");
    String unit = "<tu><tuv lang='de'><seg>#</seg></tuv><tuv lang='en'><seg>@</seg></tuv></tu>";
    write(
        "tmx",
        "<tmx>\n"
            + unit.replace("#", "Der Hund bellt.").replace("@", "The dog barks.")
            + unit.replace("#", "Bellt der Hund?").replace("@", "Does the dog bark?")
            + "</tmx>");
    prepare(block);
    assertThat(lines(TextPreparation.corpus(source)))
        .containsExactly("der Hund bellt .", "bellt der Hund ?");
    assertThat(lines(TextPreparation.corpus(target)))
        .containsExactly("the dog barks .", "Does the dog bark ?");
  }

  @Test
  void singleLinesAreTreatedAsTheTrainingTextWas() throws IOException {
    configure("splitter { type = compound, min-count = 1, back-off = false }");
    prepare("{ source = de, target = en }");
    Path targetModels = TextPreparation.models(target);
    TextProcessor text = TextProcessor.load(settings, TextPreparation.models(source), targetModels);
    assertThat(text.sourceTokens("Der Hundehund, der Hundhund!"))
        .containsExactly("der", "Hundehund", ",", "der", "Hund", "Hund", "!");
    assertThat(text.targetTokens("The dogdog.")).containsExactly("the", "dogdog", ".");
    assertThat(text.output(List.of("the", "dog", "'s", "bark", "!"))).isEqualTo("The dog's bark!");
    Corpus more =
        new TextPreparation(settings)
            .readAsTarget(targetModels, write("more", "The cat."), folder.resolve("more.corpus"));
    assertThat(lines(more)).containsExactly("the cat .");
  }

  @Test
  void pairsThatAreLeftOutKeepTheirPlaceAndAreCounted() throws IOException {
    write("tsv", "a\tb\n\tb\n\t\n" + "c ".repeat(300) + "\tb\n" + "a ".repeat(10) + "\tb\nd\te\n");
    prepare("tsv");
    assertThat(new TextPreparation(settings).filter(source, target, folder))
        .satisfiesExactly(
            notice -> assertThat(notice).contains("2 pairs with an empty side (first at line 2)"),
            notice -> assertThat(notice).contains("1 pair with a side of over 100 tokens"),
            notice -> assertThat(notice).contains("1 pair with one side over 9 times"));
    ParallelCorpus kept = FilteredPairs.open(folder);
    assertThat(lines(kept.target())).containsExactly("b", "", "", "", "", "e");
    assertThat(kept.source().vocabulary()).isEqualTo(TextPreparation.corpus(source).vocabulary());
  }

  @Test
  void refusesToTrainOnNoPairs() throws IOException {
    write("tsv", "a\t\n\tb\n");
    prepare("tsv");
    assertThatThrownBy(() -> new TextPreparation(settings).filter(source, target, folder))
        .hasMessageContainingAll("No pair", "2 pairs with an empty side");
  }

  @Test
  void theTargetsOfAHeldOutSetAreItsReferences() throws IOException {
    write("other", "A dog barks.\n\n");
    HeldOutText text =
        new TextPreparation(settings).readHeldOut(files("{ source = de, target = [en, other] }"));
    assertThat(text.source()).hasSize(2);
    assertThat(text.references()).hasSize(2).endsWith(List.of("A dog barks.", ""));
  }

  @Test
  void countsHeldOutLinesThatOccurInTraining() {
    List<List<String>> test =
        List.of(List.of("a", "b"), List.of("a"), List.of(), List.of("a", "b"), List.of("z"));
    assertThat(TrainingOverlap.count(Corpus.of(List.of("a b", "", "a b", "c")), test)).isEqualTo(2);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          { source = de, target = one };                 de has 2 lines, but
          { source = [de, one], target = [one, en] };    one has 1.
          { source = blank, target = one };              blank is empty
          { source = de, target = gone };                gone: no such file
          { source = de };                               both source and target
          { source = de, traget = en };                  'target'
          { source = [], target = en };                  the list is empty
          { file = de, encoding = klingon };             train.encoding: Unknown encoding
          { url = "file:///text" };                      both url and sha256
          { url = "file:///text", sha256 = abc };        64 hexadecimal digits
          { url = text, sha256 = abc };                  must begin with https://
          """)
  void refusesABadBlock(String block, String message) throws IOException {
    write("one", "A line.\n");
    write("blank", " \n");
    assertThatThrownBy(() -> prepare(block))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(message);
  }

  private void configure(String text) {
    Services services =
        new Services(
            Workers.of(1),
            Scratch.under(folder, 1 << 20),
            Progress.silent(),
            TextReader.standard());
    settings =
        Extensions.installed()
            .check(TextSettings.class, ConfigFactory.parseString(text).root(), "text")
            .create(services);
  }

  private void prepare(String block) throws IOException {
    CorpusFiles files = files(block);
    new TextPreparation(settings).prepare(files, Side.SOURCE, source);
    new TextPreparation(settings).prepare(files, Side.TARGET, target);
  }

  private CorpusFiles files(String block) throws IOException {
    ConfigValue value = ConfigFactory.parseString("train = " + block).getValue("train");
    return CorpusBlock.parse(new Place(value, "train"), path -> folder.resolve(path.text()))
        .fetch(
            new InputStore(folder, Scratch.under(folder, 0), Optional.empty(), Progress.silent()));
  }

  private Path write(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text);
  }

  private static List<String> lines(Corpus corpus) {
    return IntStream.range(0, corpus.size()).mapToObj(i -> corpus.sentence(i).toString()).toList();
  }
}
