package org.phraselab.runtime.internal.lab.study;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.phraselab.api.corpus.Sentence;
import org.phraselab.runtime.internal.formats.corpus.ScoredText;
import org.phraselab.runtime.internal.smt.decode.Segmentation;
import org.phraselab.runtime.internal.smt.evaluate.TestOutput;

/**
 * Another system's translations of one test set, with their statistics.
 *
 * @param sources with their labels
 */
public record ScoredSet(List<Sentence> sources, ScoredText text, List<TestOutput.Scored> metrics) {
  /** The same, with one more label: a value for each sentence. */
  public ScoredSet withLabel(String name, List<String> values) {
    return new ScoredSet(
        IntStream.range(0, sources.size())
            .mapToObj(line -> sources.get(line).withLabel(name, values.get(line)))
            .toList(),
        text,
        metrics);
  }

  TestOutput output(String test) {
    return new TestOutput(
        test,
        sources.stream().map(Sentence::text).toList(),
        text.references(),
        text.translations(),
        Collections.nCopies(sources.size(), new Segmentation(List.of(), List.of())),
        metrics,
        Map.of());
  }
}
