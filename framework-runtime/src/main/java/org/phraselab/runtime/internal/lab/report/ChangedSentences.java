package org.phraselab.runtime.internal.lab.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.phraselab.runtime.internal.lab.compare.Comparison;
import org.phraselab.runtime.internal.lab.compare.Comparison.Measure;
import org.phraselab.runtime.internal.lab.compare.Result;
import org.phraselab.runtime.internal.lab.records.Json;
import org.phraselab.runtime.internal.lab.records.StoredRun;
import org.phraselab.runtime.internal.lab.records.TestResult;
import org.phraselab.runtime.internal.smt.decode.Segmentation;

/**
 * The data of the sentence view for one test set: for each system, the sentences whose score moved
 * most from the first system's. Keeping no more than those keeps a large study's page small.
 */
final class ChangedSentences {
  static final int MOST_A_SYSTEM = 250;

  private final Measure measure;
  private final Outputs base;
  private final List<String> sources;
  private final List<List<String>> references;
  private final Map<Integer, Sentence> sentences = new TreeMap<>();

  record TestSet(
      String name,
      String metric,
      boolean higherIsBetter,
      int size,
      int firstSentences,
      String base,
      Map<Integer, Sentence> sentences,
      List<Changes> systems) {}

  record Sentence(String source, List<String> references, Output base) {}

  /** A system's most changed outputs, of {@code differing} that differ at all. */
  record Changes(String label, int differing, List<Output> outputs) {}

  /** A translation; its phrases are as in {@link Segmentation#toLine}. */
  record Output(int sentence, String text, double score, String phrases) {}

  private record Outputs(Result result, List<String> texts, List<Segmentation> phrases) {
    static Outputs of(Result result, TestResult test) {
      StoredRun run = result.system().first();
      return new Outputs(result, run.translations(test), run.segmentations(test));
    }

    double score(int sentence) {
      return Math.rint(100 * result.sample().sentenceScore(sentence)) / 100;
    }

    Output get(int sentence) {
      return new Output(
          sentence, texts.get(sentence), score(sentence), phrases.get(sentence).toLine());
    }
  }

  private ChangedSentences(Measure measure) {
    this.measure = measure;
    base = Outputs.of(measure.results().get(0), measure.test());
    StoredRun run = base.result().system().first();
    sources = run.sources(measure.test());
    references = run.references(measure.test());
  }

  /** JSON in which no text can end the script element that holds it. */
  static String json(Comparison comparison) {
    List<TestSet> sets =
        comparison.leadingMeasures().stream().map(m -> new ChangedSentences(m).collect()).toList();
    return Json.compact(sets).replace("<", "\\u003c").replace(">", "\\u003e");
  }

  private TestSet collect() {
    List<Changes> systems = new ArrayList<>();
    for (Result result : measure.results().subList(1, measure.results().size())) {
      systems.add(changes(Outputs.of(result, measure.test())));
    }
    // The first system can be read on its own, too.
    int first = Math.min(MOST_A_SYSTEM, sources.size());
    IntStream.range(0, first).forEach(this::include);
    return new TestSet(
        measure.test().name(),
        measure.metric().name(),
        measure.metric().higherIsBetter(),
        sources.size(),
        first,
        base.result().system().label(),
        sentences,
        systems);
  }

  private Changes changes(Outputs other) {
    double[] moved =
        IntStream.range(0, sources.size())
            .mapToDouble(sentence -> Math.abs(other.score(sentence) - base.score(sentence)))
            .toArray();
    List<Integer> differing =
        IntStream.range(0, sources.size())
            .filter(sentence -> !other.texts().get(sentence).equals(base.texts().get(sentence)))
            .boxed()
            .sorted(Comparator.comparingDouble(sentence -> -moved[sentence]))
            .toList();
    List<Integer> kept = differing.subList(0, Math.min(MOST_A_SYSTEM, differing.size()));
    kept.forEach(this::include);
    return new Changes(
        other.result().system().label(), differing.size(), kept.stream().map(other::get).toList());
  }

  private void include(int sentence) {
    sentences.computeIfAbsent(
        sentence,
        index ->
            new Sentence(
                sources.get(index),
                references.stream().map(file -> file.get(index)).toList(),
                base.get(index)));
  }
}
