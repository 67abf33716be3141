package org.phraselab.plugins.aligners.internal.grid;

import org.phraselab.api.align.Direction;

/** One thread's grids of both directions. Each is the other's transpose. */
public record GridPair(Grid forward, Grid reverse) {
  /** Two new grids. */
  public GridPair() {
    this(new Grid(), new Grid());
  }

  /** Turns both grids to the next pair. */
  public void reset(int[] source, int[] target) {
    forward.reset(source, target);
    reverse.reset(target, source);
  }

  /** The grid of one direction. */
  public Grid of(Direction direction) {
    return direction == Direction.FORWARD ? forward : reverse;
  }

  /** Gives each link, in both grids, the mean of its two values. */
  public void average() {
    int sourceLength = forward.given();
    int targetLength = reverse.given();
    float[] byTarget = forward.links();
    float[] bySource = reverse.links();
    for (int source = 0; source < sourceLength; source++) {
      for (int target = 0; target < targetLength; target++) {
        float mean =
            (byTarget[target * sourceLength + source] + bySource[source * targetLength + target])
                / 2;
        byTarget[target * sourceLength + source] = mean;
        bySource[source * targetLength + target] = mean;
      }
    }
  }
}
