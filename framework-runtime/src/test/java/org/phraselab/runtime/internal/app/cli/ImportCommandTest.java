package org.phraselab.runtime.internal.app.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.phraselab.runtime.InProcess;
import org.phraselab.runtime.Outcome;
import org.phraselab.runtime.TinyExperiment;
import org.phraselab.runtime.internal.lab.records.RecordStore;
import org.phraselab.runtime.internal.lab.records.StoredRun;

class ImportCommandTest {
  private static final String REFERENCE =
      "The dog runs across the park.\nA man is reading a book.\n";
  private static final String OUTPUT = "The dog runs over the park.\nA man is reading a book.\n";

  @TempDir Path folder;

  @Test
  void aRunsOwnOutputImportedGetsItsScoresAndStaysWithTheExperiment() throws IOException {
    TinyExperiment tiny =
        new TinyExperiment(
            folder, "tuner = none", "text.caser.type = lowercase", "metrics = [bleu, chrf]");
    tiny.run();
    StoredRun run = new RecordStore(tiny.workspace()).resolveOne("tiny");
    String own = Files.readString(run.translationFile(run.tests().get(0)));

    String id =
        call(own.toUpperCase(Locale.ROOT), "import", "--like", "tiny", "--name", "copy")
            .succeeded()
            .out()
            .strip();
    tiny.run("search.pop-limit = 11");

    assertThat(new RecordStore(tiny.workspace()).resolveOne(id).tests().get(0).scores())
        .isEqualTo(run.tests().get(0).scores());
    assertThat(systems().findValuesAsText("variant")).containsExactly("baseline", "copy");
    assertThat(systems().at("/1/scores/test/bleu/p").isNumber()).isTrue();
    call("", "report", "--output", folder.resolve("report.html")).succeeded();
    call("", "translate", "--run", id).refused("was imported");
    call("", "rerun", id).refused("was imported");
    call(own, "import", "--like", "tiny", "--name", "baseline").refused("another --name");
    call("one line\n", "import", "--like", "tiny", "--name", "short").refused("has 1", "has 7");

    tiny.changeFirstLine("test.en", "another reference");
    tiny.run();
    assertThat(call("", "compare").succeeded().err()).contains("tiny/copy is left out");
  }

  @Test
  void outputsAndReferencesAloneMakeAnExperiment() throws IOException {
    importAlone(OUTPUT, "moses").succeeded();
    importAlone(OUTPUT, "neural").succeeded();
    importAlone(REFERENCE, "neural").succeeded();
    importAlone(OUTPUT, "moses", "--test", "news").succeeded();

    JsonNode systems = systems();
    JsonNode scored =
        new ObjectMapper()
            .readTree(
                call(OUTPUT, "score", "--json", "--reference", folder.resolve("reference")).out());

    assertThat(systems.findValuesAsText("variant")).containsExactly("moses", "neural");
    assertThat(systems.at("/0/scores/test/chrf/mean")).isEqualTo(scored.get("chrf"));
    assertThat(systems.at("/0/scores/news/bleu/mean")).isEqualTo(scored.get("bleu"));
    assertThat(systems.at("/1/scores/test/bleu/mean").asDouble()).isEqualTo(100);
    call("", "report", "--plots", folder.resolve("plots")).succeeded();
  }

  @Test
  void whatCouldNotBeComparedIsRefused() throws IOException {
    importAlone(OUTPUT, "moses").succeeded();
    Path other = Files.writeString(folder.resolve("other"), OUTPUT);

    importAlone(OUTPUT, "neural", "--reference", other).refused("other sources or references");
    importAlone(OUTPUT, "a/b").refused("cannot be a name");
    call(OUTPUT, "import", "--name", "x").refused("--like", "--experiment");
    call(OUTPUT, "import", "--name", "x", "--like", "news", "--metric", "ter")
        .refused("--like takes");
    call(OUTPUT, "import", "--name", "x", "--like", "news", "--test", "tset")
        .refused("no test set 'tset'");
  }

  private Outcome importAlone(String output, String name, Object... more) throws IOException {
    Path source = Files.writeString(folder.resolve("source"), "Der Hund.\nEin Mann.\n");
    Path reference = Files.writeString(folder.resolve("reference"), REFERENCE);
    return call(
        output,
        Stream.concat(
                Stream.of(
                    "import",
                    "--experiment",
                    "news",
                    "--name",
                    name,
                    "--source",
                    source,
                    "--reference",
                    reference),
                Stream.of(more))
            .toArray());
  }

  private JsonNode systems() throws IOException {
    return new ObjectMapper()
        .readTree(call("", "compare", "--json").succeeded().out())
        .get("systems");
  }

  private Outcome call(String input, Object... arguments) {
    return InProcess.pipe(
        input,
        Stream.concat(Stream.of(arguments), Stream.of("--workspace", folder.resolve("workspace")))
            .toArray());
  }
}
