package org.phraselab.runtime.internal.lab.study;

import com.typesafe.config.Config;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.phraselab.api.InputException;
import org.phraselab.api.corpus.Sentence;
import org.phraselab.api.metric.Metric;
import org.phraselab.runtime.internal.engine.extensions.Services;
import org.phraselab.runtime.internal.formats.corpus.ScoredText;
import org.phraselab.runtime.internal.lab.analysis.Labels;
import org.phraselab.runtime.internal.lab.records.MetricSpec;
import org.phraselab.runtime.internal.lab.records.SealedConfig;
import org.phraselab.runtime.internal.lab.records.StoredRun;
import org.phraselab.runtime.internal.lab.records.TestResult;
import org.phraselab.runtime.internal.smt.evaluate.Mismatches;
import org.phraselab.runtime.internal.smt.evaluate.Statistics;
import org.phraselab.runtime.internal.smt.evaluate.TestOutput;
import org.phraselab.runtime.internal.smt.tune.CheckedMetric;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Scores other translations of a record's test set exactly as the record's own were scored. */
final class RecordedMetrics {
  private static final Logger LOG = LoggerFactory.getLogger(RecordedMetrics.class);

  private final StoredRun record;
  private final TestResult test;
  private final Services services;
  private final List<Sentence> sources;
  private final List<List<String>> references;

  /**
   * One way in which a run may have applied a metric.
   *
   * @param lowercased whether its caser put the translations and the references in lower case
   */
  private record Reading(Metric metric, boolean lowercased) {}

  RecordedMetrics(StoredRun record, TestResult test, Services services) throws IOException {
    this.record = record;
    this.test = test;
    this.services = services;
    this.sources = sources(record, test);
    this.references = record.references(test);
  }

  /**
   * Scores translations with each of the record's metrics, which the function makes from its block.
   */
  ScoredSet score(List<String> translations, Function<Config, Metric> metrics) {
    List<TestOutput.Scored> scored = new ArrayList<>();
    Set<String> notices = new LinkedHashSet<>();
    for (TestResult.Score score : test.scores()) {
      MetricSpec spec = score.metric();
      Reading reading =
          reading(
              spec, metrics.apply(SealedConfig.parse(spec.config(), "the metric " + spec.name())));
      ScoredText text = text(translations, reading);
      notices.addAll(
          Mismatches.between(
              text.translations(), text.referenceLines(), List.of(reading.metric())));
      scored.add(
          new TestOutput.Scored(
              spec.name(),
              spec.config(),
              reading.metric(),
              statistics(text, reading),
              reading.lowercased()));
    }
    notices.forEach(LOG::warn);
    return new ScoredSet(sources, new ScoredText(translations, references), scored);
  }

  /** The signature mostly tells. Where it does not, the recorded statistics do. */
  private Reading reading(MetricSpec spec, Metric configured) {
    List<String> own = record.translations(test);
    List<String> referenceLines = references.stream().flatMap(List::stream).toList();
    boolean mayBeLowercased =
        own.equals(lower(own)) && !referenceLines.equals(lower(referenceLines));
    Set<Reading> readings = new LinkedHashSet<>();
    for (Metric metric : List.of(configured, configured.forTokenizedText())) {
      for (Metric fitted : List.of(metric.forCorpus(referenceLines, notice -> {}), metric)) {
        String signature = fitted.signature(references.size());
        if (signature.equals(spec.signature())) {
          readings.add(new Reading(fitted, false));
        }
        if (mayBeLowercased
            && signature.replace("case:mixed", "case:lc").equals(spec.signature())) {
          readings.add(new Reading(fitted, true));
        }
      }
    }
    return readings.stream()
        .filter(reading -> readings.size() == 1 || reproduces(reading, spec, own))
        .findFirst()
        .orElseThrow(
            () ->
                new InputException(
                    "The metric %s no longer scores as it did for %s (%s). Run its experiment again, and import then."
                        .formatted(spec.name(), record.id(), spec.signature())));
  }

  private boolean reproduces(Reading reading, MetricSpec spec, List<String> own) {
    Statistics recorded = record.statistics(test, spec.name());
    List<double[]> rows = statistics(text(own, reading), reading);
    return IntStream.range(0, rows.size())
        .allMatch(line -> Arrays.equals(rows.get(line), recorded.row(line)));
  }

  private ScoredText text(List<String> translations, Reading reading) {
    return reading.lowercased()
        ? new ScoredText(
            lower(translations), references.stream().map(RecordedMetrics::lower).toList())
        : new ScoredText(translations, references);
  }

  private List<double[]> statistics(ScoredText text, Reading reading) {
    return new CheckedMetric(reading.metric())
        .statistics(sources, text.translations(), text.referencesBySentence(), services.workers());
  }

  private static List<Sentence> sources(StoredRun record, TestResult test) throws IOException {
    List<Sentence> sources = new ArrayList<>();
    Map<String, List<String>> labels = Labels.of(record).of(test.name());
    for (String line : record.sources(test)) {
      Sentence sentence = Sentence.of(line).withNumber(sources.size());
      for (Map.Entry<String, List<String>> label : labels.entrySet()) {
        sentence = sentence.withLabel(label.getKey(), label.getValue().get(sources.size()));
      }
      sources.add(sentence);
    }
    return sources;
  }

  private static List<String> lower(List<String> lines) {
    return lines.stream().map(line -> line.toLowerCase(Locale.ROOT)).toList();
  }
}
