package org.phraselab.api.testing;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.phraselab.api.RunsCommand;
import org.phraselab.api.corpus.Sentence;
import org.phraselab.api.corpus.Tokens;
import org.phraselab.api.decision.DecisionRule;
import org.phraselab.api.metric.BatchMetric;
import org.phraselab.api.metric.Metric;
import org.phraselab.api.search.SearchStrategy;
import org.phraselab.api.tuning.CandidateList;
import org.phraselab.api.tuning.ScoreVector;
import org.phraselab.api.tuning.Tuner;
import org.phraselab.api.tuning.TuningProblem;

/** The checks of what chooses among translations: searches, metrics, tuners and decision rules. */
final class ChoiceChecks {
  private static final int ROUNDS = 50;
  private static final int WEIGHTS = 3;
  private static final List<String> TRANSLATIONS =
      List.of("dog", "", "the dog", "the the the", "a dog is sleeping .", "the dog is sleeping .");

  private ChoiceChecks() {}

  static List<Check> of(Subject subject) {
    List<Check> checks = new ArrayList<>();
    checks.addAll(
        subject.trial(SearchStrategy.class, "completes a translation", searches(), ROUNDS));
    // An outside program takes far longer to start than a race takes to show.
    int rounds = subject.is(RunsCommand.class) ? 1 : ROUNDS;
    checks.addAll(subject.trial(Metric.class, "gives finite scores", hypotheses(), rounds));
    checks.addAll(subject.trial(Tuner.class, "gives finite weights", problems(), 1));
    checks.addAll(subject.trial(DecisionRule.class, "chooses a candidate", nBestLists(), ROUNDS));
    return checks;
  }

  private static List<Probe<SearchStrategy>> searches() {
    return SampleSentence.shortOnes().stream()
        .map(s -> new Probe<SearchStrategy>(s.source(), strategy -> SampleSearch.run(strategy, s)))
        .toList();
  }

  private static List<Probe<Metric>> hypotheses() {
    List<Probe<Metric>> probes = new ArrayList<>();
    probes.add(new Probe<>("all zeros", m -> finite(m.score(new double[m.statisticCount()]))));
    for (List<String> references :
        List.of(List.of("dog"), List.of(""), List.of("the dog is sleeping .", "a dog sleeps ."))) {
      for (String hypothesis : TRANSLATIONS) {
        probes.add(
            new Probe<>(
                "'" + hypothesis + "' against " + references,
                metric -> measure(metric, hypothesis, references)));
      }
    }
    probes.add(new Probe<>("a batch of " + TRANSLATIONS, ChoiceChecks::inBatch));
    return probes;
  }

  private static Object inBatch(Metric metric) throws IOException {
    List<List<Double>> apart = new ArrayList<>();
    if (metric instanceof BatchMetric batched) {
      Sentence source = Sentence.of("der Hund schläft .");
      List<BatchMetric.Item> batch =
          TRANSLATIONS.stream()
              .map(text -> new BatchMetric.Item(source, text, List.of("a dog sleeps .")))
              .toList();
      for (BatchMetric.Item item : batch) {
        batched.statistics(List.of(item)).forEach(row -> apart.add(finite(row)));
      }
      List<List<Double>> together =
          batched.statistics(batch).stream().map(ChoiceChecks::finite).toList();
      if (together.size() != batch.size() || !together.equals(apart)) {
        throw new Violation(
            "It gives %s in one batch, but %s one by one. Give one row for each item, from that item alone."
                .formatted(together, apart));
      }
    }
    return apart;
  }

  private static Object measure(Metric metric, String hypothesis, List<String> references) {
    double[] statistics = metric.forReferences(references).statistics(hypothesis);
    if (statistics.length != metric.statisticCount()) {
      throw new Violation(
          "It gives %s statistics, but declares %s."
              .formatted(statistics.length, metric.statisticCount()));
    }
    return List.of(
        finite(statistics), finite(metric.score(statistics), metric.sentenceScore(statistics)));
  }

  private static List<Probe<Tuner>> problems() {
    return List.of(problem(1, 1), problem(1, 2), problem(5, 8));
  }

  /** Seeded random candidates, whose last score is the same for all. */
  private static Probe<Tuner> problem(int sentences, int candidates) {
    Random random = new Random(1);
    List<CandidateList> lists = new ArrayList<>();
    while (lists.size() < sentences) {
      CandidateList.Builder list = new CandidateList.Builder(WEIGHTS, 2);
      for (int candidate = 0; candidate < candidates; candidate++) {
        double quality = random.nextDouble();
        list.add(ScoreVector.dense(quality, random.nextDouble(), 1), 0, new double[] {quality, 1});
      }
      lists.add(list.build());
    }
    TuningProblem problem = new TuningProblem(lists, new Mean(), new double[] {0.1, 0.3, 0.1}, 1);
    return new Probe<>(
        sentences + " sentence(s) with " + candidates + " candidate(s) each",
        tuner -> {
          double[] weights = tuner.tune(problem);
          if (weights.length != WEIGHTS) {
            throw new Violation("It gives " + weights.length + " weights for " + WEIGHTS + ".");
          }
          return finite(weights);
        });
  }

  private static List<Probe<DecisionRule>> nBestLists() {
    List<Probe<DecisionRule>> probes = new ArrayList<>();
    List<DecisionRule.Candidate> all = new ArrayList<>();
    for (String translation : TRANSLATIONS) {
      all.add(new DecisionRule.Candidate(Tokens.split(translation), -all.size()));
      List<DecisionRule.Candidate> list = List.copyOf(all);
      probes.add(new Probe<>(list, rule -> choose(rule, list)));
    }
    return probes;
  }

  private static int choose(DecisionRule rule, List<DecisionRule.Candidate> list) {
    int size = Math.min(list.size(), rule.candidates());
    int choice = size < 1 ? -1 : rule.choose(list.subList(0, size));
    if (choice < 0 || choice >= size) {
      throw new Violation("It chooses candidate " + choice + " of " + size + ". Count from 0.");
    }
    return choice;
  }

  private static List<Double> finite(double... values) {
    if (!Arrays.stream(values).allMatch(Double::isFinite)) {
      throw new Violation("It gives " + Arrays.toString(values) + ". All must be finite.");
    }
    return Arrays.stream(values).boxed().toList();
  }

  /** The mean of a quality that each candidate states: a sum and a count. */
  private static final class Mean implements Metric {
    @Override
    public int statisticCount() {
      return 2;
    }

    @Override
    public Scorer forReferences(List<String> references) {
      return hypothesis -> new double[] {references.contains(hypothesis) ? 1 : 0, 1};
    }

    @Override
    public double score(double[] sums) {
      return sums[1] > 0 ? 100 * sums[0] / sums[1] : 0;
    }
  }
}
