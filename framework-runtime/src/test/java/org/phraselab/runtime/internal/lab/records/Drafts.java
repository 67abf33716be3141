package org.phraselab.runtime.internal.lab.records;

import com.google.common.base.Splitter;
import com.google.common.collect.ImmutableMap;
import com.google.errorprone.annotations.CanIgnoreReturnValue;
import com.typesafe.config.ConfigFactory;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.phraselab.api.Progress;
import org.phraselab.api.Workers;
import org.phraselab.api.metric.Metric;
import org.phraselab.runtime.internal.engine.extensions.Extensions;
import org.phraselab.runtime.internal.engine.extensions.Services;
import org.phraselab.runtime.internal.engine.text.TextReader;
import org.phraselab.runtime.internal.smt.decode.Segmentation;
import org.phraselab.runtime.internal.smt.decode.Segmentation.Segment;
import org.phraselab.runtime.internal.smt.evaluate.TestOutput;
import org.phraselab.runtime.internal.smt.plan.Figure;

/** Makes records of made-up runs, whose translations are references with some words spoilt. */
public final class Drafts {
  private static final Extensions INSTALLED = Extensions.installed();

  private final RecordStore store;
  private String experiment = "study";
  private String testName = "test";
  private long started = 1_000;
  private int position;
  private String config = "search { type = stack, size = 100 }";
  private List<String> references = sentences(120, 1);
  private Map<String, Metric> metrics = Map.of("bleu", installed("bleu"));
  private Map<String, Double> figures = Map.of();
  private Map<String, Path> attachments = Map.of();
  private Map<String, String> sweep = Map.of();

  public Drafts(Path workspace) {
    store = new RecordStore(workspace);
  }

  public static Services services() {
    return new Services(Workers.of(1), null, Progress.silent(), TextReader.standard());
  }

  public static Metric installed(String type) {
    return INSTALLED
        .configure(Metric.class, ConfigFactory.parseString("type = " + type).root(), "metric")
        .create(services());
  }

  public static List<String> sentences(int count, long seed) {
    Random random = new Random(seed);
    return IntStream.range(0, count)
        .mapToObj(
            line -> random.ints(4 + random.nextInt(20), 0, 500).mapToObj(w -> "w" + w).toList())
        .map(words -> String.join(" ", words))
        .toList();
  }

  @CanIgnoreReturnValue
  public Drafts experiment(String name) {
    experiment = name;
    return this;
  }

  /** What follows belongs to a later call of {@code run}. */
  @CanIgnoreReturnValue
  public Drafts later() {
    started += 60_000;
    position = 0;
    return this;
  }

  @CanIgnoreReturnValue
  public Drafts config(String hocon) {
    config = hocon;
    return this;
  }

  @CanIgnoreReturnValue
  public Drafts test(String name, List<String> lines) {
    testName = name;
    references = lines;
    return this;
  }

  @CanIgnoreReturnValue
  public Drafts metrics(Map<String, Metric> byType) {
    metrics = byType;
    return this;
  }

  @CanIgnoreReturnValue
  public Drafts figures(Map<String, Double> byName) {
    figures = byName;
    return this;
  }

  @CanIgnoreReturnValue
  public Drafts attachments(Map<String, Path> byName) {
    attachments = byName;
    return this;
  }

  @CanIgnoreReturnValue
  public Drafts sweep(Map<String, String> values) {
    sweep = values;
    return this;
  }

  /** Saves a run that gets this share of the words wrong; which ones depends on the seed. */
  @CanIgnoreReturnValue
  public StoredRun save(String variant, long seed, double errorRate) {
    Random random = new Random(seed);
    List<String> translations = references.stream().map(r -> spoil(r, errorRate, random)).toList();
    try {
      return store.save(
          new RunDraft(run(variant, seed), config, List.of(output(translations)), attachments),
          Files.createDirectories(store.root().resolveSibling("staging")));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private Run run(String variant, long seed) {
    List<String> copies = List.copyOf(attachments.keySet());
    return new Run(
        experiment,
        variant,
        seed,
        new Run.Batch(started, position++),
        sweep,
        new Provenance(
            List.of(new Provenance.Input("corpus.train.source", "/data/train.de", "ab".repeat(32))),
            List.of(new Provenance.Code("features", "1.0", "cd".repeat(32), copies)),
            Map.of("phraselab", "1.0")),
        ImmutableMap.of("lm", 0.5, "distance", 0.1 * seed),
        List.of(new Run.TuningPoint(1, 20), new Run.TuningPoint(2, 30.0 + seed)),
        figures,
        List.of(
            new StepRecord("align", "k1", "d1", 2_000_000, true, 0, 4),
            new StepRecord("decode test", "k2", "d2", 500_000, false, position, position)));
  }

  private TestOutput output(List<String> translations) {
    List<TestOutput.Scored> scored = new ArrayList<>();
    metrics.forEach(
        (type, metric) -> {
          List<double[]> statistics = new ArrayList<>();
          for (int line = 0; line < references.size(); line++) {
            Metric.Scorer scorer = metric.forReferences(List.of(references.get(line)));
            statistics.add(scorer.statistics(translations.get(line)));
          }
          scored.add(new TestOutput.Scored(type, "type = " + type, metric, statistics, false));
        });
    return new TestOutput(
        testName,
        references.stream().map(line -> "source of " + line).toList(),
        List.of(references),
        translations,
        translations.stream().map(Drafts::backwards).toList(),
        scored,
        Map.of(Figure.MODEL_SCORE, -12.5));
  }

  private static Segmentation backwards(String translation) {
    List<String> words =
        new ArrayList<>(Splitter.on(' ').omitEmptyStrings().splitToList(translation));
    List<Segment> segments = new ArrayList<>();
    for (int end = words.size(); end > 0; end--) {
      segments.add(new Segment(end - 1, end, words.get(words.size() - end)));
    }
    Collections.reverse(words);
    return new Segmentation(words, segments);
  }

  private static String spoil(String line, double errorRate, Random random) {
    List<String> words = new ArrayList<>(Splitter.on(' ').splitToList(line));
    words.replaceAll(word -> random.nextDouble() < errorRate ? "wrong" : word);
    return String.join(" ", words);
  }
}
