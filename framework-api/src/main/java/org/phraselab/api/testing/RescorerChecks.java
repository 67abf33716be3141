package org.phraselab.api.testing;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.phraselab.api.corpus.Links;
import org.phraselab.api.corpus.Sentence;
import org.phraselab.api.corpus.Translated;
import org.phraselab.api.rescoring.Rescorer;
import org.phraselab.api.rescoring.Rescorer.Candidate;
import org.phraselab.api.rescoring.TrainedRescorer;

/** The checks of rescorers. */
final class RescorerChecks {
  private static final int ROUNDS = 3;

  private static final List<List<Candidate>> LISTS =
      List.of(
          list("", ""),
          list("Zebra", "Zebra", ""),
          list("der Hund schläft .", "the dog is sleeping .", "the dog sleeps .", "dog the ."));

  private RescorerChecks() {}

  static List<Check> of(Subject subject) {
    if (!subject.is(Rescorer.class)) {
      return List.of();
    }
    Trial.Maker<Rescorer> maker =
        workers -> {
          Rescorer made = subject.as(Rescorer.class).make(workers);
          return made instanceof TrainedRescorer learner
              ? SampleData.train(learner, subject.newFolder())
              : made;
        };
    List<Probe<Rescorer>> probes = new ArrayList<>();
    for (List<Candidate> list : LISTS) {
      List<String> texts = list.stream().map(Candidate::text).toList();
      probes.add(
          new Probe<>(
              "'" + list.get(0).source() + "' as " + texts, rescorer -> scores(rescorer, list)));
    }
    probes.add(new Probe<>("three n-best lists in one batch", RescorerChecks::together));
    return new Trial<>("gives finite scores, whatever the batch", maker, probes, ROUNDS).checks();
  }

  private static Object together(Rescorer rescorer) throws IOException {
    List<List<Double>> apart = new ArrayList<>();
    for (List<Candidate> list : LISTS) {
      apart.addAll(scores(rescorer, list));
    }
    List<List<Double>> together = scores(rescorer, LISTS.stream().flatMap(List::stream).toList());
    if (!together.equals(apart)) {
      throw new Violation(
          "It gives %s in one batch, but %s list by list. Score each sentence on its own."
              .formatted(together, apart));
    }
    return together;
  }

  private static List<List<Double>> scores(Rescorer rescorer, List<Candidate> batch)
      throws IOException {
    List<double[]> rows = rescorer.score(batch);
    if (rows.size() != batch.size()) {
      throw new Violation("It scores " + rows.size() + " of " + batch.size() + " candidates.");
    }
    for (double[] row : rows) {
      if (row.length == 0
          || row.length != rows.get(0).length
          || !Arrays.stream(row).allMatch(Double::isFinite)) {
        throw new Violation(
            "It gives %s. Each candidate needs the same number of finite scores, at least one."
                .formatted(Arrays.toString(row)));
      }
    }
    return rows.stream().map(row -> Arrays.stream(row).boxed().toList()).toList();
  }

  private static List<Candidate> list(String line, String... translations) {
    Sentence source = Sentence.of(line);
    return Arrays.stream(translations)
        .map(text -> Candidate.of(new Translated(source, Sentence.of(text), Links.parse(""))))
        .toList();
  }
}
