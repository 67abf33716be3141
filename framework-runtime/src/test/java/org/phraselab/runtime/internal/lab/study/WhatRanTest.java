package org.phraselab.runtime.internal.lab.study;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.phraselab.api.step.Folders;
import org.phraselab.runtime.PrintedRun;
import org.phraselab.runtime.TinyExperiment;
import org.phraselab.runtime.internal.lab.records.RecordStore;

/** A record says what ran, and is written as soon as its run ends. */
class WhatRanTest {
  private static final String PLUGIN =
      """
      import java.nio.file.*;
      import org.phraselab.api.*;
      import org.phraselab.api.feature.*;
      @org.pf4j.Extension
      @ExtensionType(name = "clash", summary = "Has a setting that the framework reserves.")
      public class Clash implements PairFeature, AutoCloseable {
        public record Settings(
            @Setting(byDefault = "false", doc = "Its own.") boolean tune,
            @Setting(doc = "Where it notes its life.") String log) {}
        private final Path log;
        public Clash(Settings settings) throws Exception {
          log = Path.of(settings.log());
          Files.writeString(log, "+", StandardOpenOption.CREATE, StandardOpenOption.APPEND);
        }
        public void score(org.phraselab.api.table.PhrasePair pair, ScoreSink scores) {}
        public void close() throws Exception {
          Files.writeString(log, "-", StandardOpenOption.APPEND);
        }
      }
      """;

  @TempDir Path folder;

  private static String after(String step, String script) {
    return "steps.late { type = command, inputs.text.step = \"%s\", run = [sh, -c, \"%s\"] }"
        .formatted(step, script);
  }

  @Test
  void aReferenceThatIsEditedAfterItWasScoredIsNotRecorded() throws IOException {
    TinyExperiment tiny = new TinyExperiment(folder, "executor.steps = 1");

    tiny.attempt(after("decode test", "sed -i 1s/^/x/ " + tiny.file("test.en")))
        .refused("test.en changed during the run");
    assertThat(new RecordStore(tiny.workspace()).list()).isEmpty();
  }

  @Test
  void aRunIsRecordedBeforeTheNextOneEnds() throws IOException {
    TinyExperiment tiny = new TinyExperiment(folder, "executor.steps = 1");

    List<PrintedRun> runs =
        tiny.run("variants.next." + after("decode test", "ls " + tiny.workspace().resolve("runs")));
    assertThat(runs.get(1).folder("late", tiny.workspace()).resolve(Folders.TEXT))
        .hasContent(runs.get(0).id());
  }

  @Test
  void aReservedNameCannotBeSetAndEveryInstanceIsClosed() throws IOException {
    Path log = folder.resolve("log");
    TinyExperiment tiny =
        new TinyExperiment(
            folder,
            "plugins.paths = [Clash.java], features.clash { type = clash, log = \"" + log + "\" }");
    Files.writeString(tiny.file("Clash.java"), PLUGIN);

    tiny.attempt("features.clash.tune = true").refused("features.clash.tune", "reserves", "Rename");
    assertThat(tiny.run().get(0).stored().config().hasPath("features.clash.tune")).isFalse();
    String life = Files.readString(log);
    assertThat(life.replace("-", "")).hasSizeGreaterThan(2).hasSameSizeAs(life.replace("+", ""));
  }
}
