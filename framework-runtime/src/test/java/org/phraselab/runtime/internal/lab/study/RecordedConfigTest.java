package org.phraselab.runtime.internal.lab.study;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.phraselab.runtime.PrintedRun;
import org.phraselab.runtime.TinyExperiment;

class RecordedConfigTest {
  private static final List<String> NAMES = List.of("007", "010", "1e1", "1E2", "true", "x-1");
  private static final List<String> CHANGES =
      List.of(
          "features.lex = null",
          "features.# { type = word-penalty, weights = 0.50 }",
          "metrics = [{ type = bleu, name = # }, { type = chrf, name = 10 }]",
          "phrase-tables.#.extractor.max-length = 1, features.phi.table = #",
          "text.splitter { type = compound, fillers += # }",
          "search { type = stack, distortion-limit = 03 }",
          "features.words.weights = -1e-1, edition = 2");

  @Test
  void aRecordedConfigThatIsRunAgainGivesItself(@TempDir Path folder) throws IOException {
    Random random = new Random(1);
    StringBuilder variants = new StringBuilder("tuner = null, tuner.type = none\n");
    for (int variant = 0; variant < 2; variant++) {
      variants.append("variants.v" + variant + " {\n");
      for (String change : CHANGES) {
        String name = NAMES.get(random.nextInt(NAMES.size()));
        variants.append(random.nextInt(3) > 0 ? change.replace("#", name) + "\n" : "");
      }
      variants.append("}\n");
    }
    TinyExperiment tiny = new TinyExperiment(folder, variants.toString());

    for (PrintedRun run : tiny.run()) {
      Path config = run.stored().attachment("config.conf");
      PrintedRun again = PrintedRun.all(tiny.call("run", config, "--json").succeeded()).get(0);

      assertThat(again.stored().configText()).isEqualTo(run.stored().configText());
      assertThat(again.stored().tests()).isEqualTo(run.stored().tests());
      assertThat(again.computed()).isEmpty();
    }
  }

  @Test
  void addingToAListThatNoLayerHasAddsToItsDefault(@TempDir Path folder) throws IOException {
    TinyExperiment tiny = new TinyExperiment(folder, "text.splitter.type = compound");

    assertThat(
            tiny.run("text.splitter.fillers += e", "text.splitter.fillers += er")
                .get(0)
                .stored()
                .config()
                .getStringList("text.splitter.fillers"))
        .containsExactly("s", "es", "n", "en", "e", "er");
  }
}
