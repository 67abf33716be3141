package org.phraselab.runtime.internal.smt.evaluate;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.phraselab.api.corpus.Links;
import org.phraselab.api.corpus.Sentence;
import org.phraselab.api.corpus.Translated;
import org.phraselab.api.metric.Metric;
import org.phraselab.runtime.internal.engine.extensions.Configured;
import org.phraselab.runtime.internal.engine.extensions.Services;
import org.phraselab.runtime.internal.engine.graph.Input;
import org.phraselab.runtime.internal.engine.graph.PlannedBlock;
import org.phraselab.runtime.internal.formats.corpus.HeldOutText;
import org.phraselab.runtime.internal.formats.corpus.Side;
import org.phraselab.runtime.internal.smt.decode.CheckedRescorer;
import org.phraselab.runtime.internal.smt.decode.FinalText;
import org.phraselab.runtime.internal.smt.decode.HeldOutLists;
import org.phraselab.runtime.internal.smt.decode.Rescoring;
import org.phraselab.runtime.internal.smt.decode.SystemPlan;
import org.phraselab.runtime.internal.smt.decode.Weights;
import org.phraselab.runtime.internal.smt.plan.CountStep;
import org.phraselab.runtime.internal.smt.text.HeldOut;
import org.phraselab.runtime.internal.smt.text.TextProcessor;
import org.phraselab.runtime.internal.smt.tune.CheckedMetric;

/**
 * What {@code diagnose.rescoring} reports of a test set: the scores of the lists' first
 * translations, of the best choice from the lists, and of each rescorer that can translate alone.
 */
final class RescoringFigures {
  private static final int ORACLE_PASSES = 3;

  private final Rescoring rescoring;
  private final Metric metric;
  private final HeldOut test;
  private final HeldOutText raw;
  private final Services services;

  private RescoringFigures(Rescoring rescoring, Metric metric, HeldOut test, Services services)
      throws IOException {
    this.rescoring = rescoring;
    this.test = test;
    this.raw = test.read();
    this.metric = metric.forCorpus(raw.referenceLines(), notice -> {});
    this.services = services;
  }

  static CountStep plan(
      SystemPlan system,
      Input<Weights> weights,
      String name,
      HeldOut test,
      Configured<Metric> block) {
    PlannedBlock<Metric> planned = system.plan(block);
    Input<Rescoring> rescoring = system.rescoring(weights);
    Input<Map<String, Double>> figures =
        new Input<>(
            recipe ->
                test.addTo(test.addTo(recipe, Side.SOURCE), Side.TARGET)
                    .reading(rescoring)
                    .using(planned),
            () -> {
              Metric metric = planned.create();
              return new RescoringFigures(
                      rescoring.open(),
                      system.text().isTokenized() ? metric.forTokenizedText() : metric,
                      test,
                      system.graph().services())
                  .all("diagnose " + name);
            });
    return CountStep.of(
        system.graph(), system.graph().step("diagnose", "rescoring " + name), figures);
  }

  private Map<String, Double> all(String what) {
    TextProcessor text = rescoring.text();
    List<List<double[]>> lists =
        statistics(
            new HeldOutLists(what, test, raw, rescoring, services.progress())
                .searched(
                    (source, list) ->
                        list.translations().stream()
                            .map(each -> FinalText.of(text, source, each))
                            .toList()));
    Map<String, Double> figures = new LinkedHashMap<>();
    figures.put("first-pass", scoreOfFirst(lists));
    figures.put("oracle", oracle(metric, lists));
    for (CheckedRescorer rescorer : rescoring.rescorers()) {
      List<List<String>> own =
          test.map(what, raw.source(), line -> alone(rescorer, line).stream().toList());
      if (!own.isEmpty() && own.stream().noneMatch(List::isEmpty)) {
        figures.put(rescorer.name() + "-alone", scoreOfFirst(statistics(own)));
      }
    }
    return figures;
  }

  private Optional<String> alone(CheckedRescorer rescorer, int line) {
    Sentence source = rescoring.text().source(raw.sentences().get(line));
    return rescorer
        .rescorer()
        .translate(source)
        .map(tokens -> new Translated(source, Sentence.of(tokens), Links.parse("")))
        .map(rescoring.text()::output);
  }

  private List<List<double[]>> statistics(List<List<String>> hypotheses) {
    List<List<String>> references =
        IntStream.range(0, hypotheses.size())
            .mapToObj(
                line ->
                    raw.references().stream()
                        .map(file -> rescoring.text().reference(file.get(line)))
                        .toList())
            .toList();
    return new CheckedMetric(metric)
        .statisticsOfLists(raw.sentences(), hypotheses, references, services.workers());
  }

  private double scoreOfFirst(List<List<double[]>> lists) {
    return new CheckedMetric(metric).score(lists.stream().map(list -> list.get(0)).toList());
  }

  /** Gives each sentence in turn the translation that is best for the corpus score. */
  static double oracle(Metric metric, List<List<double[]>> lists) {
    int sign = metric.higherIsBetter() ? 1 : -1;
    List<double[]> chosen = new ArrayList<>(lists.stream().map(list -> list.get(0)).toList());
    double[] sums = new double[metric.statisticCount()];
    chosen.forEach(row -> Arrays.setAll(sums, i -> sums[i] + row[i]));
    double[] tried = new double[sums.length];
    for (int pass = 0; pass < ORACLE_PASSES; pass++) {
      for (int sentence = 0; sentence < lists.size(); sentence++) {
        for (double[] row : lists.get(sentence)) {
          double[] old = chosen.get(sentence);
          Arrays.setAll(tried, i -> sums[i] - old[i] + row[i]);
          if (sign * metric.score(tried) > sign * metric.score(sums)) {
            chosen.set(sentence, row);
            System.arraycopy(tried, 0, sums, 0, sums.length);
          }
        }
      }
    }
    return new CheckedMetric(metric).score(chosen);
  }
}
