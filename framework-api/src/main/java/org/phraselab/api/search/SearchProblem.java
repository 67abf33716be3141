package org.phraselab.api.search;

import org.phraselab.api.Experimental;
import org.phraselab.api.feature.TranslationOption;

/**
 * One sentence to translate. Everything in it is an int, valid until the search returns:
 *
 * <ul>
 *   <li>A <em>hypothesis</em> is a partial translation.
 *   <li>Its <em>position</em> is the set of words that it covers and the end of its last phrase.
 *       Positions are numbered from 0 as they occur.
 *   <li>A <em>move</em> is a span that may be translated next from a position. Every incomplete
 *       position has one, and none leads to a dead end.
 *   <li>A <em>rank</em> picks one of the span's options, the best by estimate first.
 * </ul>
 */
public interface SearchProblem {
  /** No hypothesis. */
  int NONE = -1;

  /**
   * What a step adds to the score if a feature rejects it. Such a hypothesis ranks below all
   * others, so a search needs no code for it.
   */
  double REJECTED = -1e9;

  /** The number of source words. */
  int length();

  /** The empty hypothesis, already kept. */
  int start();

  /** How many source words the hypothesis has translated. */
  int covered(int hypothesis);

  /** The hypothesis' position. */
  int position(int hypothesis);

  /** The model score so far; that of a complete hypothesis includes the end of the sentence. */
  double score(int hypothesis);

  /** Whether a feature has {@linkplain #REJECTED rejected} one of the hypothesis' steps. */
  @Experimental
  default boolean isRejected(int hypothesis) {
    return false;
  }

  /** The score plus the future cost: what to rank hypotheses by. */
  double outlook(int hypothesis);

  /** The first of the position's moves, which are consecutive. */
  int firstMove(int position);

  /** The number after the last of the position's moves. */
  int endMove(int position);

  /** How many source words the move translates. */
  int width(int move);

  /** How many options the move has: at least 1. */
  int optionCount(int move);

  /** One of the move's options. */
  TranslationOption option(int move, int rank);

  /**
   * What an extension's outlook is expected to add to its parent's score. It is cheap, as it runs
   * no stateful feature, and it never rises with the rank.
   */
  double estimate(int move, int rank);

  /** Scores an extension of a kept hypothesis by one of its position's moves. */
  default int extend(int hypothesis, int move, int rank) {
    return extend(hypothesis, move, rank, Double.NEGATIVE_INFINITY);
  }

  /** Likewise, but gives {@link #NONE}, and takes no memory, if the outlook is below the floor. */
  int extend(int hypothesis, int move, int rank, double floor);

  /**
   * Enters a new hypothesis into the search graph, once.
   *
   * @return the hypothesis itself, or the one kept earlier that it is recombined with, which then
   *     has the better of the two scores. Extensions that were made of that one keep their scores.
   *     All complete hypotheses recombine.
   */
  int keep(int hypothesis);

  /**
   * A score that no completion of the hypothesis exceeds. It is infinite if a feature gives no
   * bounds, and the score itself for a complete hypothesis.
   */
  double bound(int hypothesis);
}
