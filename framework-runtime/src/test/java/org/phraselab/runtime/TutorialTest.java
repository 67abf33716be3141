package org.phraselab.runtime;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.base.Splitter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Follows a page as a reader does: saves its files, runs the commands of its {@code console}
 * blocks, and expects the output that they show. There, a line {@code ...} stands for any lines.
 */
class TutorialTest {
  private static final String PROGRAM = "./phraselab";
  private static final Pattern SAVE = Pattern.compile("Save\\s+this\\s+as\\s+`([^`]+)`");
  private static final Pattern ECHO = Pattern.compile("echo \"(.*)\" \\| (.*)");
  private static final Pattern FILE = Pattern.compile("[\\w/-]+\\.(conf|java|html)");

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(strings = {"README.md", "docs/first-feature.md"})
  void commandsPrintWhatThePageShows(String page) throws IOException {
    Files.createSymbolicLink(folder.resolve("experiments"), Program.ROOT.resolve("experiments"));
    for (ManualPage.Block block : ManualPage.named(page).blocks()) {
      Matcher file = SAVE.matcher(block.introduction());
      if (block.language().equals("console")) {
        Splitter.onPattern("(?m)^\\$ ")
            .omitEmptyStrings()
            .split(block.text())
            .forEach(this::follow);
      } else if (file.find()) {
        Files.writeString(folder.resolve(file.group(1)), block.text());
      }
    }
    assertThat(folder).isDirectoryContaining("glob:**.html");
  }

  /** A command, with the output that is shown under it. */
  private void follow(String transcript) {
    List<String> lines = transcript.lines().toList();
    String printed = run(lines.get(0)).succeeded().out();
    StringBuilder shown = new StringBuilder();
    for (String line : lines.subList(1, lines.size())) {
      shown.append(line.equals("...") ? "(?s:.*)" : Pattern.quote(line + "\n"));
    }
    assertThat(printed).as(lines.get(0)).matches(shown.toString());
  }

  /** Phraselab runs in this JVM to save time, so it must be told where the reader's files are. */
  private Outcome run(String command) {
    if (!command.contains(PROGRAM)) {
      return Program.in(folder).launchedBy(Path.of("/bin/sh")).run("-c", command);
    }
    Matcher echo = ECHO.matcher(command);
    boolean piped = echo.matches();
    List<String> words = ManualPage.shellWords(piped ? echo.group(2) : command);
    assertThat(words).startsWith(PROGRAM);
    List<Object> arguments = new ArrayList<>();
    for (String word : words.subList(1, words.size())) {
      arguments.add(FILE.matcher(word).matches() ? folder.resolve(word) : word);
    }
    arguments.addAll(List.of("--workspace", folder.resolve("workspace")));
    return InProcess.pipe(piped ? echo.group(1) + "\n" : "", arguments.toArray());
  }
}
