package org.phraselab.api.align;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.phraselab.api.Experimental;
import org.phraselab.api.corpus.Links;

/**
 * How probable each link of one sentence pair is, in each direction. Only the links that are listed
 * have a probability above 0. Immutable.
 */
@Experimental
public final class Posteriors {
  /** The built-in aligners do not list a link that is less probable in both directions. */
  public static final float LEAST = 0.001f;

  /** Those of a pair with an empty side. */
  public static final Posteriors NONE = new Posteriors(Links.NONE, new float[0], new float[0], 0);

  private final Links links;
  private final float[] forward;
  private final float[] reverse;
  private final float pairScore;

  /**
   * Takes a probability for each of the links, in their order. It keeps the arrays.
   *
   * @param pairScore see {@link #pairScore()}
   */
  public Posteriors(Links links, float[] forward, float[] reverse, float pairScore) {
    if (forward.length != links.size() || reverse.length != links.size()) {
      throw new IllegalArgumentException(
          "%s links have %s forward and %s reverse posteriors"
              .formatted(links.size(), forward.length, reverse.length));
    }
    for (int link = 0; link < forward.length; link++) {
      requireProbability(forward[link]);
      requireProbability(reverse[link]);
    }
    requireProbability(pairScore);
    this.links = links;
    this.forward = forward;
    this.reverse = reverse;
    this.pairScore = pairScore;
  }

  /**
   * Stands in for the posteriors of an aligner that has none: each direction is certain of its own
   * links. The pair's score is the share of its words that have a link of both directions.
   *
   * @param words the number of words on both sides together
   */
  public static Posteriors certain(Links forward, Links reverse, int words) {
    Links.Builder union = new Links.Builder();
    for (Links each : List.of(forward, reverse)) {
      for (int link = 0; link < each.size(); link++) {
        union.add(each.source(link), each.target(link));
      }
    }
    Links links = union.build();
    float[] inForward = new float[links.size()];
    float[] inReverse = new float[links.size()];
    BitSet agreed = new BitSet();
    for (int link = 0; link < links.size(); link++) {
      inForward[link] = forward.contains(links.source(link), links.target(link)) ? 1 : 0;
      inReverse[link] = reverse.contains(links.source(link), links.target(link)) ? 1 : 0;
      if (inForward[link] == inReverse[link]) {
        agreed.set(2 * links.source(link));
        agreed.set(2 * links.target(link) + 1);
      }
    }
    float share = (float) agreed.cardinality() / (float) Math.max(1, words);
    return new Posteriors(links, inForward, inReverse, share);
  }

  /** The links that either direction thinks possible. */
  public Links links() {
    return links;
  }

  /** The forward direction's probability that the two words are linked. */
  public double forward(int source, int target) {
    int link = links.indexOf(source, target);
    return link < 0 ? 0 : forward[link];
  }

  /** The reverse direction's probability that the two words are linked. */
  public double reverse(int source, int target) {
    int link = links.indexOf(source, target);
    return link < 0 ? 0 : reverse[link];
  }

  /** The mean of both directions' probabilities. */
  public double mean(int source, int target) {
    int link = links.indexOf(source, target);
    return link < 0 ? 0 : (forward[link] + reverse[link]) / 2;
  }

  /**
   * How well the two sentences translate each other, from 0 to 1. Pairs of any lengths can be
   * compared by it.
   */
  public double pairScore() {
    return pairScore;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Posteriors that
        && links.equals(that.links)
        && Arrays.equals(forward, that.forward)
        && Arrays.equals(reverse, that.reverse)
        && pairScore == that.pairScore;
  }

  @Override
  public int hashCode() {
    return 31 * links.hashCode() + Arrays.hashCode(forward);
  }

  @Override
  public String toString() {
    return "%s, forward %s, reverse %s, pair score %s"
        .formatted(links, Arrays.toString(forward), Arrays.toString(reverse), pairScore);
  }

  private static void requireProbability(float value) {
    if (!(value >= 0 && value <= 1)) {
      throw new IllegalArgumentException(value + " is not between 0 and 1");
    }
  }
}
