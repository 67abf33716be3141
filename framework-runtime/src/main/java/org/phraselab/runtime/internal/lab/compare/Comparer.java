package org.phraselab.runtime.internal.lab.compare;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.phraselab.api.Workers;
import org.phraselab.runtime.internal.lab.compare.Comparison.Measure;
import org.phraselab.runtime.internal.lab.compare.Result.Difference;
import org.phraselab.runtime.internal.lab.records.MetricSpec;
import org.phraselab.runtime.internal.lab.records.TestResult;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Works out a {@link Comparison}. Its numbers do not depend on the number of threads. */
public final class Comparer {
  private static final Logger LOG = LoggerFactory.getLogger(Comparer.class);

  private final LoadedTypes types;
  private final Resampling resampling;
  private final Workers workers;

  /** Scores are comparable only under equal conditions. */
  private record Conditions(String data, int sentences, String signature) {}

  /** A comparer that takes the formulas of metrics from these types. */
  public Comparer(LoadedTypes types, Resampling resampling, Workers workers) {
    this.types = types;
    this.resampling = resampling;
    this.workers = workers;
  }

  /**
   * Compares each system with the first. A system with other test data or metric settings than the
   * first gets its scores and a note, but no difference.
   */
  public Comparison compare(List<ComparedSystem> systems, Selection selection) {
    List<Measure> measures = new ArrayList<>();
    Set<String> notes = new LinkedHashSet<>();
    for (String test : selection.testsOf(systems)) {
      for (String metric : selection.metricsOf(systems)) {
        measure(systems, test, metric, notes).ifPresent(measures::add);
      }
    }
    int comparisons =
        measures.stream()
            .flatMap(measure -> measure.results().stream())
            .flatMap(result -> result.difference().stream())
            .mapToInt(Difference::comparisons)
            .max()
            .orElse(0);
    if (!resampling.suffices(comparisons)) {
      String note =
          "With %s trials, none of %s comparisons can be significant after Holm's correction. Give --trials %s."
              .formatted(
                  resampling.trials(), comparisons, resampling.enoughFor(comparisons + 1).trials());
      LOG.warn("{}", note);
      notes.add(note);
    }
    return new Comparison(systems, measures, resampling, List.copyOf(notes), types);
  }

  private Optional<Measure> measure(
      List<ComparedSystem> systems, String test, String metric, Set<String> notes) {
    List<String> order = systems.stream().map(ComparedSystem::label).toList();
    List<Result> results = new ArrayList<>();
    for (List<ComparedSystem> group : byConditions(systems, test, metric)) {
      Samples source = new Samples(group, test, spec(group.get(0), test, metric).orElseThrow());
      boolean hasReference = group.get(0).label().equals(order.get(0));
      results.addAll(results(source, read(source, notes), hasReference));
      if (!hasReference) {
        notes.add(
            "Not compared with %s on '%s', for different test data or metric settings: %s. If only the tokenizer or the caser differs, give the metrics tokenize and lowercase settings."
                .formatted(
                    order.get(0),
                    test,
                    String.join(", ", group.stream().map(ComparedSystem::label).toList())));
      }
    }
    results.sort(Comparator.comparingInt(result -> order.indexOf(result.system().label())));
    return results.stream()
        .findFirst()
        .map(
            first -> new Measure(first.system().test(test).orElseThrow(), first.metric(), results));
  }

  private static List<List<ComparedSystem>> byConditions(
      List<ComparedSystem> systems, String test, String metric) {
    Map<Conditions, List<ComparedSystem>> groups = new LinkedHashMap<>();
    for (ComparedSystem system : systems) {
      Optional<MetricSpec> spec = spec(system, test, metric);
      if (spec.isPresent()) {
        TestResult result = system.test(test).orElseThrow();
        Conditions conditions =
            new Conditions(result.data(), result.sentences(), spec.get().signature());
        groups.computeIfAbsent(conditions, key -> new ArrayList<>()).add(system);
      }
    }
    return List.copyOf(groups.values());
  }

