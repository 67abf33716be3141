package org.phraselab.runtime.internal.engine.execute;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.phraselab.runtime.Outcome;
import org.phraselab.runtime.TinyExperiment;

class PluginWatchTest {
  private static final String PLUGIN =
      """
      import java.nio.file.*;
      import java.util.List;
      @org.phraselab.api.ExtensionType(name = "stuck", summary = "Waits for a file, and exits.")
      public class Stuck implements org.phraselab.api.text.Tokenizer {
        public List<String> tokenize(String line) {
          while (!Files.exists(Path.of("%s"))) { java.util.concurrent.locks.LockSupport.parkNanos(1000000); }
          System.exit(0);
          return List.of();
        }
      }
      """;

  @Test
  @Timeout(120)
  void aPluginThatHangsOrExitsIsNamedWithItsStep(@TempDir Path folder) throws IOException {
    TinyExperiment tiny =
        new TinyExperiment(folder, "plugins.paths = [Stuck.java], text.tokenizer.type = stuck");
    Files.writeString(tiny.file("Stuck.java"), PLUGIN.formatted(tiny.file("go")));
    List<String> lines = new ArrayList<>();

    CompletableFuture<Outcome> run = CompletableFuture.supplyAsync(tiny::attempt);
    try (PluginWatch watch = new PluginWatch(lines::add)) {
      while (lines.isEmpty() && !run.isDone()) {
        watch.look();
      }
    } finally {
      Files.createFile(tiny.file("go"));
    }

    assertThat(lines)
        .singleElement()
        .asString()
        .contains("prepare", "Stuck.tokenize(Stuck.java:6)");
    assertThat(run.join().exitCode()).isOne();
    assertThat(run.join().err()).contains("The step 'prepare", "Stuck called System.exit(0)");
  }
}
