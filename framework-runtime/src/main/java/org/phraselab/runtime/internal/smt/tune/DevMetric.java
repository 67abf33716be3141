package org.phraselab.runtime.internal.smt.tune;

import com.google.common.primitives.Doubles;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.phraselab.api.Workers;
import org.phraselab.api.corpus.Sentence;
import org.phraselab.api.metric.BatchMetric;
import org.phraselab.api.metric.Metric;
import org.phraselab.runtime.internal.smt.decode.FinalText;
import org.phraselab.runtime.internal.smt.decode.Translation;
import org.phraselab.runtime.internal.smt.text.TextProcessor;
import org.phraselab.runtime.internal.smt.tune.TuningTask.DevSentence;

/**
 * The tuning metric on the dev set. It compares tokens; a {@link BatchMetric} compares final text.
 */
final class DevMetric {
  private final Metric metric;
  private final TextProcessor text;
  private final List<DevSentence> dev;
  private final Workers workers;

  DevMetric(Metric configured, TextProcessor text, List<DevSentence> dev, Workers workers) {
    this.metric = configured instanceof BatchMetric ? configured : configured.forTokenizedText();
    this.text = text;
    this.dev = dev;
    this.workers = workers;
  }

  Metric metric() {
    return metric;
  }

  /** The tokens after the inverses of the rewriters. */
  List<String> tokens(Sentence source, Translation translation) {
    return text.rewrites()
        ? text.restore(translation.from(source)).target().tokens()
        : translation.words();
  }

  /** What the metric sees of a translation. */
  String hypothesis(Sentence source, Translation translation) {
    return metric instanceof BatchMetric
        ? FinalText.of(text, source, translation)
        : String.join(" ", tokens(source, translation));
  }

  /** The statistics of one pass over the dev set. Only a batch metric makes the hypotheses wait. */
  final class Pass {
    private final List<List<String>> waiting =
        new ArrayList<>(Collections.nCopies(dev.size(), List.of()));
    private final double[][] packed = new double[dev.size()][];

    /**
     * Takes a sentence's translations with their {@link #tokens}. Threads may add different
     * sentences at once.
     */
    void add(
        int sentence, Sentence source, List<Translation> translations, List<List<String>> tokens) {
      if (metric instanceof BatchMetric) {
        waiting.set(sentence, translations.stream().map(each -> hypothesis(source, each)).toList());
      } else {
        pack(
            sentence,
            new CheckedMetric(metric)
                .statisticsOfTokens(sentence, tokens, references(dev.get(sentence))));
      }
    }

    /** For each sentence, the statistics of its hypotheses in turn. */
    double[][] finish() {
      if (metric instanceof BatchMetric) {
        List<List<double[]>> lists = statistics(waiting);
        IntStream.range(0, packed.length).forEach(sentence -> pack(sentence, lists.get(sentence)));
      }
      return packed;
    }

    private void pack(int sentence, List<double[]> rows) {
      packed[sentence] = Doubles.concat(rows.toArray(double[][]::new));
    }
  }

  /** The statistics of each dev sentence's hypotheses. */
  List<List<double[]>> statistics(List<List<String>> hypotheses) {
    return new CheckedMetric(metric)
        .statisticsOfLists(
            dev.stream().map(DevSentence::source).toList(),
            hypotheses,
            dev.stream().map(this::references).toList(),
            workers);
  }

  private List<String> references(DevSentence sentence) {
    return metric instanceof BatchMetric
        ? sentence.lines()
        : sentence.references().stream().map(tokens -> String.join(" ", tokens)).toList();
  }

  double score(List<double[]> sentences) {
    return new CheckedMetric(metric).score(sentences);
  }
}
