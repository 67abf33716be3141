package org.phraselab.runtime.internal.formats.links;

import java.util.Locale;
import org.phraselab.api.align.GoldAlignment;
import org.phraselab.api.corpus.Alignment;
import org.phraselab.api.corpus.Links;
import org.phraselab.api.corpus.ParallelCorpus;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Scores alignments against gold links, and notices when the two seem to be written differently.
 */
public record GoldLinks(GoldAlignment gold) {
  private static final Logger LOG = LoggerFactory.getLogger(GoldLinks.class);

  /**
   * Another reading fits far better if it removes this share of the errors, and this many points.
   */
  private static final double FAR_BETTER_SHARE = 0.2;

  private static final double FAR_BETTER_POINTS = 5;

  /** Refuses gold links that cannot belong to the corpus. Call it before training. */
  public void check(ParallelCorpus corpus) {
    gold.check(corpus);
  }

  /** Scores the first pairs of an alignment, as many as have gold links. */
  public AlignmentScore score(Alignment alignment) {
    AlignmentScore score = score(alignment, false, 0);
    String name = gold.name();
    GoldAlignment.Reading reading = gold.reading();
    notice(
        score,
        score(alignment, true, 0),
        "with the languages of " + name + " swapped. If it is written so, " + reading.swapAdvice());
    if (reading.from().isEmpty()) {
      notice(
          score,
          score(alignment, false, 1),
          "if " + name + " counts from 1. If it does, add " + reading.fromAdvice(1));
    }
    notice(
        score,
        score(alignment, false, -1),
        "if the links that are scored count from 1. They must count from 0");
    return score;
  }

  /** The score of the links when they are swapped, and {@code shift} is added to each position. */
  private AlignmentScore score(Alignment alignment, boolean swapped, int shift) {
    long found = 0;
    long sure = 0;
    long foundSure = 0;
    long foundPossible = 0;
    int pairs = gold.within(alignment.size()).size();
    for (int pair = 0; pair < pairs; pair++) {
      Links links = swapped ? alignment.links(pair).transposed() : alignment.links(pair);
      found += links.size();
      sure += gold.sure(pair).size();
      foundSure += shared(links, gold.sure(pair), shift);
      foundPossible += shared(links, gold.possible(pair), shift);
    }
    return new AlignmentScore(
        percent(foundPossible, found),
        percent(foundSure, sure),
        100 - percent(foundSure + foundPossible, found + sure));
  }

  private static void notice(AlignmentScore score, AlignmentScore other, String reading) {
    double gain = score.errorRate() - other.errorRate();
    if (gain >= Math.max(FAR_BETTER_POINTS, FAR_BETTER_SHARE * score.errorRate())) {
      LOG.warn(
          "The error rate would be {} instead of {} {}.",
          String.format(Locale.ROOT, "%.2f", other.errorRate()),
          String.format(Locale.ROOT, "%.2f", score.errorRate()),
          reading);
    }
  }

  static int shared(Links links, Links gold, int shift) {
    int shared = 0;
    for (int link = 0; link < links.size(); link++) {
      shared += gold.contains(links.source(link) + shift, links.target(link) + shift) ? 1 : 0;
    }
    return shared;
  }

  private static double percent(long part, long whole) {
    return whole == 0 ? 0 : 100.0 * part / whole;
  }
}
