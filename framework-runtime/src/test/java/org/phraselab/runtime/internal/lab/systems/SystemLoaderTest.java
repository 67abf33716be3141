package org.phraselab.runtime.internal.lab.systems;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.phraselab.api.InputException;
import org.phraselab.runtime.Damage;
import org.phraselab.runtime.Phraselab;
import org.phraselab.runtime.PrintedRun;
import org.phraselab.runtime.Program;
import org.phraselab.runtime.TinyExperiment;
import org.phraselab.runtime.internal.engine.files.FileTrees;

class SystemLoaderTest {
  @TempDir Path folder;
  private TinyExperiment tiny;
  private List<String> sources;

  @BeforeEach
  void writeTheExperiment() throws IOException {
    tiny = new TinyExperiment(folder.resolve("experiment"));
    sources = Files.readAllLines(tiny.file("test.de"));
  }

  private List<String> fromRun(String... sets) throws IOException {
    try (Phraselab lab = Phraselab.open(tiny.workspace())) {
      return lab.loadRun("tiny", sets).translateAll(sources);
    }
  }

  private List<String> fromModel(Path model, String... sets) throws IOException {
    try (Phraselab lab = Phraselab.open(folder.resolve("elsewhere"))) {
      return lab.loadModel(model, sets).translateAll(sources);
    }
  }

  private Path export() {
    tiny.call("export", "tiny", "--output", folder.resolve("model")).succeeded();
    return folder.resolve("model");
  }

  @Test
  void aRunTranslatesWithoutItsCorpusAndRetrainsWhatTheCacheHasLost() throws IOException {
    PrintedRun run = tiny.run("features.lm.weights = 3").get(0);
    Files.move(tiny.file("train.de"), tiny.file("away"));
    assertThat(fromRun()).isEqualTo(run.translations());

    Damage.flipBit(Damage.largestFile(run.folder("extract", tiny.workspace())));
    assertThatThrownBy(this::fromRun)
        .isInstanceOf(InputException.class)
        .hasMessageContaining("train.de");
    Files.move(tiny.file("away"), tiny.file("train.de"));
    Files.delete(tiny.file("dev.de"));
    assertThat(fromRun()).isEqualTo(run.translations());
  }

  @Test
  void setChangesWeightsAndTrainsWhatItMust() throws IOException {
    PrintedRun run = tiny.run("tuner = none").get(0);
    PrintedRun other =
        new TinyExperiment(folder.resolve("other"))
            .run("tuner = none", "features.lm { order = 1, weights = 9 }")
            .get(0);

    assertThat(fromRun("features.lm { order = 1, weights = 9 }"))
        .isEqualTo(other.translations())
        .isNotEqualTo(run.translations());
    assertThatThrownBy(() -> fromRun("serch.pop-limit = 5")).hasMessageContaining("'search'");
  }

  @Test
  void anExportedModelNeedsNoWorkspaceCorpusPluginOrFile() throws IOException {
    FileTrees.copy(Program.ROOT.resolve("experiments/plugins"), tiny.file("plugins"));
    PrintedRun run =
        tiny.run(
                "text = null, text {}",
                "plugins.paths = [\"" + tiny.file("plugins") + "\"]",
                "features.first { type = first-words }, features.stranded { type = stranded, articles = \""
                    + tiny.file("plugins/articles.txt")
                    + "\" }")
            .get(0);
    List<String> expected = run.translations();
    Path moved = Files.move(export(), folder.resolve("moved model"));
    FileTrees.delete(folder.resolve("experiment"));

    assertThat(fromModel(moved)).isEqualTo(expected);
  }

  @Test
  void anExportedModelTakesOnlySettingsThatNeedNoTraining() throws IOException {
    PrintedRun run = tiny.run().get(0);
    Path model = export();

    assertThat(
            fromModel(model, "features.lm = null", "phrase-table.limit = 1", "search.type = stack"))
        .isNotEqualTo(run.translations());
    assertThatThrownBy(() -> fromModel(model, "features.lm.order = 2"))
        .hasMessageContaining("'train lm'");
    assertThat(folder.resolve("elsewhere")).doesNotExist();
    tiny.call("export", "tiny", "--output", model).refused("new or empty folder");
  }

  @Test
  void aDamagedOrNewerModelIsRefused() throws IOException {
    tiny.run();
    Path model = export();
    Damage.flipBit(Damage.largestFile(model));
    assertThatThrownBy(() -> fromModel(model))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("damaged", "has changed");

    Path index = model.resolve("model.json");
    Files.writeString(index, Files.readString(index).replace("\"format\": 1", "\"format\": 2"));
    assertThatThrownBy(() -> fromModel(model)).hasMessageContaining("newer");
    assertThatThrownBy(() -> fromModel(folder)).hasMessageContaining("not an exported model");
  }
}
