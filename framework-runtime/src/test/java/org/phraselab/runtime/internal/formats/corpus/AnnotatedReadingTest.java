package org.phraselab.runtime.internal.formats.corpus;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.typesafe.config.ConfigFactory;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.phraselab.api.InputException;
import org.phraselab.api.corpus.Sentence;
import org.phraselab.runtime.internal.engine.extensions.Place;
import org.phraselab.runtime.internal.engine.inputs.FileSpec;
import org.phraselab.runtime.internal.engine.text.InputFile;
import org.phraselab.runtime.internal.engine.text.TextReader;

class AnnotatedReadingTest {
  @TempDir Path folder;

  @BeforeEach
  void writeText() throws IOException {
    write("a", "ein Hund\n\n");
    write("b", "bellt.\n");
  }

  @Test
  void linesGetTheirNumberPartLayersAndLabels() throws IOException {
    write("pos", "DET NOUN\n\nVERB\n");
    write("docs", "first one\nfirst one\n second \n");
    HeldOutText text = read("source = [a, b], layers.pos = pos, labels.document = docs");
    assertThat(text.references()).isEmpty();
    assertThat(text.sentences().get(0).layer("pos")).containsExactly("DET", "NOUN");
    Sentence last = text.sentences().get(2);
    assertThat(last.number()).isEqualTo(2);
    assertThat(last.labels()).isEqualTo(Map.of("part", "2", "document", "second"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "layers.x = x; D N//V V/; x, line 3: the layer 'x' has 2 values, but b, line 1 has 1 word",
        "layers.x = x; D N//; x, line 3: the file has ended, so b, line 1 has no layer 'x'",
        "labels.x = x; 1/2/3/4/; x, line 4: the text has ended, but its label 'x' goes on",
        "labels.x = [x, a]; 1/; x, line 2: the file has ended, so a, line 2 has no label 'x'",
        "labels.x = [x, b]; 1/2/3/; x, line 3: the text has ended",
        "target = [a, b], target-layers.x = x; D/; x, line 1: the layer 'x' has 1 value, but a,",
      })
  void aFileOfTheWrongLengthIsNamedWithItsLine(String keys, String lines, String message)
      throws IOException {
    write("x", lines.replace('/', '\n'));
    assertThatThrownBy(() -> read("source = [a, b], " + keys))
        .isInstanceOf(InputException.class)
        .hasMessageStartingWith(message);
  }

  @Test
  void conlluKeepsWrittenWordsAndRenumbersHeads() throws IOException {
    write(
        "tree",
        "# newdoc id = d1\n# text = prix du 10 000\n"
            + row("1", "prix", "0")
            + row("2-3", "du", "_")
            + row("2", "de", "4")
            + row("3", "le", "4")
            + row("3.1", "gone", "_")
            + row("4", "10 000", "1")
            + "\n\n"
            + row("1", "#", "0"));
    List<Sentence> sentences = read("source = tree").sentences();
    assertThat(sentences).extracting(Sentence::text).containsExactly("prix du 10 000", "#");
    assertThat(sentences.get(0).layer("head")).containsExactly("0", "3", "1", "1");
    assertThat(sentences.get(0).layer("lemma")).containsExactly("prix", "de", "10_000", "10_000");
    assertThat(sentences.get(1).label("document")).isEqualTo("d1");
  }

  @Test
  void damagedConlluIsRefusedAndPlainTextMayBeginWithAHash() throws IOException {
    write("joined", row("1", "a", "0") + row("1", "b", "0"));
    assertThatThrownBy(() -> read("source = joined")).hasMessageStartingWith("joined, line 2: ");
    write("head", row("1", "a", "0") + row("2", "b", "7"));
    assertThatThrownBy(() -> read("source = head")).hasMessageStartingWith("head, line 2: ");
    write("spaces", "# sent_id = 1\n" + row("1", "a", "0").replace('\t', ' '));
    assertThatThrownBy(() -> read("source = spaces")).hasMessageContaining("line 2: a word of");
    write("plain", "# a = b\n# c\nd\n");
    assertThat(read("source = plain").source()).containsExactly("# a = b", "# c", "d");
  }

  private static String row(String id, String form, String head) {
    return String.join("\t", id, form, form, "X", "_", "_", head, "dep", "_", "_") + "\n";
  }

  private HeldOutText read(String keys) throws IOException {
    CorpusBlock block =
        CorpusBlock.parseTestSet(
            new Place(ConfigFactory.parseString(keys).root(), "corpus.test"),
            place -> folder.resolve(place.text()));
    CorpusFiles files =
        new CorpusFiles(
            block.source().stream().map(AnnotatedReadingTest::file).toList(),
            block.target().stream().map(AnnotatedReadingTest::file).toList(),
            List.of(),
            block.annotations().map(AnnotatedReadingTest::file));
    return new ParallelReader(TextReader.standard(), (lines, pairs) -> {}).readHeldOut(files);
  }

  private static InputFile file(FileSpec spec) {
    Path path = ((FileSpec.Local) spec).path();
    return new InputFile(path, path.getFileName().toString(), spec.encoding());
  }

  private void write(String name, String text) throws IOException {
    Files.writeString(folder.resolve(name), text);
  }
}
