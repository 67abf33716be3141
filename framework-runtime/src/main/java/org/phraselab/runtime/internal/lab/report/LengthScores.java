package org.phraselab.runtime.internal.lab.report;

import java.util.ArrayList;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import org.phraselab.runtime.internal.lab.compare.Comparison.Measure;
import org.phraselab.runtime.internal.lab.compare.Decimals;
import org.phraselab.runtime.internal.lab.compare.Result;
import org.phraselab.runtime.internal.lab.compare.Table;
import org.phraselab.runtime.internal.lab.compare.Table.Column;
import org.phraselab.runtime.internal.lab.report.Plot.Point;
import org.phraselab.runtime.internal.lab.report.Plot.Series;
import org.phraselab.runtime.internal.smt.decode.Segmentation;

/** Scores by the length of the source sentence, in the first system's tokens. */
record LengthScores(Plot plot, Grid table) {
  private static final int BANDS = 5;

  private record Band(String name, List<Integer> sentences) {}

  static LengthScores of(Measure measure) {
    List<Band> bands =
        bands(measure.results().get(0).system().first().segmentations(measure.test()));
    List<Series> series = measure.results().stream().map(result -> series(result, bands)).toList();
    String caption = measure.metric().name() + " on " + measure.test().name();
    Plot plot =
        Plot.of(
            caption,
            Axis.named("source words", bands.stream().map(Band::name).toList()),
            Axis.linear(measure.metric().name(), Plot.yValues(series)),
            series);
    return new LengthScores(plot, table(caption, bands, series));
  }

  /** Ranges of lengths, each with about a fifth of the sentences. */
  private static List<Band> bands(List<Segmentation> sentences) {
    SortedMap<Integer, List<Integer>> byLength = new TreeMap<>();
    for (int sentence = 0; sentence < sentences.size(); sentence++) {
      int length = sentences.get(sentence).source().size();
      byLength.computeIfAbsent(length, key -> new ArrayList<>()).add(sentence);
    }
    List<Band> bands = new ArrayList<>();
    List<Integer> members = new ArrayList<>();
    int shortest = 0;
    long seen = 0;
    for (var entry : byLength.entrySet()) {
      int length = entry.getKey();
      shortest = members.isEmpty() ? length : shortest;
      members.addAll(entry.getValue());
      seen += entry.getValue().size();
      if (seen * BANDS >= (bands.size() + 1L) * sentences.size()) {
        String name = shortest == length ? String.valueOf(length) : shortest + "-" + length;
        bands.add(new Band(name, List.copyOf(members)));
        members.clear();
      }
    }
    return bands;
  }

  private static Series series(Result result, List<Band> bands) {
    List<Point> points = new ArrayList<>();
    bands.forEach(
        band -> points.add(new Point(points.size(), result.sample().score(band.sentences()), "")));
    return new Series(result.system().label(), points);
  }

  private static Grid table(String caption, List<Band> bands, List<Series> series) {
    List<Column> columns = new ArrayList<>(List.of(Column.text("source words")));
    List<String> counts = new ArrayList<>(List.of("(sentences)"));
    for (Band band : bands) {
      columns.add(Column.number(band.name()));
      counts.add("(" + band.sentences().size() + ")");
    }
    List<List<String>> rows = new ArrayList<>(List.of(counts));
    for (Series one : series) {
      List<String> row = new ArrayList<>(List.of(one.name()));
      one.points().forEach(point -> row.add(Decimals.score(point.y())));
      rows.add(row);
    }
    return Grid.of(new Table(caption, columns, rows));
  }
}
