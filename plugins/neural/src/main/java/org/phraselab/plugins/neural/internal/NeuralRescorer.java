package org.phraselab.plugins.neural.internal;

import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentLinkedDeque;
import java.util.function.Function;
import org.phraselab.api.Workers;
import org.phraselab.api.corpus.Sentence;
import org.phraselab.api.rescoring.Rescorer;
import org.phraselab.plugins.neural.internal.network.Pass;

/** Scores the n-best lists of a batch side by side. */
final class NeuralRescorer implements Rescorer {
  private final NeuralModel model;
  private final Workers workers;
  private final Deque<Pass> idle = new ConcurrentLinkedDeque<>();

  NeuralRescorer(NeuralModel model, Workers workers) {
    this.model = model;
    this.workers = workers;
  }

  @Override
  public List<double[]> score(List<Candidate> batch) {
    List<List<Candidate>> lists = Candidate.lists(batch);
    double[][] scores = new double[lists.size()][];
    workers.run(scores.length, (list, worker) -> scores[list] = scoreList(lists.get(list)));
    return Arrays.stream(scores)
        .flatMapToDouble(Arrays::stream)
        .mapToObj(score -> new double[] {score})
        .toList();
  }

  private double[] scoreList(List<Candidate> list) {
    List<List<String>> translations = list.stream().map(Candidate::tokens).toList();
    return withPass(pass -> model.score(pass, list.get(0).source().tokens(), translations));
  }

  @Override
  public Optional<List<String>> translate(Sentence source) {
    return model.direction() == Direction.TARGET_TO_SOURCE
        ? Optional.empty()
        : Optional.of(withPass(pass -> model.translate(pass, source.tokens())));
  }

  private <T> T withPass(Function<Pass, T> work) {
    Pass pass = Objects.requireNonNullElseGet(idle.poll(), Pass::new);
    T result = work.apply(pass);
    idle.push(pass);
    return result;
  }
}
