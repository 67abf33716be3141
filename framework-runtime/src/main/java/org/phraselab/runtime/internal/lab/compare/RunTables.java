package org.phraselab.runtime.internal.lab.compare;

import static java.util.stream.Collectors.joining;

import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.phraselab.runtime.internal.lab.compare.Table.Column;
import org.phraselab.runtime.internal.lab.records.PlainText;
import org.phraselab.runtime.internal.lab.records.Provenance;
import org.phraselab.runtime.internal.lab.records.Run;
import org.phraselab.runtime.internal.lab.records.StepRecord;
import org.phraselab.runtime.internal.lab.records.StoredRun;
import org.phraselab.runtime.internal.lab.records.TestResult;

/** Records as {@code runs} and {@code show} print them. */
public final class RunTables {
  private static final int MOST_WEIGHTS = 60;
  private static final Column TEXT = Column.text("");
  private static final Column NUMBER = Column.number("");

  private RunTables() {}

  /** A line for each run. */
  public static String list(List<StoredRun> runs) {
    List<Column> columns =
        List.of(
            Column.text("id"),
            Column.text("system"),
            Column.number("seed"),
            Column.text("started"),
            Column.text("scores"));
    return TerminalFormat.render(
        new Table("", columns, runs.stream().map(RunTables::line).toList()));
  }

  /** All about one run. */
  public static String describe(StoredRun stored) {
    Run run = stored.run();
    String tables =
        Stream.of(
                heading(stored),
                scores(stored),
                figures(stored),
                weights(run),
                steps(run),
                inputs(run.provenance()),
                code(run.provenance()))
            .filter(table -> !table.rows().isEmpty())
            .map(TerminalFormat::render)
            .collect(joining("\n"));
    String config =
        stored
            .configText()
            .lines()
            .map(line -> "  " + PlainText.oneLine(line) + "\n")
            .collect(joining());
    return tables + "\nConfig\n" + config;
  }

  private static List<String> line(StoredRun stored) {
    Run run = stored.run();
    List<String> scores = new ArrayList<>();
    for (TestResult test : stored.tests()) {
      scores.add(
          test.scores().stream()
              .map(score -> score.metric().name() + " " + Decimals.score(score.value()))
              .collect(joining(", ", test.name() + ": ", "")));
    }
    return List.of(
        stored.id(),
        run.systemName(),
        String.valueOf(run.seed()),
        started(run),
        String.join("; ", scores));
  }

  private static String started(Run run) {
    Instant started = Instant.ofEpochMilli(run.batch().startedMillis());
    return started.truncatedTo(ChronoUnit.SECONDS).toString();
  }

  private static Table heading(StoredRun stored) {
    Run run = stored.run();
    List<List<String>> rows = new ArrayList<>();
    rows.add(List.of("system", run.systemName()));
    rows.add(List.of("seed", String.valueOf(run.seed())));
    run.sweep().forEach((key, value) -> rows.add(List.of("sweep", key + " = " + value)));
    rows.add(List.of("started", started(run)));
    rows.add(List.of("record", stored.folder().toString()));
    stored
        .tests()
        .forEach(t -> rows.add(List.of("translations", stored.translationFile(t).toString())));
    run.provenance().versions().forEach((name, version) -> rows.add(List.of(name, version)));
    return new Table("Run " + stored.id(), List.of(TEXT, TEXT), rows);
  }

  private static Table scores(StoredRun stored) {
    List<List<String>> rows = new ArrayList<>();
    for (TestResult test : stored.tests()) {
      for (TestResult.Score score : test.scores()) {
        rows.add(
            List.of(
                test.name(),
                score.metric().name(),
                Decimals.score(score.value()),
                score.metric().signature()));
      }
    }
    return new Table("Scores", List.of(TEXT, TEXT, NUMBER, TEXT), rows);
  }

  private static Table figures(StoredRun stored) {
    List<List<String>> rows = new ArrayList<>();
    stored.figures().forEach((name, value) -> rows.add(List.of(name, Figures.text(name, value))));
    return new Table("Figures", List.of(TEXT, NUMBER), rows);
  }

  /** Of many weights, the dense ones and then the sparse ones that are farthest from 0. */
  private static Table weights(Run run) {
    List<Map.Entry<String, Double>> weights = new ArrayList<>(run.weights().entrySet());
    String title = "Weights";
    if (weights.size() > MOST_WEIGHTS) {
      weights.sort(
          Comparator.comparingDouble(
              weight ->
                  weight.getKey().contains(":")
                      ? -Math.abs(weight.getValue())
                      : Double.NEGATIVE_INFINITY));
      title +=
          " (%s of %s, with the largest sparse ones; --json prints all)"
              .formatted(MOST_WEIGHTS, weights.size());
    }
    return new Table(
        title,
        List.of(TEXT, NUMBER),
        weights.stream()
            .limit(MOST_WEIGHTS)
            .map(weight -> List.of(weight.getKey(), Decimals.fixed(weight.getValue(), 4)))
            .toList());
  }

  private static Table steps(Run run) {
    List<Column> columns =
        List.of(
            Column.text("step"),
            Column.number("seconds"),
            Column.number("MB"),
            Column.text("last run"));
    return new Table("Steps", columns, run.steps().stream().map(RunTables::step).toList());
  }

  private static List<String> step(StepRecord step) {
    return List.of(
        step.name(),
        Decimals.fixed(step.firstSeconds(), 2),
        Decimals.fixed(step.bytes() / Figures.MEGABYTE, 1),
        step.cached() ? "cached" : "computed");
  }

  private static Table inputs(Provenance provenance) {
    return new Table(
        "Inputs",
        List.of(TEXT, TEXT, TEXT),
        provenance.inputs().stream()
            .map(input -> List.of(input.key(), input.digest(), input.location()))
            .toList());
  }

  private static Table code(Provenance provenance) {
    return new Table(
        "Code",
        List.of(TEXT, TEXT, TEXT, TEXT),
        provenance.code().stream()
            .map(c -> List.of(c.name(), c.version(), c.digest(), String.join(", ", c.copies())))
            .toList());
  }
}