  private static Optional<MetricSpec> spec(ComparedSystem system, String test, String metric) {
    return system.test(test).flatMap(result -> result.score(metric)).map(TestResult.Score::metric);
  }

  private List<Sample> read(Samples source, Set<String> notes) {
    Optional<List<Sample>> exact = source.exact(types, workers);
    if (exact.isEmpty()) {
      notes.add(
          ("No loaded metric gives the recorded %s scores, so their intervals and p-values are a"
                  + " linear approximation from each sentence's recorded share.")
              .formatted(source.spec().name()));
    }
    return exact.orElseGet(source::approximate);
  }

  private List<Result> results(Samples source, List<Sample> samples, boolean hasReference) {
    List<List<Double>> scores =
        source.systems().stream()
            .map(system -> system.runs().stream().map(source::score).toList())
            .toList();
    double[][] replicates = new Bootstrap(resampling, workers).replicates(samples);
    List<Difference> differences =
        hasReference ? differences(source.systems(), samples, scores, replicates) : List.of();
    List<Result> results = new ArrayList<>();
    for (int index = 0; index < samples.size(); index++) {
      results.add(
          new Result(
              source.systems().get(index),
              source.spec(),
              samples.get(index),
              scores.get(index),
              Interval.of(replicates[index]),
              hasReference ? Optional.of(differences.get(index)) : Optional.empty()));
    }
    return results;
  }

  private List<Difference> differences(
      List<ComparedSystem> systems,
      List<Sample> samples,
      List<List<Double>> scores,
      double[][] replicates) {
    int[] originals = originals(systems, samples);
    int[] family =
        IntStream.range(1, samples.size()).filter(index -> originals[index] == index).toArray();
    double[] p = pValues(samples.get(0), Arrays.stream(family).mapToObj(samples::get).toList());
    double[] holm = Holm.correct(p);
    List<Difference> differences = new ArrayList<>(List.of(Difference.NONE));
    for (int index = 1; index < samples.size(); index++) {
      int place = Arrays.binarySearch(family, index);
      if (place < 0) {
        differences.add(differences.get(originals[index]));
        continue;
      }
      double[] paired = replicates[index].clone();
      for (int replicate = 0; replicate < paired.length; replicate++) {
        paired[replicate] -= replicates[0][replicate];
      }
      double delta = Result.mean(scores.get(index)) - Result.mean(scores.get(0));
      differences.add(
          new Difference(delta, Interval.of(paired), p[place], holm[place], family.length));
    }
    return differences;
  }

  /**
   * For each system, the first one with its config and its results. A sweep point that is the
   * baseline under another name is no further hypothesis, so Holm's correction must not count it.
   */
  private static int[] originals(List<ComparedSystem> systems, List<Sample> samples) {
    Map<Map<String, String>, List<Integer>> bySettings = new HashMap<>();
    int[] originals = new int[systems.size()];
    for (int index = 0; index < originals.length; index++) {
      List<Integer> alike =
          bySettings.computeIfAbsent(systems.get(index).settings(), key -> new ArrayList<>());
      Sample sample = samples.get(index);
      originals[index] =
          alike.stream()
              .filter(other -> agree(samples.get(other), sample))
              .findFirst()
              .orElse(index);
      alike.add(index);
    }
    return originals;
  }

  private static boolean agree(Sample one, Sample other) {
    return one.seeds().size() == other.seeds().size()
        && IntStream.range(0, one.seeds().size())
            .allMatch(
                seed ->
                    IntStream.range(0, one.sentences())
                        .allMatch(
                            line ->
                                Arrays.equals(
                                    one.seeds().get(seed).row(line),
                                    other.seeds().get(seed).row(line))));
  }

  private double[] pValues(Sample reference, List<Sample> others) {
    double[] p = new double[others.size()];
    if (!others.isEmpty()) {
      Randomization test = new Randomization(resampling, reference);
      workers.run(p.length, (index, worker) -> p[index] = test.p(others.get(index)));
    }
    return p;
  }
}
