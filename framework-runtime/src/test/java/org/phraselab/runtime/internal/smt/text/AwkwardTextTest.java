package org.phraselab.runtime.internal.smt.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.phraselab.runtime.InProcess;
import org.phraselab.runtime.Outcome;
import org.phraselab.runtime.internal.engine.text.Bytes;
import org.phraselab.runtime.internal.engine.text.TextReader;

/** Awkward text, through each command that it can enter by. */
class AwkwardTextTest {
  private static final String GERMAN = "ein hund bellt\nein grüner hund\nein grüner baum\n";
  private static final String ENGLISH = "a dog barks\na green dog\na green tree\n";
  private static final String READY = "text { tokenizer.type = whitespace, caser.type = none }";
  private static final List<String> ODD_WORDS =
      List.of("|", "|||", "[x]", "<s>", "</s>", "<unk>", "NULL", "&amp;", "<b>", "=1+1");

  @TempDir Path folder;

  private Path source;
  private Path target;

  /** The commands that read the source file. */
  enum Entry {
    RUN,
    ALIGN,
    EXTRACT,
    LM,
    SCORE
  }

  @BeforeEach
  void writeCorpus() throws IOException {
    source = Files.writeString(folder.resolve("source text"), GERMAN);
    target = Files.writeString(folder.resolve("target"), ENGLISH);
    Files.writeString(folder.resolve("links"), "0-0 1-1 2-2\n".repeat(3));
  }

  @ParameterizedTest
  @EnumSource
  void anUntidyFileGivesTheCleanFilesResult(Entry entry) throws IOException {
    String clean = result(entry);
    String untidy = "\ufeff ein\thund\rbellt \r\nein  grüner\u00a0hund\r\nein\u2028grüner\fbaum";
    Files.write(source, Bytes.compressed("xz", Bytes.in("UTF-16LE", untidy)));
    assertThat(result(entry)).isEqualTo(clean);
  }

  @ParameterizedTest
  @EnumSource
  void latin1IsReadWithANotice(Entry entry) throws IOException {
    Files.write(source, Bytes.raw(GERMAN));
    assertThat(call(entry).succeeded().err()).contains(source + " is not UTF-8");
  }

  @ParameterizedTest
  @EnumSource
  void aStrayByteIsRefusedUnlessItIsToBeReplaced(Entry entry) throws IOException {
    Files.write(source, Bytes.join(Bytes.in("UTF-8", GERMAN.strip()), Bytes.raw("\377\n")));
    call(entry).refused(source + ", line 3", "replace-invalid");
    String[] replace =
        entry == Entry.RUN
            ? new String[] {"--set", "text.replace-invalid = true"}
            : new String[] {"--replace-invalid"};
    assertThat(call(entry, replace).succeeded().err()).contains("U+FFFD");
  }

  @ParameterizedTest
  @EnumSource
  void whatIsNoCorpusIsRefusedByName(Entry entry) throws IOException {
    Files.writeString(source, "");
    call(entry).refused(source.toString());
    Files.write(source, Bytes.raw("\177ELF\2\1\1\0\0\0\0\0\0\0"));
    call(entry).refused(source + " is a binary file");
    Files.writeString(source, "ok\n" + "a ".repeat(TextReader.MAX_LINE_BYTES));
    call(entry).refused(source + ", line 2", "1 MiB");
    Files.delete(source);
    call(entry).refused(source.toString());
    Files.createDirectory(source);
    call(entry).refused(source.toString(), "folder");
  }

  @ParameterizedTest
  @EnumSource(names = {"RUN", "ALIGN", "EXTRACT"})
  void differentLineCountsAreRefusedWithBoth(Entry entry) throws IOException {
    Files.writeString(target, ENGLISH + "one more\n");
    call(entry).refused(source + " has 3 lines", target + " has 4");
  }

