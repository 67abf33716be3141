package org.phraselab.runtime.internal.lab.study.variants;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.typesafe.config.Config;
import com.typesafe.config.ConfigFactory;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.phraselab.runtime.InProcess;
import org.phraselab.runtime.internal.engine.extensions.Place;

/** A change means the same in a file, in {@code --set}, in a variant and in a sweep. */
class LayersTest {
  private static final String TIED =
      """
      variables.n = 2
      metrics = [bleu]
      corpus.train.source = a.de
      features.lm.order = 4
      features.b { type = language-model, order = ${features.lm.order} }
      features.c = ${features.b}
      extractor.max-length = ${variables.n}
      tuner.search.pop-limit = ${?search.pop-limit}
      """;

  private static final List<String> CHANGES =
      List.of(
          "variables.n = #",
          "features.lm.order = #",
          "features.b.order = #",
          "search.pop-limit = #",
          "search.distortion-limit = ${features.b.order}",
          "phrase-table.limit = ${variables.n}",
          "metrics += m#",
          "seeds += 1#",
          "phrase-table.pruners += p#",
          "features.phi.without = [s#]",
          "features.lex = null",
          "features.new.type = t#",
          "aligner.type = t#");

  @TempDir Path folder;

  @Test
  void theSameLinesGiveTheSameSystemInEveryLayer() throws IOException {
    Random random = new Random(1);
    String file = "edition = 2\n" + TIED;
    for (int trial = 0; trial < 15; trial++) {
      List<String> all = new ArrayList<>(CHANGES);
      Collections.shuffle(all, random);
      List<String> lines =
          all.stream()
              .limit(1 + random.nextInt(5))
              .map(line -> line.replace("#", "" + random.nextInt(9)))
              .toList();
      String text = String.join("\n", lines);
      int cut = random.nextInt(lines.size() + 1);
      String rest = String.join("\n", lines.subList(cut, lines.size()));
      List<Object> expected = last(file + text, List.of());

      assertThat(last(file, lines)).as("--set %s", lines).isEqualTo(expected);
      assertThat(last(file + "variants.v {\n" + text + "\n}", List.of()))
          .as("variant %s", lines)
          .isEqualTo(expected);
      assertThat(last(file + "variants.v {\n" + rest + "\n}", lines.subList(0, cut)))
          .as("%s, cut at %s", lines, cut)
          .isEqualTo(expected);
      if (!text.matches("(?s).*(\\+=|\\$).*")) {
        String axes =
            lines.stream()
                .map(line -> line.replaceFirst("(.*) = (.*)", "\"$1\" = [$2]"))
                .collect(Collectors.joining("\n"));
        assertThat(last(file + "sweep {\n" + axes + "\n}", List.of()))
            .as("sweep %s", lines)
            .isEqualTo(expected);
      }
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          variants.v.metrics += chrf                               | metrics = [bleu, chrf]
          variants.v.metrics = [chrf]                              | metrics = [chrf]
          variants.v.metrics = ${metrics} [chrf]                   | metrics = [bleu, chrf]
          edition = 2, variants.v.metrics = ${metrics} [chrf]      | metrics = [bleu, chrf]
          variants.u.metrics += a, variants.v = ${variants.u}      | metrics = [bleu, a]
          variants.v.corpus.train.source += b.de                   | corpus.train.source = [a.de, b.de]
          variants.v.features.lm.order = 7                         | features.b.order = 4
          variants.v { edition = 2, features.lm.order = 7 }        | features.c.order = 7
          edition = 2, variants.v.features.lm = null               | features.b.order = 4
          sweep.variables.n = [5]                                  | extractor.max-length = 5
          """)
  void aVariantHasTheValue(String lines, String expected) throws IOException {
    Config config = variant(TIED + lines, List.of()).config();

    ConfigFactory.parseString(expected)
        .entrySet()
        .forEach(entry -> assertThat(config.getValue(entry.getKey())).isEqualTo(entry.getValue()));
  }

  @Test
  void withoutAnEditionATiedValueThatStaysBehindGetsANotice() throws IOException {
    assertThat(InProcess.run("run", write(TIED), "--set", "features.lm.order=3").err())
        .containsOnlyOnce("notice: features.b.order is tied")
        .contains("edition = 2");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          edition = 3                | editions 1 to 2
          editon = 2                 | Did you mean 'edition'?
          variants.v.variables.m = 1 | nothing uses this variable
          """)
  void aMistakeIsNamed(String line, String advice) {
    assertThatThrownBy(() -> variant(TIED + line, List.of()))
        .hasMessageContainingAll("line 9", advice);
  }

  @Test
  void aPathThatAVariableOfSetBeginsIsFromTheCurrentFolder() throws IOException {
    Path here = Path.of("pom.xml").toAbsolutePath();
    Config config =
        variant("corpus.dev = ${variables.data}/pom.xml", List.of("variables.data = .")).config();
    Place place = new Place(config.getValue("corpus.dev"), "corpus.dev");
    assertThat(place.path()).isEqualTo(here);

    Path beside = Files.copy(here, folder.resolve("pom.xml"));
    assertThat(place.path()).isEqualTo(here);
    Files.writeString(beside, "other");
    assertThatThrownBy(place::path).hasMessageContainingAll(here.toString(), "which differ");
  }

  private List<Object> last(String text, List<String> sets) throws IOException {
    Variant variant = variant(text, sets);
    return List.of(variant.config().root().unwrapped(), variant.seeds());
  }

  private Variant variant(String text, List<String> sets) throws IOException {
    List<Variant> variants = Study.read(write(text), sets).variants();
    return variants.get(variants.size() - 1);
  }

  private Path write(String text) throws IOException {
    return Files.writeString(folder.resolve("study.conf"), text);
  }
}
