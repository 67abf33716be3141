package org.phraselab.runtime.internal.lab.report;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import com.github.mustachejava.DefaultMustacheFactory;
import com.google.common.hash.Hashing;
import com.google.common.io.Resources;
import java.io.IOException;
import java.io.StringWriter;
import java.util.Base64;
import java.util.List;
import org.phraselab.runtime.internal.lab.compare.ComparedSystem;
import org.phraselab.runtime.internal.lab.compare.Comparison;
import org.phraselab.runtime.internal.lab.compare.Comparison.Measure;
import org.phraselab.runtime.internal.lab.compare.Table;
import org.phraselab.runtime.internal.lab.compare.Table.Column;
import org.phraselab.runtime.internal.lab.compare.Tables;
import org.phraselab.runtime.internal.lab.records.StoredRun;

/** Puts the page together. */
public final class Report {
  private static final String RESOURCES = "org/phraselab/runtime/internal/lab/report";

  private Report() {}

  record Page(
      String title,
      String summary,
      List<Scores> scores,
      List<Grid> details,
      List<String> notes,
      List<Plot> qualityAndTime,
      List<Plot> tuning,
      List<Grid> weights,
      StepTimes times,
      List<LengthScores> lengths,
      String sentences,
      Grid runs,
      List<String> signatures,
      Assets assets) {}

  record Scores(Grid table, List<DifferenceChart> differences) {}

  record Assets(String style, String script, String scriptDigest) {}

  /** The page for a comparison, with these further figures. The same records give the same page. */
  public static String html(Comparison comparison, List<String> figures) throws IOException {
    StringWriter html = new StringWriter();
    new DefaultMustacheFactory(RESOURCES)
        .compile("report.mustache")
        .execute(html, page(comparison, new Tables(comparison, figures)));
    return html.toString();
  }

  private static Page page(Comparison comparison, Tables tables) throws IOException {
    List<ComparedSystem> systems = comparison.systems();
    List<Measure> leading = comparison.leadingMeasures();
    return new Page(
        systems.stream().map(s -> s.first().run().experiment()).distinct().collect(joining(", ")),
        summary(comparison),
        comparison.measures().stream()
            .map(m -> new Scores(Grid.of(tables.scores(m)), DifferenceChart.of(comparison, m)))
            .toList(),
        tables.details().stream().map(Grid::of).toList(),
        tables.notes(),
        leading.stream().limit(1).flatMap(measure -> QualityAndTime.of(measure).stream()).toList(),
        TuningCurves.of(systems),
        WeightTables.of(systems),
        StepTimes.of(systems),
        leading.stream().map(LengthScores::of).toList(),
        ChangedSentences.json(comparison),
        runs(systems),
        tables.signatures(),
        assets());
  }

  private static String summary(Comparison comparison) {
    int systems = comparison.systems().size();
    int runs = comparison.systems().stream().mapToInt(system -> system.runs().size()).sum();
    String ofRuns = runs + (runs == 1 ? " run" : " runs");
    return systems == 1
        ? "One system, " + ofRuns + "."
        : systems
            + " systems, "
            + ofRuns
            + ", compared with "
            + comparison.reference().label()
            + ".";
  }

  private static Grid runs(List<ComparedSystem> systems) {
    List<List<String>> rows =
        systems.stream()
            .map(
                system ->
                    List.of(
                        system.label(),
                        system.runs().stream().map(Report::idAndSeed).collect(joining(", "))))
            .toList();
    return Grid.of(new Table("", List.of(Column.text("system"), Column.text("runs")), rows));
  }

  private static String idAndSeed(StoredRun stored) {
    return stored.id() + " (seed " + stored.run().seed() + ")";
  }

  // The page's policy lets only the script with this digest run, and nothing be fetched.
  private static Assets assets() throws IOException {
    String script = resource("sentences.js");
    byte[] digest = Hashing.sha256().hashString(script, UTF_8).asBytes();
    return new Assets(resource("report.css"), script, Base64.getEncoder().encodeToString(digest));
  }

  private static String resource(String name) throws IOException {
    return Resources.toString(Resources.getResource(Report.class, name), UTF_8).replace("\r", "");
  }
}
