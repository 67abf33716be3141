package org.phraselab.plugins.commands.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.phraselab.api.InputException;
import org.phraselab.api.Scratch;

class ProgramTest {
  @TempDir Path folder;

  private String output(Map<String, Path> inputs, String... run) throws IOException {
    new Program(List.of(run), inputs, List.of(), Scratch.under(folder, 0))
        .run(Map.of(), folder.resolve("out"), folder.resolve("log"));
    return Files.readString(folder.resolve("out"));
  }

  @Test
  void aNameWithSpacesAndShellCharactersStaysOneName() throws IOException {
    Path odd = Files.writeString(folder.resolve("a b; echo $1 {text}"), "content\n");
    assertThat(output(Map.of("text", odd), "awk", "{print}", "{text}")).isEqualTo("content\n");
  }

  @Test
  void startsInAnEmptyFolderWithNothingToRead() throws IOException {
    assertThat(output(Map.of(), "sh", "-c", "ls -A; cat; echo end")).isEqualTo("end\n");
  }

  @Test
  void aFailureShowsTheLastLinesOfMuchStandardError() {
    assertThatThrownBy(() -> output(Map.of(), "sh", "-c", "seq 100000 >&2; exit 3"))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("exit code 3")
        .hasMessageContaining("ends with:\n  99991\n")
        .hasMessageEndingWith("\n  100000");
  }

  @Test
  void aMissingProgramIsTheUsersMistake() {
    assertThatThrownBy(() -> output(Map.of(), "./score.py"))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("Cannot run './score.py'")
        .hasMessageContaining("under inputs");
  }

  @Test
  void theVersionIsWhatTheProbePrintsOnBothStreams() throws IOException {
    List<String> probe = List.of("sh", "-c", "echo 3; echo 4 >&2");
    assertThat(new Program(List.of("true"), Map.of(), probe, Scratch.under(folder, 0)).version())
        .isEqualTo("3\n4\n");
  }
}
