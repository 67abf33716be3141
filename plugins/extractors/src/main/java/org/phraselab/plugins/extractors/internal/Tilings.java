package org.phraselab.plugins.extractors.internal;

import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.Arrays;
import org.phraselab.api.kit.StableMath;
import org.phraselab.api.table.SentencePair;

/**
 * All ways to cover a sentence pair with consistent phrase pairs, its <em>tiles</em>, in any order.
 *
 * <p>Tiles that cover the target once also cover each linked source word once. An unlinked source
 * word may stay outside all tiles, or join that of the next linked word (of the last, at the end),
 * so no two tiles can share it. A tiling is thus a path over target positions, and forward-backward
 * sums them all. Where no tile is short enough, a path skips target words as a last resort.
 */
final class Tilings {
  /** The log weight of skipping a word, far below that of any tile. */
  static final double SKIP = -1000;

  private final int targetSize;
  // Four positions of 16 bits each, the target's start highest, and sorted.
  private final long[] tiles;

  Tilings(SentencePair pair, int maxLength) {
    LongArrayList found = new LongArrayList();
    int sourceSize = pair.source().size();
    pair.consistentSpans(
        maxLength,
        (sourceStart, sourceEnd, targetStart, targetEnd, count) -> {
          if (pair.sourceLinks(sourceEnd - 1, sourceEnd) > 0
              || pair.sourceLinks(sourceEnd, sourceSize) == 0) {
            long target = ((long) targetStart << 16) | targetEnd;
            found.add((target << 32) | ((long) sourceStart << 16) | sourceEnd);
          }
        });
    targetSize = pair.target().size();
    tiles = found.toLongArray();
    Arrays.sort(tiles);
  }

  /** The number of tiles. */
  int size() {
    return tiles.length;
  }

  int targetStart(int tile) {
    return (char) (tiles[tile] >>> 48);
  }

  int targetEnd(int tile) {
    return (char) (tiles[tile] >>> 32);
  }

  int sourceStart(int tile) {
    return (char) (tiles[tile] >>> 16);
  }

  int sourceEnd(int tile) {
    return (char) tiles[tile];
  }

  /**
   * Fills in each tile's share of the weight of all tilings.
   *
   * @return the logarithm of that weight, without the cost of skips that no tiling avoids
   */
  double posteriors(double[] logWeights, double[] posteriors) {
    double[] forward = forward(logWeights);
    double[] backward = new double[targetSize + 1];
    int tile = tiles.length - 1;
    for (int position = targetSize - 1; position >= 0; position--) {
      backward[position] = SKIP + backward[position + 1];
      for (; tile >= 0 && targetStart(tile) == position; tile--) {
        double onward = logWeights[tile] + backward[targetEnd(tile)];
        backward[position] = logSum(backward[position], onward);
        posteriors[tile] = exp(forward[position] + onward - forward[targetSize]);
      }
    }
    return forward[targetSize] - SKIP * fewestSkips();
  }

  private double[] forward(double[] logWeights) {
    double[] forward = new double[targetSize + 1];
    Arrays.fill(forward, 1, forward.length, Double.NEGATIVE_INFINITY);
    int tile = 0;
    for (int position = 0; position < targetSize; position++) {
      forward[position + 1] = logSum(forward[position + 1], forward[position] + SKIP);
      for (; tile < tiles.length && targetStart(tile) == position; tile++) {
        int end = targetEnd(tile);
        forward[end] = logSum(forward[end], forward[position] + logWeights[tile]);
      }
    }
    return forward;
  }

  private int fewestSkips() {
    int[] skips = new int[targetSize + 1];
    int tile = tiles.length - 1;
    for (int position = targetSize - 1; position >= 0; position--) {
      skips[position] = 1 + skips[position + 1];
      for (; tile >= 0 && targetStart(tile) == position; tile--) {
        skips[position] = Math.min(skips[position], skips[targetEnd(tile)]);
      }
    }
    return skips[0];
  }

  private static double logSum(double one, double other) {
    return Math.max(one, other) + StableMath.log(1 + exp(-Math.abs(one - other)));
  }

  /** The exponential, or 0 where it would vanish beside 1. */
  private static double exp(double x) {
    return x < -40 ? 0 : StableMath.exp(x);
  }
}
