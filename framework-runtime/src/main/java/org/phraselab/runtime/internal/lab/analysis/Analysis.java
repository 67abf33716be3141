package org.phraselab.runtime.internal.lab.analysis;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.phraselab.runtime.internal.lab.compare.ComparedSystem;
import org.phraselab.runtime.internal.lab.compare.Comparison.Measure;
import org.phraselab.runtime.internal.lab.compare.Result;
import org.phraselab.runtime.internal.lab.records.StoredRun;
import org.phraselab.runtime.internal.lab.records.TestResult;

/**
 * One test set, taken apart. Words and n-grams are those of each system's lowest seed, against the
 * first reference. The scores of sentences are means over the seeds.
 *
 * @param measure its systems are those of the breakdowns and the n-grams, in that order
 * @param breakdowns by word frequency, by sentence length, then by each label
 * @param note says whose words were counted
 */
public record Analysis(
    Measure measure, List<Breakdown> breakdowns, List<NgramMatches.Ngram> ngrams, String note) {

  /** Analyses the test set of a measure, on which all its systems were tested. */
  public static Analysis of(Measure measure) throws IOException {
    TestResult test = measure.test();
    List<ComparedSystem> systems = measure.results().stream().map(Result::system).toList();
    StoredRun first = systems.get(0).first();
    List<String> references = first.references(test).get(0);
    Frequencies frequencies = frequencies(systems, references);
    List<List<String>> referenceWords = words(references);
    WordAccuracy accuracy = new WordAccuracy(frequencies.counts(), referenceWords);
    NgramMatches ngrams = new NgramMatches(referenceWords);
    Map<String, List<String>> labels = new TreeMap<>();
    for (ComparedSystem system : systems) {
      List<List<String>> translations = words(system.first().translations(test));
      accuracy.add(translations);
      ngrams.add(translations);
      Labels.of(system.first()).of(test.name()).forEach(labels::putIfAbsent);
    }
    SentenceBuckets buckets = new SentenceBuckets(measure);
    List<Breakdown> breakdowns = new ArrayList<>();
    breakdowns.add(accuracy.breakdown(frequencies.name()));
    breakdowns.add(buckets.byLength(first.sources(test)));
    labels.forEach((name, values) -> buckets.byLabel(name, values).ifPresent(breakdowns::add));
    breakdowns.removeIf(breakdown -> breakdown.buckets().isEmpty());
    return new Analysis(measure, breakdowns, ngrams.differing(), frequencies.note());
  }

  private record Frequencies(WordCounts counts, String name, String note) {}

  private static Frequencies frequencies(List<ComparedSystem> systems, List<String> references)
      throws IOException {
    for (ComparedSystem system : systems) {
      Optional<WordCounts> trained = WordCounts.of(system.first());
      if (trained.isPresent()) {
        return new Frequencies(
            trained.get(),
            "training frequency",
            "Frequencies are counted on the target side of the training text of %s. An unknown word is one that this text lacks%s."
                .formatted(
                    system.label(),
                    knowsAll(trained.get(), references) ? ", and the references have none" : ""));
      }
    }
    WordCounts counts = new WordCounts();
    references.forEach(line -> counts.add(line, 1));
    return new Frequencies(
        counts,
        "frequency in the references",
        "No record holds the word counts of a training text, so frequencies are counted in the references.");
  }

  private static boolean knowsAll(WordCounts counts, List<String> lines) {
    return lines.stream()
        .flatMap(line -> Words.of(line).stream())
        .allMatch(word -> counts.count(word) > 0);
  }

  private static List<List<String>> words(List<String> lines) {
    return lines.stream().map(Words::of).toList();
  }
}
