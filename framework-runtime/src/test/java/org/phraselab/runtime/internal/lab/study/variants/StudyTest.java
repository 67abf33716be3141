package org.phraselab.runtime.internal.lab.study.variants;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.typesafe.config.Config;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.phraselab.api.InputException;
import org.phraselab.runtime.internal.engine.config.Block;
import org.phraselab.runtime.internal.engine.extensions.Place;

class StudyTest {
  @TempDir Path folder;

  private Path write(String name, String text) throws IOException {
    Files.createDirectories(folder.resolve(name).getParent());
    return Files.writeString(folder.resolve(name), text);
  }

  private Study read(String text, String... sets) throws IOException {
    return Study.read(write("study.conf", text), List.of(sets));
  }

  private Config baseline(String text, String... sets) throws IOException {
    return read(text, sets).variants().get(0).config();
  }

  private void assertRefused(String text, String... parts) {
    assertThatThrownBy(() -> read(text))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll(parts);
  }

  private static Path path(Config config, String key) {
    return new Place(config.getValue(key), key).path();
  }

  @Test
  void anEmptyFileIsOneBaselineOfTheDefaults() throws IOException {
    Study study = read("");

    assertThat(study.name()).isEqualTo("study");
    assertThat(study.variants()).extracting(Variant::name).containsExactly("baseline");
    assertThat(study.variants().get(0).seeds()).containsExactly(1L);
    assertThat(Block.root(study.variants().get(0).config()).block("features").keys())
        .containsExactly("distance", "lex", "lm", "orientation", "phi", "phrases", "words");
  }

  @Test
  void theLayersAreDefaultsFileSetAndVariant() throws IOException {
    Study study =
        read(
            "search { a = 1, b = 1, c = 1 }, variants.v.search.c = 3",
            "search.b = 2",
            "search.c = 2");

    assertThat(study.variants().get(1).config().getObject("search").unwrapped())
        .containsAllEntriesOf(Map.of("distortion-limit", 6, "a", 1, "b", 2, "c", 3));
  }

  @Test
  void aChangedTypeReplacesTheBlockAndTheSameTypeDoesNot() throws IOException {
    String file = "search { type = one, size = 5 }";

    assertThat(baseline(file, "search.type = two").getObject("search")).containsOnlyKeys("type");
    assertThat(baseline(file, "search.type = one").getInt("search.size")).isEqualTo(5);
    assertThat(baseline("search = one", "search.size = 2").getString("search.type"))
        .isEqualTo("one");
  }

  @Test
  void nullRemovesAFeatureOrAllOfThem() throws IOException {
    Study study = read("features.lex = null, variants.v.features.lm = null");

    assertThat(Block.root(study.variants().get(1).config()).block("features").keys())
        .contains("phi")
        .doesNotContain("lex", "lm");
    assertThat(baseline("features = null, features.own.type = x").getObject("features"))
        .containsOnlyKeys("own");
    assertRefused("\nfeatures.lexx = null", "line 2", "Did you mean 'lex'");
  }

  @Test
  void pathsAreRelativeToTheFileThatNamesThem() throws IOException {
    write(
        "shared/base.conf",
        "include \"deeper/more\"\ncorpus.train.source = a.de, features.x.type = x");
    write("shared/deeper/more.conf", "corpus.train.target = a.en");
    Config config =
        baseline(
            "include \"shared/base.conf\"\ncorpus.dev.source = b.de, features.x = null",
            "corpus.dev.target = c");

    assertThat(path(config, "corpus.train.source")).isEqualTo(folder.resolve("shared/a.de"));
    assertThat(path(config, "corpus.train.target")).isEqualTo(folder.resolve("shared/deeper/a.en"));
    assertThat(path(config, "corpus.dev.source")).isEqualTo(folder.resolve("b.de"));
    assertThat(path(config, "corpus.dev.target")).isEqualTo(Path.of("c").toAbsolutePath());
  }

  @Test
  void substitutionsSeeVariablesAndLowerLayers() throws IOException {
    String file =
        "variables.data = one\ncorpus.train.source = ${variables.data}/a.de\nmetrics += x";

    assertThat(path(baseline(file), "corpus.train.source")).isEqualTo(folder.resolve("one/a.de"));
    assertThat(baseline(file, "variables.data = two").getString("corpus.train.source"))
        .isEqualTo("two/a.de");
    assertThat(baseline(file, "metrics += y").getStringList("metrics"))
        .containsExactly("bleu", "chrf", "ter", "x", "y");
    assertRefused("\nname = ${nowhere}", "study.conf, line 2", "nowhere");
  }

