package org.phraselab.runtime.internal.smt.align;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.phraselab.api.corpus.AlignedCorpus;
import org.phraselab.api.corpus.Links;
import org.phraselab.api.search.SearchStrategy;

/**
 * What a distortion limit does to the word order of a training corpus. A sentence is translated
 * word by word, always taking the allowed word whose translation comes first. The limit
 * <em>forbids</em> the sentence's order if more than a tenth of its pairs of linked words then end
 * up the wrong way round. The tenth forgives stray links.
 */
public final class WordOrder {
  private static final int SAMPLE = 5000;
  private static final int MAX_LENGTH = 200;
  private static final double WRONG_PAIRS = 0.1;

  private WordOrder() {}

  /** For each limit from 0 to the greatest, the share of sentences whose order it forbids. */
  public static double[] forbiddenShares(AlignedCorpus corpus) {
    double[] shares = new double[SearchStrategy.MAX_DISTORTION + 1];
    int sampled = Math.min(SAMPLE, corpus.size());
    for (int i = 0; i < sampled; i++) {
      int pair = (int) ((long) i * corpus.size() / sampled);
      int length = corpus.source().length(pair);
      List<Block> blocks = length > MAX_LENGTH ? List.of() : blocks(corpus.links(pair), length);
      for (int limit = 0; limit < shares.length && forbids(limit, blocks); limit++) {
        shares[limit]++;
      }
    }
    Arrays.setAll(shares, limit -> shares[limit] / Math.max(1, sampled));
    return shares;
  }

  /** A linked word with the unlinked ones after it, and the mean position of its translations. */
  private record Block(int start, int end, double place) {}

  private static List<Block> blocks(Links links, int length) {
    List<Block> blocks = new ArrayList<>();
    for (int first = 0, next = 0; first < links.size(); first = next) {
      double sum = 0;
      for (; next < links.size() && links.source(next) == links.source(first); next++) {
        sum += links.target(next);
      }
      blocks.add(
          new Block(
              first == 0 ? 0 : links.source(first),
              next < links.size() ? links.source(next) : length,
              sum / (next - first)));
    }
    return blocks;
  }

  private static boolean forbids(int limit, List<Block> blocks) {
    List<Block> open = new ArrayList<>(blocks);
    int wrong = 0;
    for (int previousEnd = 0; !open.isEmpty(); ) {
      int gap = open.get(0).start;
      int best = 0;
      for (int i = 1; i < open.size() && open.get(i).end - gap <= limit; i++) {
        if (Math.abs(open.get(i).start - previousEnd) <= limit
            && open.get(i).place < open.get(best).place) {
          best = i;
        }
      }
      Block taken = open.remove(best);
      for (Block later : open) {
        wrong += later.place < taken.place ? 1 : 0;
      }
      previousEnd = taken.end;
    }
    return wrong > WRONG_PAIRS * blocks.size() * (blocks.size() - 1) / 2;
  }
}
