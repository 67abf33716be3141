package org.phraselab.runtime.internal.lab.report;

import static java.util.stream.Collectors.joining;

import com.google.common.base.Ascii;
import com.google.common.base.CharMatcher;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.phraselab.runtime.internal.lab.analysis.Analysis;
import org.phraselab.runtime.internal.lab.compare.ComparedSystem;
import org.phraselab.runtime.internal.lab.compare.Comparison;
import org.phraselab.runtime.internal.lab.compare.Comparison.Measure;
import org.phraselab.runtime.internal.lab.compare.Table;
import org.phraselab.runtime.internal.lab.compare.Table.Column;
import org.phraselab.runtime.internal.lab.compare.Tables;
import org.phraselab.runtime.internal.lab.page.Drawing;
import org.phraselab.runtime.internal.lab.page.Grid;
import org.phraselab.runtime.internal.lab.page.Page;
import org.phraselab.runtime.internal.lab.records.StoredRun;
import org.phraselab.runtime.internal.smt.plan.Figure;

/** A comparison as a page and as plots. The same records give the same bytes. */
public final class Report {
  private static final Page PAGE =
      new Page(
          "report/report.mustache",
          List.of("report/report.css"),
          List.of(
              "report/text.js",
              "report/data.js",
              "report/pair.js",
              "report/sentences.js",
              "report/choice.js"));

  /** The columns of scores that come first, so that a phone shows them. */
  private static final List<String> LEADING = List.of("system", "mean", "delta", "p", "p (Holm)");

  private static final int LONGEST_FILE_NAME = 100;

  private final Content content;

  record Content(
      String title,
      String summary,
      List<Scores> scores,
      List<Grid> details,
      List<String> notes,
      List<Drawing> sweeps,
      List<String> analysisNotes,
      List<BreakdownView> breakdowns,
      List<Drawing> tuning,
      List<Drawing> training,
      List<Grid> weights,
      List<Drawing> qualityAndTime,
      List<StepTimes> times,
      List<Grid> runs,
      List<String> signatures,
      String pairs) {}

  record Scores(List<Grid> table, List<Drawing> differences) {}

  /** Works out the report of a comparison, with these further figures. */
  public Report(Comparison comparison, List<String> figures) throws IOException {
    Tables tables = new Tables(comparison, withWordOrder(comparison, figures));
    List<ComparedSystem> systems = comparison.systems();
    List<ComparedSystem> own = systems.stream().filter(system -> !system.isImported()).toList();
    List<Measure> leading = comparison.leadingMeasures();
    List<Analysis> analyses = new ArrayList<>();
    List<BreakdownView> breakdowns = new ArrayList<>();
    for (Measure measure : leading) {
      Analysis analysis = Analysis.of(measure);
      analyses.add(analysis);
      analysis.breakdowns().forEach(each -> breakdowns.add(BreakdownView.of(each, measure)));
    }
    content =
        new Content(
            systems.stream()
                .map(s -> s.first().run().experiment())
                .distinct()
                .collect(joining(", ")),
            summary(comparison),
            comparison.measures().stream()
                .map(
                    m ->
                        new Scores(
                            Grid.of(forPhones(tables.scores(m))),
                            DifferenceChart.of(comparison, m).stream().toList()))
                .toList(),
            tables.details().stream().flatMap(table -> Grid.of(table).stream()).toList(),
            tables.notes(),
            comparison.measures().stream().flatMap(m -> SweepPlots.of(m).stream()).toList(),
            analyses.stream().map(Analysis::note).distinct().toList(),
            breakdowns,
            TuningCurves.of(own, comparison.types()),
            TrainingCurves.of(own),
            WeightTables.of(own, comparison.types()),
            leading.stream().limit(1).flatMap(m -> QualityAndTime.of(m).stream()).toList(),
            StepTimes.of(own).stream().toList(),
            runs(systems),
            tables.signatures(),
            PairData.json(analyses));
  }

  private static List<String> withWordOrder(Comparison comparison, List<String> figures) {
    Stream<String> recorded =
        Stream.of(Figure.DISTORTION_LIMIT, Figure.FORBIDDEN_ORDER)
            .filter(
                name ->
                    comparison.systems().stream()
                        .anyMatch(system -> system.first().figures().containsKey(name)));
    return Stream.concat(figures.stream(), recorded).distinct().toList();
  }

  /** The page. */
  public String html() throws IOException {
    return PAGE.html(content.title() + " - Phraselab report", content);
  }

  /** Each plot of the page as an SVG file, by a name that is made from its caption. */
  public Map<String, String> plots() {
    Map<String, String> files = new LinkedHashMap<>();
    Stream.of(
            content.scores().stream().flatMap(scores -> scores.differences().stream()),
            content.sweeps().stream(),
            content.breakdowns().stream().map(BreakdownView::plot),
            content.tuning().stream(),
            content.training().stream(),
            content.qualityAndTime().stream(),
            content.times().stream().map(StepTimes::chart))
        .flatMap(drawings -> drawings)
        .forEachOrdered(drawing -> files.put(fileName(drawing, files.keySet()), drawing.file()));
    return files;
  }

  private static String fileName(Drawing drawing, Set<String> taken) {
    String words = Ascii.toLowerCase(drawing.caption()).replaceFirst(", with 95% .*", "");
    String stem =
        CharMatcher.is('-')
            .trimFrom(Ascii.truncate(words.replaceAll("[^a-z0-9]+", "-"), LONGEST_FILE_NAME, ""));
    String name = stem + ".svg";
    for (int number = 2; taken.contains(name); number++) {
      name = stem + "-" + number + ".svg";
    }
    return name;
  }

  private static Table forPhones(Table table) {
    List<Integer> order =
        IntStream.range(0, table.columns().size())
            .boxed()
            .sorted(Comparator.comparing(column -> !LEADING.contains(table.headings().get(column))))
            .toList();
    return new Table(
        table.title(),
        order.stream().map(table.columns()::get).toList(),
        table.rows().stream().map(row -> order.stream().map(row::get).toList()).toList());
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

  private static List<Grid> runs(List<ComparedSystem> systems) {
    List<List<String>> rows =
        systems.stream()
            .map(
                system ->
                    List.of(
                        system.label(),
                        system.isImported()
                            ? system.first().id() + " (imported)"
                            : system.runs().stream().map(Report::idAndSeed).collect(joining(", "))))
            .toList();
    return Grid.of(new Table("", List.of(Column.text("system"), Column.text("runs")), rows));
  }

  private static String idAndSeed(StoredRun stored) {
    return stored.id() + " (seed " + stored.run().seed() + ")";
  }
}