  @Test
  void ablatingARewriterRemovesItsTypeOnBothSides() throws IOException {
    Config text =
        read("text { source-rewriters = [mask, bpe], target-rewriters = [{ type = bpe }] }, ablate = [bpe]")
            .variants()
            .get(1)
            .config()
            .getConfig("text");
    assertThat(text.getList("source-rewriters").render()).contains("mask").doesNotContain("bpe");
    assertThat(text.getList("target-rewriters")).isEmpty();
  }

  @Test
  void ablationsVariantsAndSweepsEachChangeTheBaseline() throws IOException {
    Study study =
        read(
            """
            seeds = [1, 2]
            ablate = [lex, phi.backward]
            variants {
              zebra.aligner.type = ibm1
              apple { seeds = 9 }
            }
            sweep {
              "search.pop-limit" = [1, 2]
              features.lm.order = [3, 4]
            }
            """);
    List<Variant> variants = study.variants();

    assertThat(variants)
        .extracting(Variant::name)
        .containsExactly(
            "baseline",
            "no-lex",
            "no-phi.backward",
            "zebra",
            "apple",
            "search.pop-limit=1,features.lm.order=3",
            "search.pop-limit=1,features.lm.order=4",
            "search.pop-limit=2,features.lm.order=3",
            "search.pop-limit=2,features.lm.order=4");
    assertThat(variants.get(1).config().hasPath("features.lex")).isFalse();
    assertThat(variants.get(2).config().getStringList("features.phi.without"))
        .containsExactly("backward");
    assertThat(variants.get(4).seeds()).containsExactly(9L);
    assertThat(variants.get(8).seeds()).containsExactly(1L, 2L);
    assertThat(variants.get(8).config().getInt("features.lm.order")).isEqualTo(4);
    assertThat(variants.get(8).sweep()).containsEntry("search.pop-limit", "2");
  }

  @Test
  void ablateAllRemovesEachFeatureOnce() throws IOException {
    assertThat(read("ablate = all, features.lex = null").variants()).hasSize(1 + 6);
  }

  @Test
  void setAddsToTheVariantsOfTheFile() throws IOException {
    assertThat(read("variants.a.aligner.type = x", "variants.b.aligner.type = y").variants())
        .extracting(Variant::name)
        .containsExactly("baseline", "a", "b");
  }

  @Test
  void aSweepPastTheLimitIsRefusedWithoutExpandingIt() {
    String axes =
        IntStream.range(0, 40)
            .mapToObj(key -> "\"search.k" + key + "\" = [1, 2, 3]")
            .collect(Collectors.joining("\n"));
    assertRefused("sweep {" + axes + "}", "limit of " + Variants.MAX_RUNS);
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE"})
  void aByteOrderMarkAndWindowsLineEndsChangeNothing(String encoding) throws IOException {
    Path file =
        Files.write(
            folder.resolve("a.conf"), "\ufeffname = grün\r\nseeds = [4]\r\n".getBytes(encoding));
    Study study = Study.read(file, List.of());

    assertThat(study.name()).isEqualTo("grün");
    assertThat(study.variants().get(0).seeds()).containsExactly(4L);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          serach.type = stack                         | Did you mean 'search'?
          variants.v.alinger.type = ibm1              | Did you mean 'aligner'?
          variants.v.executor.type = slurm            | whole study
          variants.baseline.aligner.type = ibm1       | two variants named 'baseline'
          variants."../up".aligner.type = ibm1        | cannot be a name
          ablate = [orientaton]                       | Did you mean 'orientation'?
          sweep { "search.pop-limit" = 5 }            | a list of values
          sweep { "search.pop-limit" = [5, 5] }       | twice
          seeds = [1, 1]                              | twice
          seeds = [1.5]                               | whole number
          seeds = []                                  | empty
          search { threshold = 0,5 }                  | Write 0.5
          search.threshold = 0,5                      | Write 0.5
          corpus.train.source = C:\\data\\a.de        | forward slashes
          corpus.train.source = "C:\\data\\a.de"      | forward slashes
          corpus.train.source = "data\\train.de"      | forward slashes
          corpus.train.source = “my text”: 1          | curly quotes
          include "missing.conf"                      | there is no file
          include "study.conf"                        | circle
          include "http://example.invalid/a.conf"     | only local files
          include url("http://example.invalid/a.conf")| only local files
          """)
  void aMistakeIsNamedWithFileAndLine(String line, String advice) {
    assertRefused("name = x\n" + line + "\n", "study.conf, line 2", advice);
  }
}
