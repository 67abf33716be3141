package org.phraselab.plugins.neural.internal.network;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;

/** Finds an output with a high log probability per token, with the network alone. */
public final class BeamSearch {
  @SuppressWarnings("ArrayRecordComponent")
  private record Hypothesis(int[] tokens, double score) {
    boolean hasEnded() {
      return tokens[tokens.length - 1] == Transformer.BOUNDARY;
    }
  }

  private BeamSearch() {}

  /** The best output of at most so many tokens. The beam narrows as hypotheses end. */
  public static int[] best(EncodedInput input, int beam, int longest) {
    List<Hypothesis> open = List.of(new Hypothesis(new int[0], 0));
    List<Hypothesis> ended = new ArrayList<>();
    for (int length = 0; !open.isEmpty(); length++) {
      List<Hypothesis> next = extend(input, open, beam - ended.size(), length == longest);
      next.stream().filter(Hypothesis::hasEnded).forEach(ended::add);
      open = next.stream().filter(hypothesis -> !hypothesis.hasEnded()).toList();
    }
    int[] tokens =
        ended.stream()
            .max(Comparator.comparingDouble(each -> each.score() / each.tokens().length))
            .orElseThrow()
            .tokens();
    return Arrays.copyOf(tokens, tokens.length - 1);
  }

  private static List<Hypothesis> extend(
      EncodedInput input, List<Hypothesis> open, int room, boolean mustEnd) {
    List<float[]> continuations =
        input.continuations(open.stream().map(Hypothesis::tokens).toList());
    List<Hypothesis> best = new ArrayList<>();
    for (int i = 0; i < open.size(); i++) {
      int[] prefix = open.get(i).tokens();
      float[] scores = continuations.get(i);
      for (int token = 0; token < (mustEnd ? Transformer.BOUNDARY + 1 : scores.length); token++) {
        double score = open.get(i).score() + scores[token];
        if (best.size() < room || score > best.get(room - 1).score()) {
          int[] tokens = Arrays.copyOf(prefix, prefix.length + 1);
          tokens[prefix.length] = token;
          best.add(new Hypothesis(tokens, score));
          best.sort(Comparator.comparingDouble(each -> -each.score()));
          best.subList(Math.min(room, best.size()), best.size()).clear();
        }
      }
    }
    return best;
  }
}
