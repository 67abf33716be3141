package org.phraselab.plugins.features.internal.order;

import org.pf4j.Extension;
import org.phraselab.api.ExtensionType;
import org.phraselab.api.feature.Jump;
import org.phraselab.api.feature.JumpFeature;
import org.phraselab.api.feature.ScoreSink;
import org.phraselab.api.moses.KnownToMoses;
import org.phraselab.api.moses.MosesFeature;

/**
 * Distance-based reordering (Koehn, Och and Marcu 2003):
 *
 * <pre>score = -|start - previous end|</pre>
 *
 * The jumps still needed count toward the future cost, so that a hypothesis which leaves a gap pays
 * for the way back at once (Moore and Quirk 2007).
 */
@Extension
@ExtensionType(
    name = "distance-reordering",
    summary = "Minus the number of source words jumped over.")
public final class DistanceReordering implements JumpFeature, KnownToMoses {
  @Override
  public void score(Jump jump, ScoreSink out) {
    out.add(-Math.abs(jump.start() - jump.previousEnd()));
  }

  /** Back to the first gap, then over each covered word that has an open one after it. */
  @Override
  public void estimateRest(Jump jump, ScoreSink out) {
    int gap = jump.firstGap();
    int skipped = jump.coveredCount() - gap;
    for (int word = jump.sentenceLength() - 1; skipped > 0 && isCovered(jump, word); word--) {
      skipped--;
    }
    out.add(-Math.abs(jump.end() - gap) - skipped);
  }

  @Override
  public boolean bounds(int sentenceLength, ScoreSink lower, ScoreSink upper) {
    lower.add(-sentenceLength);
    return true;
  }

  @Override
  public MosesFeature mosesFeature() {
    return MosesFeature.Plain.DISTORTION;
  }

  @Override
  public double initialWeight(int score) {
    return 0.3;
  }

  private static boolean isCovered(Jump jump, int word) {
    return jump.wasCovered(word) || (word >= jump.start() && word < jump.end());
  }
}
