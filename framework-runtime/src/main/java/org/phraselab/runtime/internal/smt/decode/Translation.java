package org.phraselab.runtime.internal.smt.decode;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.phraselab.api.corpus.Links;

/** One derivation: its phrases in target order. */
public final class Translation {
  private final List<Segment> segments;
  private final int denseScores;

  Translation(List<Segment> segments, int denseScores) {
    this.segments = segments;
    this.denseScores = denseScores;
  }

  public List<Segment> segments() {
    return segments;
  }

  /** The target tokens. */
  public List<String> words() {
    List<String> words = new ArrayList<>();
    for (Segment segment : segments) {
      words.addAll(segment.pair().target().words());
    }
    return words;
  }

  /** The weighted sum of all scores, plus the price of the copied words. */
  public double modelScore() {
    double score = 0;
    for (Segment segment : segments) {
      score += segment.modelScore();
    }
    return score;
  }

  /** The unweighted scores, which must have been asked for. Copying is not among them. */
  public ScoreVector scores() {
    ScoreVector sum = new ScoreVector(denseScores);
    for (Segment segment : segments) {
      sum.add(Objects.requireNonNull(segment.scores(), "scores were not asked for"));
    }
    return sum;
  }

  /** How many unknown words were copied. */
  public int copies() {
    return (int) segments.stream().filter(segment -> segment.pair().isCopy()).count();
  }

  /** The word links between the source and the target tokens. */
  public Links links() {
    Links.Builder links = new Links.Builder();
    int targetStart = 0;
    for (Segment segment : segments) {
      Links inner = segment.pair().links();
      for (int i = 0; i < inner.size(); i++) {
        links.add(segment.start() + inner.source(i), targetStart + inner.target(i));
      }
      targetStart += segment.pair().target().size();
    }
    return links.build();
  }
}
