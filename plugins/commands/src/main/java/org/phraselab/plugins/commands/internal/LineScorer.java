package org.phraselab.plugins.commands.internal;

import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.phraselab.api.corpus.Tokens;

/** A program that reads lines of tab-separated text, and writes a line of numbers for each. */
final class LineScorer implements AutoCloseable {
  static final String STREAM_DOC =
      "Whether one process stays alive and answers line by line. Otherwise each batch starts a"
          + " process, which may answer at the end of its input.";
  static final String PATIENCE_DOC =
      "With stream, the seconds that the program may neither answer nor compute.";

  private static final Pattern NUMBER =
      Pattern.compile("[-+]?(\\d++\\.?\\d*+|\\.\\d++)([eE][-+]?\\d++)?");

  /** Tabs, and whatever some language takes for the end of a line. */
  private static final Pattern BREAK = Pattern.compile("[\\t\\v\\x1c-\\x1e]");

  private static final int LONGEST_QUOTE = 80;

  private final Program program;
  private final boolean stream;
  private final Duration patience;
  private @Nullable Dialogue alive;

  LineScorer(Program program, boolean stream, double patienceSeconds) {
    this.program = program;
    this.stream = stream;
    this.patience = Duration.ofMillis(Math.round(1000 * patienceSeconds));
  }

  /** The line with these columns. */
  static String line(String... columns) {
    return Arrays.stream(columns)
        .map(column -> BREAK.matcher(column).replaceAll(" "))
        .collect(Collectors.joining("\t"));
  }

  /** The numbers for each line; as many for each. */
  List<double[]> score(List<String> lines) throws IOException {
    if (lines.isEmpty()) {
      return List.of();
    } else if (stream) {
      return scoreInStream(lines);
    }
    try (Dialogue dialogue = new Dialogue(program.start())) {
      return numbers(dialogue.askAndEnd(lines), dialogue);
    }
  }

  private synchronized List<double[]> scoreInStream(List<String> lines) throws IOException {
    Dialogue dialogue = alive == null ? new Dialogue(program.start()) : alive;
    alive = null;
    try {
      List<double[]> numbers = numbers(dialogue.ask(lines, patience), dialogue);
      alive = dialogue;
      return numbers;
    } finally {
      if (alive == null) {
        dialogue.close();
      }
    }
  }

  private static List<double[]> numbers(List<String> answers, Dialogue dialogue)
      throws IOException {
    List<double[]> rows = new ArrayList<>();
    for (String answer : answers) {
      double[] row = Tokens.split(answer).stream().mapToDouble(LineScorer::number).toArray();
      String expected = "";
      if (row.length == 0 || !Arrays.stream(row).allMatch(Double::isFinite)) {
        expected = "finite numbers such as -1.5, with spaces between them";
      } else if (!rows.isEmpty() && row.length != rows.get(0).length) {
        expected = rows.get(0).length + " number(s), as on its first line";
      }
      if (!expected.isEmpty()) {
        throw dialogue.failure(
            "answered line %s with '%s'. Expected %s."
                .formatted(rows.size() + 1, quoted(answer), expected));
      }
      rows.add(row);
    }
    return rows;
  }

  private static double number(String word) {
    return NUMBER.matcher(word).matches() ? Double.parseDouble(word) : Double.NaN;
  }

  private static String quoted(String answer) {
    String start =
        answer.length() > LONGEST_QUOTE ? answer.substring(0, LONGEST_QUOTE) + "..." : answer;
    return start.replaceAll("\\p{Cc}", " ");
  }

  @Override
  public synchronized void close() {
    if (alive != null) {
      alive.end();
      alive.close();
      alive = null;
    }
  }
}