  @Test
  void emptyAndOverlongPairsAreCountedAndKeepTheirLineOfLinks() throws IOException {
    Files.writeString(source, "\nhund\n" + "hund ".repeat(3000) + "\n" + GERMAN);
    Files.writeString(target, "\n\n" + "dog ".repeat(3000) + "\n" + ENGLISH);
    Outcome aligned = call(Entry.ALIGN).succeeded();
    assertThat(aligned.lines()).hasSize(6).startsWith("", "", "");
    for (Outcome outcome : List.of(aligned, call(Entry.RUN).succeeded())) {
      assertThat(outcome.err())
          .contains("2 pairs with an empty side", "1 pair with a side of over");
    }
  }

  @Test
  void translateGivesOneLineForEachWhateverItHolds() throws IOException {
    call(Entry.RUN).succeeded();
    String input = "\nxyzzy https://example.org/A?b=1 👍\ngru\u0308ner\r\n" + "baum ".repeat(1000);
    assertThat(translate(input).lines())
        .containsExactly(
            "", "xyzzy https://example.org/A?b=1 👍", "green", "tree ".repeat(1000).strip());
  }

  @ParameterizedTest
  @ValueSource(strings = {READY, "text.tokenizer.type = unicode"})
  void oddWordsAreOrdinaryFromTrainingToOutput(String text) throws IOException {
    List<String> shifted = Stream.concat(ODD_WORDS.stream().skip(1), Stream.of("|")).toList();
    Files.write(source, ODD_WORDS);
    Files.write(target, shifted);
    call(Entry.RUN, "--set", text).succeeded();
    assertThat(translate(String.join("\n", ODD_WORDS)).lines()).isEqualTo(shifted);
  }

  @Test
  void unspacedScriptsComeOutWithoutSpacesAndFrenchWithItsOwn() throws IOException {
    Files.write(source, List.of("我们喜欢音乐！", "L'homme chante !"));
    Files.write(target, List.of("L'ami aime la musique !", "私は歌う。"));
    call(Entry.RUN).succeeded();
    assertThat(translate("我们喜欢音乐！\nL’homme chante!").lines())
        .containsExactly("L'ami aime la musique !", "私は歌う。");
  }

  private String result(Entry entry) throws IOException {
    Outcome outcome = call(entry).succeeded();
    return switch (entry) {
      case RUN -> translate(GERMAN).out();
      case ALIGN, SCORE -> outcome.out();
      case EXTRACT -> TextReader.standard().readString(folder.resolve("table/phrase-table.gz"));
      case LM -> Files.readString(folder.resolve("arpa"));
    };
  }

  private Outcome call(Entry entry, String... more) throws IOException {
    List<Object> pair = List.of("--source", source, "--target", target);
    List<List<?>> arguments =
        switch (entry) {
          case RUN -> List.of(List.of("run", config(), "--workspace", folder.resolve("workspace")));
          case ALIGN -> List.of(List.of("align"), pair);
          case EXTRACT ->
              List.of(
                  List.of("extract", "--links", folder.resolve("links")),
                  List.of("--output", folder.resolve("table")),
                  pair);
          case LM ->
              List.of(List.of("lm", "train", "--text", source, "--arpa", folder.resolve("arpa")));
          case SCORE -> List.of(List.of("score", "--metric", "chrf", "--reference", source));
        };
    return InProcess.pipe(
        GERMAN, Stream.concat(arguments.stream().flatMap(List::stream), Stream.of(more)).toArray());
  }

  private Path config() throws IOException {
    Files.writeString(folder.resolve("test"), "hund\n");
    return Files.writeString(
        folder.resolve("awkward.conf"),
        """
        name = awkward
        corpus.train { source = "source text", target = target }
        corpus.test { source = test, target = test }
        tuner.type = none
        metrics = [bleu]
        search.pop-limit = 10
        """);
  }

  private Outcome translate(String input) {
    return InProcess.pipe(
            input, "translate", "--run", "awkward", "--workspace", folder.resolve("workspace"))
        .succeeded();
  }
}
