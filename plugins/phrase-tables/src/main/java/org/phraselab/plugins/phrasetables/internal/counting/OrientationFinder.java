package org.phraselab.plugins.phrasetables.internal.counting;

import static org.phraselab.api.table.Orientation.DISCONTINUOUS_LEFT;
import static org.phraselab.api.table.Orientation.DISCONTINUOUS_RIGHT;
import static org.phraselab.api.table.Orientation.MONOTONE;
import static org.phraselab.api.table.Orientation.SWAP;

import java.util.Arrays;
import org.phraselab.api.corpus.Links;
import org.phraselab.api.table.Orientation;
import org.phraselab.api.table.Orientation.Evidence;
import org.phraselab.api.table.Orientation.Neighbour;
import org.phraselab.api.table.SentencePair;
import org.phraselab.plugins.phrasetables.internal.format.OrientationCounts;

/**
 * The orientations of a pair within its sentence pair: from the links at its corners (Koehn et al.
 * 2005), from phrase pairs that touch them (Tillmann 2004), and from consistent blocks of any size
 * that do (Galley and Manning 2008). A link is imagined before the sentences and one after them.
 * The side of a discontinuous neighbour is that of the nearest linked target word.
 */
final class OrientationFinder {
  private static final int NO_BLOCK = Integer.MAX_VALUE;

  private final SentencePair pair;
  private final int maxLength;
  // Indexed by target position plus one, which leaves room for the imagined links.
  private final int[] firstSource;
  private final int[] lastSource;

  /** A finder for which blocks of up to {@code maxLength} words a side are phrase pairs. */
  OrientationFinder(SentencePair pair, int maxLength) {
    this.pair = pair;
    this.maxLength = maxLength;
    int targetSize = pair.target().size();
    firstSource = new int[targetSize + 2];
    lastSource = new int[targetSize + 2];
    Arrays.fill(firstSource, Integer.MAX_VALUE);
    Arrays.fill(lastSource, Integer.MIN_VALUE);
    note(-1, -1);
    note(pair.source().size(), targetSize);
    Links links = pair.links();
    for (int link = 0; link < links.size(); link++) {
      note(links.source(link), links.target(link));
    }
  }

  /** All six orientations of a pair, as a code of {@link OrientationCounts}. */
  int code(int sourceStart, int sourceEnd, int targetStart, int targetEnd) {
    return toward(Neighbour.PREVIOUS, targetStart - 1, sourceStart, sourceEnd)
        | toward(Neighbour.NEXT, targetEnd, sourceStart, sourceEnd);
  }

  private int toward(Neighbour neighbour, int edge, int sourceStart, int sourceEnd) {
    boolean previous = neighbour == Neighbour.PREVIOUS;
    int step = previous ? -1 : 1;
    int nearest = edge;
    while (!isLinked(nearest)) {
      nearest += step;
    }
    boolean inOrder =
        previous ? firstSource[nearest + 1] < sourceStart : lastSource[nearest + 1] >= sourceEnd;
    Orientation apart = inOrder ? DISCONTINUOUS_RIGHT : DISCONTINUOUS_LEFT;

    boolean leftCorner = isLink(sourceStart - 1, edge);
    boolean rightCorner = isLink(sourceEnd, edge);
    Orientation atCorner = leftCorner == previous ? MONOTONE : SWAP;

    boolean onLeft = inOrder == previous;
    int block = smallestBlock(edge, step, onLeft, onLeft ? sourceStart : sourceEnd);
    Orientation touching = inOrder ? MONOTONE : SWAP;
    Orientation ofBlock = block == NO_BLOCK ? apart : touching;

    return OrientationCounts.code(
            Evidence.WORD, neighbour, leftCorner == rightCorner ? apart : atCorner)
        | OrientationCounts.code(Evidence.PHRASE, neighbour, block <= maxLength ? ofBlock : apart)
        | OrientationCounts.code(Evidence.HIERARCHICAL, neighbour, ofBlock);
  }

  /**
   * The longer side of the smallest consistent block whose target words run from the edge in the
   * step's direction, and whose source words end (on the left) or begin at the border.
   */
  private int smallestBlock(int edge, int step, boolean onLeft, int border) {
    int start = border;
    int end = border;
    for (int target = edge; target >= -1 && target <= pair.target().size(); target += step) {
      if (isLinked(target)) {
        start = Math.min(start, firstSource[target + 1]);
        end = Math.max(end, lastSource[target + 1] + 1);
        if (onLeft ? end > border : start < border) {
          return NO_BLOCK;
        }
        int targetStart = Math.min(edge, target);
        int targetEnd = Math.max(edge, target) + 1;
        if (realSourceLinks(start, end) == realTargetLinks(targetStart, targetEnd)) {
          return Math.max(end - start, targetEnd - targetStart);
        }
      }
    }
    return NO_BLOCK;
  }

  private int realSourceLinks(int start, int end) {
    return pair.sourceLinks(Math.max(start, 0), Math.min(end, pair.source().size()));
  }

  private int realTargetLinks(int start, int end) {
    return pair.targetLinks(Math.max(start, 0), Math.min(end, pair.target().size()));
  }

  private boolean isLinked(int target) {
    return firstSource[target + 1] != Integer.MAX_VALUE;
  }

  private boolean isLink(int source, int target) {
    int first = firstSource[target + 1];
    int last = lastSource[target + 1];
    return source >= first
        && source <= last
        && (source == first || source == last || pair.links().contains(source, target));
  }

  private void note(int source, int target) {
    firstSource[target + 1] = Math.min(firstSource[target + 1], source);
    lastSource[target + 1] = Math.max(lastSource[target + 1], source);
  }
}
