package org.phraselab.plugins.symmetrizers.internal;

import org.pf4j.Extension;
import org.phraselab.api.ExtensionType;
import org.phraselab.api.align.Symmetrizer;
import org.phraselab.api.corpus.Links;

/**
 * The refined method of Och and Ney (2003). The intersection takes a link of the union if both of
 * its words are unlinked, or if it shares a side with a kept link and leaves no link with
 * neighbours both along the source and along the target.
 */
@Extension
@ExtensionType(
    name = "refined",
    summary = "Och and Ney's refined method: grows in straight lines only.")
public final class Refined implements Symmetrizer {
  @Override
  public Links symmetrize(Links forward, Links reverse) {
    Merge merge = new Merge(forward, reverse);
    return merge
        .addRepeatedly(
            (source, target) ->
                merge.bothAreUnlinked(source, target)
                    || (merge.touchesSide(source, target) && !makesCorner(merge, source, target)))
        .links();
  }

  /** Whether the new link, or one of its neighbours, would have neighbours along both sides. */
  private static boolean makesCorner(Merge merge, int source, int target) {
    boolean corner =
        merge.touchesAlongSource(source, target) && merge.touchesAlongTarget(source, target);
    for (int step = -1; step <= 1; step += 2) {
      corner |= merge.has(source + step, target) && merge.touchesAlongTarget(source + step, target);
      corner |= merge.has(source, target + step) && merge.touchesAlongSource(source, target + step);
    }
    return corner;
  }
}
