import org.pf4j.Extension;
import org.phraselab.api.ExtensionType;
import org.phraselab.api.feature.Jump;
import org.phraselab.api.feature.JumpFeature;
import org.phraselab.api.feature.ScoreSink;

/** A copy of the built-in distance feature, to show that an outside plugin runs as fast. */
@Extension
@ExtensionType(name = "outside-distance", summary = "Minus the source words jumped over.")
public final class OutsideDistance implements JumpFeature {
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
  public double initialWeight(int score) {
    return 0.3;
  }

  private static boolean isCovered(Jump jump, int word) {
    return jump.wasCovered(word) || (word >= jump.start() && word < jump.end());
  }
}
