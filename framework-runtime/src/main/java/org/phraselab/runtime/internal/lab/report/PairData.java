package org.phraselab.runtime.internal.lab.report;

import com.google.common.base.Splitter;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.phraselab.runtime.internal.lab.analysis.Analysis;
import org.phraselab.runtime.internal.lab.analysis.Breakdown;
import org.phraselab.runtime.internal.lab.analysis.NgramMatches;
import org.phraselab.runtime.internal.lab.compare.Comparison.Measure;
import org.phraselab.runtime.internal.lab.compare.Result;
import org.phraselab.runtime.internal.lab.records.Json;
import org.phraselab.runtime.internal.lab.records.StoredRun;
import org.phraselab.runtime.internal.lab.records.TestResult;
import org.phraselab.runtime.internal.smt.decode.Segmentation;

/**
 * All that the page's script needs to set any two systems side by side on one test set.
 *
 * <p>Systems mostly share their words and phrases, and often whole translations. So each sentence
 * lists its distinct pieces and outputs once, and refers to them by a code of one character.
 */
record PairData(
    String name,
    String metric,
    boolean higherIsBetter,
    List<Entry> systems,
    List<Breakdown> breakdowns,
    List<NgramMatches.Ngram> ngrams,
    List<Line> sentences) {

  /** The first codes are the ASCII characters from here on; {@code data.js} reads them. */
  private static final int FIRST_CODE = '?';

  private static final int ASCII_CODES = 64;
  private static final int LATER_CODES = 0x100;

  record Entry(String label, String signature) {}

  /**
   * One sentence of the test set.
   *
   * @param outputs each as its words' codes, the codes of the fields of {@link
   *     Segmentation#toLine}, and its score
   * @param chosen for each system, the code of its output
   */
  record Line(
      String source,
      List<String> references,
      Set<String> pieces,
      Set<List<Object>> outputs,
      String chosen) {}

  /** JSON in which no text can end the script element that holds it. */
  static String json(List<Analysis> analyses) {
    return Json.compact(analyses.stream().map(PairData::of).toList())
        .replace("<", "\\u003c")
        .replace(">", "\\u003e");
  }

  private static PairData of(Analysis analysis) {
    Measure measure = analysis.measure();
    TestResult test = measure.test();
    List<Codes> codes = Stream.generate(Codes::new).limit(test.sentences()).toList();
    for (Result result : measure.results()) {
      StoredRun run = result.system().first();
      List<String> texts = run.translations(test);
      List<Segmentation> phrases = run.segmentations(test);
      for (int line = 0; line < texts.size(); line++) {
        double score = Math.rint(100 * result.sample().sentenceScore(line)) / 100;
        codes.get(line).add(texts.get(line), phrases.get(line).toLine(), score);
      }
    }
    StoredRun first = measure.results().get(0).system().first();
    List<String> sources = first.sources(test);
    List<List<String>> references = first.references(test);
    return new PairData(
        test.name(),
        measure.metric().name(),
        measure.metric().higherIsBetter(),
        measure.results().stream()
            .map(r -> new Entry(r.system().label(), r.metric().signature()))
            .toList(),
        analysis.breakdowns(),
        analysis.ngrams(),
        IntStream.range(0, sources.size())
            .mapToObj(
                line ->
                    codes
                        .get(line)
                        .finish(
                            sources.get(line),
                            references.stream().map(file -> file.get(line)).toList()))
            .toList());
  }

  private static final class Codes {
    private final Map<String, Integer> pieces = new LinkedHashMap<>();
    private final Map<List<Object>, Integer> outputs = new LinkedHashMap<>();
    private final StringBuilder chosen = new StringBuilder();

    void add(String text, String phrases, double score) {
      chosen.append(code(outputs, List.of(coded(text, ' '), coded(phrases, '\t'), score)));
    }

    Line finish(String source, List<String> references) {
      return new Line(source, references, pieces.keySet(), outputs.keySet(), chosen.toString());
    }

    private String coded(String text, char separator) {
      StringBuilder coded = new StringBuilder();
      Splitter.on(separator).split(text).forEach(piece -> coded.append(code(pieces, piece)));
      return coded.toString();
    }

    private static <T> char code(Map<T, Integer> known, T item) {
      int number = known.computeIfAbsent(item, key -> known.size());
      return (char) (number + (number < ASCII_CODES ? FIRST_CODE : LATER_CODES));
    }
  }
}
