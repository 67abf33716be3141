package org.phraselab.runtime.internal.lab.systems.moses;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.common.base.Splitter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.phraselab.runtime.InProcess;

/** Translations with their model scores. */
record Translated(List<String> lines, List<Double> scores) {
  /** By {@code translate} with these arguments, in a workspace under the folder. */
  static Translated byPhraselab(String input, Path folder, Object... arguments) throws IOException {
    Path scores = folder.resolve("scores");
    List<Object> call =
        new ArrayList<>(
            List.of("translate", "--workspace", folder.resolve("workspace"), "--scores", scores));
    call.addAll(List.of(arguments));
    List<String> lines = InProcess.pipe(input, call.toArray()).succeeded().lines();
    return new Translated(lines, Files.readAllLines(scores).stream().map(Double::valueOf).toList());
  }

  /** By the Moses2 under PEERS, with the folder's moses.ini. */
  static Translated byMoses2(String input, Path folder) throws IOException, InterruptedException {
    Path program = Path.of(System.getenv("PEERS"), "mosesdecoder/bin/moses2").toAbsolutePath();
    Path log = folder.resolve("log");
    Process moses =
        new ProcessBuilder(program.toString(), "-f", "moses.ini", "-n-best-list", "best", "1")
            .directory(folder.toFile())
            .redirectInput(Files.writeString(folder.resolve("input"), input).toFile())
            .redirectErrorStream(true)
            .redirectOutput(log.toFile())
            .start();
    assertThat(moses.waitFor()).as(Files.readString(log)).isZero();
    List<List<String>> rows = new ArrayList<>();
    for (String line : Files.readAllLines(folder.resolve("best"))) {
      List<String> row = Splitter.on("|||").trimResults().splitToList(line);
      if (Integer.parseInt(row.get(0)) == rows.size()) {
        rows.add(row);
      }
    }
    return new Translated(
        rows.stream().map(row -> row.get(1)).toList(),
        rows.stream().map(row -> Double.valueOf(row.get(3))).toList());
  }

  void assertScoresAs(Translated expected) {
    assertThat(scores).hasSameSizeAs(expected.scores).isNotEmpty();
    for (int i = 0; i < scores.size(); i++) {
      assertThat(scores.get(i))
          .as("'%s' against '%s'", lines.get(i), expected.lines.get(i))
          .isCloseTo(expected.scores.get(i), within(0.005));
    }
  }
}
