package org.phraselab.runtime.internal.smt.decode;

import java.util.List;
import java.util.stream.IntStream;

/**
 * What rescoring adds to one translation's model score: the sum of these values times their
 * weights. First come the decoder's dense scores, each with a correction to the weight that it had
 * in the search. Then come the rescorers' scores.
 */
public final class SecondPass {
  /** Begins the names of these weights. No name of a feature has a slash. */
  public static final String PREFIX = "rescoring/";

  /** That of a system without rescorers. */
  static final SecondPass NONE = new SecondPass(List.of(), 0, new double[0], new double[0]);

  private final List<String> names;
  private final int corrections;
  private final double[] weights;
  private final double[] values;

  SecondPass(List<String> names, int corrections, double[] weights, double[] values) {
    this.names = names;
    this.corrections = corrections;
    this.weights = weights;
    this.values = values;
  }

  /** The names of the weights of a rescorer that gives so many scores. */
  static List<String> names(String rescorer, List<String> declared, int count) {
    if (count == 1) {
      return List.of(PREFIX + rescorer);
    }
    return IntStream.range(0, count)
        .mapToObj(score -> declared.size() == count ? declared.get(score) : "" + (score + 1))
        .map(score -> PREFIX + rescorer + "." + score)
        .toList();
  }

  /** Whether a weight is one of this rescorer's or feature's. */
  public static boolean belongsTo(String weight, String owner) {
    return weight.equals(PREFIX + owner) || weight.startsWith(PREFIX + owner + ".");
  }

  public List<String> names() {
    return names;
  }

  /** How many of the scores are the decoder's. */
  public int corrections() {
    return corrections;
  }

  public double weight(int score) {
    return weights[score];
  }

  public double value(int score) {
    return values[score];
  }

  double sum() {
    double sum = 0;
    for (int score = 0; score < values.length; score++) {
      sum += weights[score] * values[score];
    }
    return sum;
  }
}
