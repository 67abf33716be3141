package org.phraselab.runtime.internal.app.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.phraselab.runtime.InProcess;
import org.phraselab.runtime.Outcome;
import org.phraselab.runtime.Program;
import org.phraselab.runtime.internal.app.scaffold.Kind;

class PluginsCommandsTest {
  private static final Path EXAMPLES = Program.ROOT.resolve("experiments/plugins");

  @TempDir Path folder;

  @Test
  void listShowsOutsideExtensionsAmongTheBuiltIn() {
    assertThat(plugins("list", EXAMPLES.resolve("Stutter.java")).succeeded().out())
        .containsPattern("aligner +hmm +[A-Z]")
        .containsPattern("stateful-feature +stutter +Counts");
  }

  @Test
  void describeShowsEveryExtensionOfTheName() {
    assertThat(plugins("describe", "ibm1").succeeded().out())
        .contains("ibm1 (aligner", "ibm1 (word-translations", "iterations", "default");
  }

  @Test
  void referencePageIsCurrent() throws IOException {
    assertThat(Files.readString(Program.ROOT.resolve("docs/plugin-reference.md")))
        .as("Run: ./phraselab plugins list --markdown > docs/plugin-reference.md")
        .isEqualTo(plugins("list", "--markdown").succeeded().out());
  }

  @Test
  void checkFailsWithAnExample() throws IOException {
    String sound = Files.readString(EXAMPLES.resolve("LengthGap.java"));
    Path broken =
        Files.writeString(
            folder.resolve("Broken.java"), sound.replace("-Math.abs", "0.0 / Math.abs"));
    Outcome outcome = plugins("check", broken);
    assertThat(outcome.exitCode()).isEqualTo(1);
    assertThat(outcome.out()).contains("FAILED", "NaN", "Example: 'ja' -> 'yes'");
  }

  @Test
  void checkAsksForRequiredSettings() {
    Outcome outcome = plugins("check", EXAMPLES.resolve("Stranded.java"));
    outcome.refused("Nothing was checked");
    assertThat(outcome.out()).contains("--set stranded.articles=VALUE");
  }

  @Test
  void newRefusesWhatWouldNotLoadAndOverwritesNothing() throws IOException {
    Path output = folder.resolve("project");
    plugins("new", "My_Idea", "--kind", "tuner", "--output", output).refused("lower-case");
    plugins("new", "hmm", "--kind", "aligner", "--output", output).refused("built-in aligner");
    plugins("new", "idea", "--kind", "alinger", "--output", output).refused("mean 'aligner'?");
    Path own = Files.writeString(Files.createDirectory(output).resolve("pom.xml"), "mine");
    plugins("new", "idea", "--kind", "tuner", "--output", output).refused("not empty");
    assertThat(own).hasContent("mine");
  }

  @Test
  void helpOfNewNamesEveryKind() {
    assertThat(plugins("new", "--help").out())
        .contains(Kind.all().stream().map(Kind::name).toList());
  }

  private Outcome plugins(Object... arguments) {
    return InProcess.run(
        java.util.stream.Stream.of(
                new Object[] {"plugins"}, arguments, new Object[] {"--workspace", folder})
            .flatMap(Arrays::stream)
            .toArray());
  }
}
