package org.phraselab.runtime.internal.app.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.phraselab.runtime.InProcess;
import org.phraselab.runtime.Outcome;
import org.phraselab.runtime.internal.lab.records.Drafts;
import org.phraselab.runtime.internal.lab.records.StoredRun;

class RecordCommandsTest {
  @TempDir Path workspace;

  @Test
  void runsListsEveryReadableRecordInOrder() throws IOException {
    Drafts drafts = new Drafts(workspace);
    String first = drafts.save("baseline", 1, 0).id();
    String second = drafts.later().save("another", 2, 0.5).id();
    Files.createDirectory(workspace.resolve("runs/broken"));

    Outcome runs = InProcess.run("runs", "--workspace", workspace).succeeded();

    assertThat(runs.lines()).hasSize(3);
    assertThat(runs.lines().get(1)).contains(first, "study/baseline", "test: bleu 100.00");
    assertThat(runs.lines().get(2)).contains(second, "study/another");
    assertThat(runs.err()).contains("broken", "missing");
  }

  @Test
  void anEmptyWorkspaceHasNoRunsAndStaysEmpty() {
    assertThat(InProcess.run("runs", "--workspace", workspace).succeeded().out()).isEmpty();
    assertThat(workspace).isEmptyDirectory();
  }

  @Test
  void showPrintsTheWholeRecord() {
    String id = new Drafts(workspace).save("baseline", 3, 0).id();

    assertThat(
            InProcess.run("show", id.substring(0, 4), "--workspace", workspace).succeeded().out())
        .contains("Run " + id, "100.00", "/data/train.de", "ab".repeat(32), "size = 100")
        .containsPattern("distance +0.3000")
        .containsPattern("align +4.00 +2.0 +cached");
  }

  @Test
  void theJsonHasTheFieldsThatScriptsRelyOn() throws IOException {
    StoredRun saved = new Drafts(workspace).save("baseline", 3, 0);

    String out = InProcess.run("show", "study", "--json", "--workspace", workspace).out();
    JsonNode run = new ObjectMapper().readTree(out).requiredAt("/runs/0");

    assertThat(run.fieldNames()).toIterable().contains("id", "experiment", "variant", "seed");
    assertThat(run.get("path").asText()).isEqualTo(saved.folder().toString());
    assertThat(run.at("/scores/test/bleu").asDouble()).isGreaterThan(99.99);
    assertThat(Files.readAllLines(Path.of(run.at("/translations/test").asText()))).hasSize(120);
    assertThat(run.at("/steps/0").fieldNames()).toIterable().contains("name", "cached", "seconds");
  }
}
