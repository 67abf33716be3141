package org.phraselab.runtime.internal.engine.extensions;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.typesafe.config.Config;
import com.typesafe.config.ConfigFactory;
import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.phraselab.api.InputException;
import org.phraselab.api.Progress;
import org.phraselab.api.Scratch;
import org.phraselab.api.Workers;
import org.phraselab.api.corpus.Phrase;
import org.phraselab.api.text.Tokenizer;
import org.phraselab.api.training.WordClasses;
import org.phraselab.runtime.internal.engine.extensions.loading.Plugin;
import org.phraselab.testsupport.PlainTextFiles;

class SettingsTest {
  @TempDir static Path folder;
  private static Extensions extensions;
  private static Services services;

  @BeforeAll
  static void loadFixtures() throws URISyntaxException {
    Path source = Path.of(SettingsTest.class.getResource("Fixtures.java").toURI());
    extensions = Extensions.installed().with(List.of(source), folder);
    services =
        new Services(
            Workers.of(3), Scratch.under(folder, 1 << 20), Progress.silent(), new PlainTextFiles());
  }

  @Test
  void constructorGetsDefaultsAndServices() throws IOException {
    assertThat(configure("type = echo").create(services).tokenize(""))
        .containsExactly(
            "Settings[maxLength=7, share=0.5, mode=PLAIN, fails=false, words=[],"
                + " file=Optional.empty, range=Range[from=1, to=5]] on 3 threads");
  }

  @Test
  void givenValuesMergeOverDefaultsAndPathsFollowTheirFile() throws IOException {
    Configured<Tokenizer> echo =
        configure(
            "type = echo, mode = good-turing, words = one, file = a/../b.txt, range.from = 4");
    assertThat(echo.create(services).tokenize("").get(0))
        .contains("GOOD_TURING", "words=[one]", "Range[from=4, to=5]");
    assertThat(echo.files()).containsExactly(folder.resolve("b.txt"));
  }

  @Test
  void resolvedSettingsReadBackAsTheSame() throws IOException {
    Configured<Tokenizer> first =
        configure("type = outer, label = 007, inner { share = 1e-40, file = b.txt }");
    Configured<Tokenizer> second =
        extensions.configure(Tokenizer.class, first.settings().root(), "again");
    assertThat(first.settings().getString("label")).isEqualTo("007");
    assertThat(second.identity(Path::toString)).isEqualTo(first.identity(Path::toString));
  }

  @Test
  void identityHoldsContentAndCodeButNeitherPathsNorSpelling() throws IOException {
    String identity = configure("type = echo, file = a.txt").identity(file -> "digest");
    assertThat(configure("share = 0.50, file = b.txt, type = echo").identity(file -> "digest"))
        .isEqualTo(identity);
    assertThat(configure("type = echo, file = a.txt").identity(file -> "other"))
        .isNotEqualTo(identity);
    assertThat(identity).contains(configure("type = echo").extension().digest());
  }

  @Test
  void nestedBlockKeepsItsDefaultUnlessItsTypeChanges() throws IOException {
    Config same = configure("type = outer, label = x, inner.share = 2").settings();
    assertThat(same.getInt("inner.max-length")).isEqualTo(3);
    Config other = configure("type = outer, label = x, inner = whitespace").settings();
    assertThat(other.getObject("inner").keySet()).containsExactly("type");
  }

  @Test
  void resourceIsResolvedOnceAndOnlyWhenAskedFor() throws IOException {
    Configured<Tokenizer> outer = configure("type = outer, label = x");
    List<String> asked = new ArrayList<>();
    Tokenizer tokenizer =
        outer.create(
            services,
            resource -> {
              asked.add(resource.type());
              return new TwoClasses();
            });
    assertThat(asked).isEmpty();
    assertThat(tokenizer.tokenize("")).startsWith("2 classes").isEqualTo(tokenizer.tokenize(""));
    assertThat(asked).containsExactly("exchange");
    assertThat(outer.plugins()).extracting(Plugin::isOutside).containsExactly(true, false);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '~',
      textBlock =
          """
          type = ehco | block.type: unknown tokenizer 'ehco'. Did you mean 'echo'?
          type = ECHO | Letter case matters. Did you mean 'echo'?
          type = hmm | 'hmm' is of kind aligner, not tokenizer
          share = 1 | the block needs a 'type'
          type = echo, max-lenght = 3 | block.max-lenght: unknown setting 'max-lenght' of 'echo'. Did you mean 'max-length'?
          type = echo, max-length = 21 | must be from 1 to 20, not 21
          type = echo, max-length = 2.5 | expected a whole number
          type = echo, range.to = 1e12 | is too large
          type = echo, share = "0,5" | Write a decimal point (0.5)
          type = echo, share = NaN | expected a number
          type = echo, mode = goodturing | Did you mean 'good-turing'?
          type = echo, fails = maybe | expected true or false
          type = echo, words = [{}] | block.words[0]: expected a single value
          type = echo, range = 3 | expected a block
          type = echo, range.from = 9 | block.range: 'from' lies after 'to'.
          type = echo, file = missing.txt | there is no file
          type = echo, file = "C:/data/a.txt" | is a Windows path
          type = outer | 'outer' needs the setting 'label'
          """)
  void mistakeIsNamedWithFileAndLine(String block, String message) {
    assertThatThrownBy(() -> configure(block).check(services))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("test.conf, line 2: block")
        .hasMessageContaining(message);
  }

  @Test
  void faultInConstructorNamesTheBlockAndTheClass() {
    assertThatThrownBy(() -> configure("type = echo, fails = true").create(services))
        .isInstanceOf(IllegalStateException.class)
        .hasMessageContainingAll("line 2", "Fixtures$Echo", "as asked");
  }

  private static Configured<Tokenizer> configure(String block) throws IOException {
    Path file = Files.writeString(folder.resolve("test.conf"), "# A test\nblock { " + block + " }");
    return extensions.configure(
        Tokenizer.class, ConfigFactory.parseFile(file.toFile()).getValue("block"), "block");
  }

  private static final class TwoClasses implements WordClasses {
    @Override
    public int size() {
      return 2;
    }

    @Override
    public int classOf(Phrase phrase, int position) {
      return position % 2;
    }
  }
}
