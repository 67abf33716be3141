package org.phraselab.plugins.symmetrizers.internal;

import org.pf4j.Extension;
import org.phraselab.api.ExtensionType;
import org.phraselab.api.Setting;
import org.phraselab.api.align.LinkEvidence;
import org.phraselab.api.align.PosteriorSymmetrizer;
import org.phraselab.api.align.Posteriors;
import org.phraselab.api.corpus.Links;

/**
 * Posterior decoding: keeps every link whose two posteriors, combined, reach a threshold (Liang,
 * Taskar and Klein 2006; DeNero and Klein 2007).
 */
@Extension
@ExtensionType(name = "posterior", summary = "Keeps the links whose posteriors reach a threshold.")
public final class Posterior implements PosteriorSymmetrizer {
  /** How a link's two posteriors become one. */
  public enum Combination {
    /** Their mean: a soft union. */
    MEAN,
    /** Their product: a soft intersection. */
    PRODUCT
  }

  /** The settings of {@code posterior}. */
  public record Settings(
      @Setting(byDefault = "0.5", min = 0.001, max = 1, doc = "The least posterior of a link.")
          double threshold,
      @Setting(byDefault = "mean", doc = "How the posteriors of the two directions are combined.")
          Combination combine) {}

  private final Settings settings;

  /** Made by the framework. */
  public Posterior(Settings settings) {
    this.settings = settings;
  }

  @Override
  public Links symmetrize(LinkEvidence pair) {
    Posteriors posteriors = pair.posteriors();
    Links possible = posteriors.links();
    Links.Builder kept = new Links.Builder();
    for (int link = 0; link < possible.size(); link++) {
      int source = possible.source(link);
      int target = possible.target(link);
      double posterior =
          settings.combine() == Combination.MEAN
              ? posteriors.mean(source, target)
              : posteriors.forward(source, target) * posteriors.reverse(source, target);
      if (posterior >= settings.threshold()) {
        kept.add(source, target);
      }
    }
    return kept.build();
  }
}
