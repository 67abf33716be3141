package org.phraselab.runtime;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.phraselab.runtime.internal.app.scaffold.Kind;
import org.phraselab.runtime.internal.app.scaffold.PluginProject;
import org.phraselab.runtime.internal.engine.extensions.loading.Installation;

/** The built-in plugins, the examples and the templates, in the packaged program. */
class PluginsIT {
  private static final Path EXAMPLES = Program.HOME.resolve("experiments/plugins");
  private static final String SMALL_CORPUS =
      """
      corpus {
        train { source = train.de, target = train.en }
        dev { source = dev.de, target = dev.en }
        test { source = test.de, target = test.en }
      }
      """;

  @TempDir Path folder;

  @Test
  void everyBuiltInPassesTheChecks() {
    Path runtime = Program.HOME.resolve("lib/framework-runtime-" + Installation.version() + ".jar");
    Outcome outcome =
        Program.in(folder)
            .run(
                "plugins",
                "check",
                Program.HOME.resolve("plugins"),
                runtime,
                "--set",
                "given-reordering.first = 0",
                "--set",
                "pair-score.keep = 0.9",
                "--set",
                "encoder-decoder { size { width = 32, hidden = 16, encoder-layers = 0, decoder-layers = 1 }, training { updates = 2, batch = 16 } }");
    assertThat(outcome.out())
        .contains("hmm (aligner)", "local (executor)")
        .doesNotContain("FAILED");
    assertThat(outcome.succeeded().lines())
        .filteredOn(line -> line.contains("skipped"))
        .as("only those that read a user's files are left out")
        .allMatch(
            line ->
                line.matches(
                    ".*--set (command|cross-entropy|file|glossary|moses|prebuilt|supervised|translate)\\..*"));
  }

  @Test
  void examplesPassTheChecks() {
    String articles = "stranded.articles = \"" + EXAMPLES.resolve("articles.txt") + "\"";
    Outcome outcome = Program.in(folder).run("plugins", "check", EXAMPLES, "--set", articles);
    assertThat(outcome.out()).contains("stutter").doesNotContain("FAILED", "skipped");
    outcome.succeeded();
  }

  @Test
  void examplesRunAndAnEditRecomputesOnlyWhatItAffects() throws IOException {
    for (String file : EXAMPLES.toFile().list()) {
      Files.copy(
          EXAMPLES.resolve(file), Files.createDirectories(folder.resolve("plugins")).resolve(file));
    }
    writeSmallCorpus();
    Files.writeString(folder.resolve("demo.conf"), SMALL_CORPUS + "tuner.iterations = 1");
    Map<String, JsonNode> runs = run("plugins/examples.conf");
    assertThat(runs).containsKeys("length-gap", "stranded", "stutter", "first-words", "familiar");
    assertThat(translations(runs.get("outside-distance")))
        .hasSameTextualContentAs(translations(runs.get("baseline")));

    Path source = folder.resolve("plugins/LengthGap.java");
    Files.writeString(source, Files.readString(source).replace("-Math.abs", "-2 * Math.abs"));
    Files.writeString(folder.resolve("plugins/articles.txt"), "der\n");
    run("plugins/examples.conf")
        .forEach(
            (variant, run) -> {
              if (List.of("length-gap", "stranded").contains(variant)) {
                assertThat(computed(run)).contains("tune").doesNotContain("align", "extract");
              } else {
                assertThat(computed(run)).as(variant).isEmpty();
              }
            });
  }

  @Test
  void everyTemplatePassesTheChecksAndRunsInItsExperiment() throws IOException {
    writeSmallCorpus();
    Path sources = Files.createDirectory(folder.resolve("sources"));
    List<String> experiment =
        new ArrayList<>(List.of(SMALL_CORPUS, "plugins.paths = [sources], tuner.type = none"));
    for (Kind kind : Kind.all()) {
      PluginProject project = new PluginProject("my-" + kind.name(), kind);
      Path root = folder.resolve(kind.name());
      project.writeTo(root);
      Files.copy(root.resolve(project.sourceFile()), sources.resolve(kind.name() + ".java"));
      List<String> lines = Files.readAllLines(root.resolve("experiment.conf"));
      experiment.add(lines.get(lines.size() - 1));
    }
    Files.copy(folder.resolve("corpus-reader/corpus.txt"), folder.resolve("corpus.txt"));
    Files.write(folder.resolve("all.conf"), experiment);

    Outcome checked = Program.in(folder).run("plugins", "check", sources);
    assertThat(checked.out()).contains("my-tuner").doesNotContain("FAILED", "skipped");
    checked.succeeded();

    Map<String, JsonNode> runs = run("all.conf");
    assertThat(runs).containsKeys("with-my-aligner", "with-my-trained-feature");
    assertThat(runs.values())
        .allSatisfy(run -> assertThat(run.at("/scores/test/my-metric").asDouble()).isPositive());
  }

  private void writeSmallCorpus() throws IOException {
    for (String part : List.of("train.de", "train.en", "dev.de", "dev.en", "test.de", "test.en")) {
      List<String> lines = Files.readAllLines(Program.HOME.resolve("experiments/demo/" + part));
      Files.write(folder.resolve(part), lines.subList(0, part.startsWith("train") ? 100 : 4));
    }
  }

  /** The runs by variant. */
  private Map<String, JsonNode> run(String experiment) throws IOException {
    String json = Program.in(folder).run("run", experiment, "--json").succeeded().out();
    Map<String, JsonNode> runs = new LinkedHashMap<>();
    for (JsonNode run : new ObjectMapper().readTree(json).get("runs")) {
      runs.put(run.get("variant").asText(), run);
    }
    return runs;
  }

  private static Path translations(JsonNode run) {
    return Path.of(run.at("/translations/test").asText());
  }

  /** The verbs of the steps that were not cached. */
  private static List<String> computed(JsonNode run) {
    List<String> verbs = new ArrayList<>();
    for (JsonNode step : run.get("steps")) {
      if (!step.get("cached").asBoolean()) {
        verbs.add(step.get("name").asText().replaceFirst("[^a-z].*", ""));
      }
    }
    return verbs;
  }
}
