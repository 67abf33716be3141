package org.phraselab.plugins.symmetrizers.internal.supervised;

import org.phraselab.api.align.LinkEvidence;
import org.phraselab.api.align.Posteriors;
import org.phraselab.api.corpus.Links;
import org.phraselab.api.kit.StableMath;

/**
 * The links of one sentence pair that are worth judging, and the features of each. Besides those
 * that the aligner thinks possible, they are the links beside a probable one, since a word such as
 * an article often belongs to its neighbour's translation, and those between two unlinked words.
 */
final class Candidates {
  /** Steps to a neighbouring link, in source and target. Each is taken in both directions. */
  private static final int[][] NEIGHBOURS = {
    {0, 1}, {0, 2}, {0, 3}, {1, 0}, {2, 0}, {3, 0}, {1, 1}, {1, -1}, {1, 2}, {2, 1}
  };

  private static final int OWN_FEATURES = 16;

  /** The number of features of a link, without those of its two words. */
  static final int FEATURES =
      OWN_FEATURES + StemLinks.FEATURES + 2 * NEIGHBOURS.length + 2 * Words.LINK_FEATURES;

  private static final int MARGIN = 3;
  private static final int MAX_DETOUR = 3;
  private static final float POSSIBLE = 0.01f;
  private static final float PROBABLE = 0.3f;
  private static final float LOG_LEAST = (float) StableMath.log(Posteriors.LEAST);

  private final LinkEvidence pair;
  private final CorpusProfile profile;
  private final Words source;
  private final Words target;
  private final int width;
  // With a margin of zeros, so that a neighbour needs no check.
  private final float[] forward;
  private final float[] reverse;

  Candidates(LinkEvidence pair, CorpusProfile profile) {
    this.pair = pair;
    this.profile = profile;
    source = new Words(pair.source(), profile.source());
    target = new Words(pair.target(), profile.target());
    width = target.size() + 2 * MARGIN;
    forward = new float[(source.size() + 2 * MARGIN) * width];
    reverse = new float[forward.length];
    Links links = pair.posteriors().links();
    for (int link = 0; link < links.size(); link++) {
      int s = links.source(link);
      int t = links.target(link);
      float there = (float) pair.posteriors().forward(s, t);
      float back = (float) pair.posteriors().reverse(s, t);
      forward[cell(s, t)] = there;
      reverse[cell(s, t)] = back;
      source.addLink(s, t, there, back);
      target.addLink(t, s, there, back);
    }
    source.findAnchors(target.size());
    target.findAnchors(source.size());
  }

  Words source() {
    return source;
  }

  Words target() {
    return target;
  }

  Links links() {
    Links.Builder links = new Links.Builder();
    for (int s = 0; s < source.size(); s++) {
      for (int t = 0; t < target.size(); t++) {
        if (isCandidate(s, t)) {
          links.add(s, t);
        }
      }
    }
    return links.build();
  }

  /** The mean of a link's two posteriors. */
  float posterior(int s, int t) {
    return mean(cell(s, t));
  }

  /** Fills in the {@link #FEATURES} of a link. */
  void describe(int s, int t, float[] features) {
    int cell = cell(s, t);
    float there = forward[cell];
    float back = reverse[cell];
    float linkedElsewhere = profile.links().get(source.id(s), target.id(t)) - mean(cell);
    features[0] = there;
    features[1] = back;
    features[2] = there * back;
    features[3] = logScale(there);
    features[4] = logScale(back);
    features[5] = 1 - logScale(1 - there);
    features[6] = 1 - logScale(1 - back);
    features[7] = pair.forward().contains(s, t) ? 1 : 0;
    features[8] = pair.reverse().contains(s, t) ? 1 : 0;
    features[9] = source.spelling(s).similarity(target.spelling(t));
    features[10] = Math.abs(place(s, source) - place(t, target));
    features[11] = Math.abs(source.frequency(s) - target.frequency(t));
    features[12] = profile.source().shareOfWord(linkedElsewhere, source.id(s));
    features[13] = profile.target().shareOfWord(linkedElsewhere, target.id(t));
    features[14] = (float) Math.min(1, StableMath.log(1 + Math.max(0, linkedElsewhere)) / 5);
    features[15] = Math.max(there, back);
    profile
        .stems()
        .describe(source.stems(), s, target.stems(), t, mean(cell), features, OWN_FEATURES);
    int at = OWN_FEATURES + StemLinks.FEATURES;
    for (int[] step : NEIGHBOURS) {
      int offset = step[0] * width + step[1];
      features[at++] = mean(cell + offset);
      features[at++] = mean(cell - offset);
    }
    source.describeLink(s, t, features, at);
    target.describeLink(t, s, features, at + Words.LINK_FEATURES);
  }

  private boolean isCandidate(int s, int t) {
    int cell = cell(s, t);
    return Math.max(forward[cell], reverse[cell]) >= POSSIBLE
        || isBesideProbable(cell, 1)
        || isBesideProbable(cell, width)
        || (target.isFree(t) && isBesideProbable(cell, 2))
        || (source.isFree(s) && isBesideProbable(cell, 2 * width))
        || (source.isFree(s)
            && target.isFree(t)
            && Math.min(source.detour(s, t), target.detour(t, s)) <= MAX_DETOUR);
  }

  private boolean isBesideProbable(int cell, int offset) {
    return mean(cell - offset) >= PROBABLE || mean(cell + offset) >= PROBABLE;
  }

  private int cell(int s, int t) {
    return (s + MARGIN) * width + t + MARGIN;
  }

  private float mean(int cell) {
    return (forward[cell] + reverse[cell]) / 2;
  }

  private static float place(int word, Words words) {
    return ((float) word + 0.5f) / (float) words.size();
  }

  /** 0 for the least posterior that is known, and 1 for certainty. */
  private static float logScale(float probability) {
    return probability <= Posteriors.LEAST
        ? 0
        : 1 - (float) StableMath.log(probability) / LOG_LEAST;
  }
}
