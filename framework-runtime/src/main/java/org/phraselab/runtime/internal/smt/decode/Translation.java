package org.phraselab.runtime.internal.smt.decode;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.phraselab.api.corpus.Links;
import org.phraselab.api.corpus.Sentence;
import org.phraselab.api.corpus.Translated;

/** One derivation: its phrases in target order. */
public final class Translation {
  private final Segment[] segments;
  private final int denseScores;

  private final Prefix prefix;
  private final SecondPass secondPass;

  Translation(Segment[] segments, Prefix prefix, int denseScores) {
    this(segments, prefix, denseScores, SecondPass.NONE);
  }

  private Translation(Segment[] segments, Prefix prefix, int denseScores, SecondPass secondPass) {
    this.secondPass = secondPass;
    this.prefix = prefix;
    this.segments = segments;
    this.denseScores = denseScores;
  }

  public List<Segment> segments() {
    return List.of(segments);
  }

  /** The target tokens. */
  public List<String> words() {
    int length = 0;
    for (Segment segment : segments) {
      length += segment.words().length;
    }
    String[] words = new String[length];
    int next = 0;
    for (Segment segment : segments) {
      for (String word : segment.words()) {
        words[next++] = word;
      }
    }
    return Arrays.asList(words);
  }

  /** The weighted sum of all scores, plus the price of the copied words. */
  public double modelScore() {
    double score = 0;
    for (Segment segment : segments) {
      score += segment.modelScore();
    }
    return score;
  }

  /** The same derivation, rescored. */
  Translation with(SecondPass scores) {
    return new Translation(segments, prefix, denseScores, scores);
  }

  /** What rescoring added; nothing in a system without rescorers. */
  public SecondPass secondPass() {
    return secondPass;
  }

  /** The score by which the system ranks it: the model score, and what rescoring added. */
  public double finalScore() {
    return modelScore() + secondPass.sum();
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
    int copies = 0;
    for (Segment segment : segments) {
      copies += segment.pair() instanceof CopiedWord ? 1 : 0;
    }
    return copies;
  }

  /** How many words of its prefix no phrase gave. */
  public int madeUp() {
    if (segments.length == 0) {
      return prefix.tokens().size();
    }
    return Arrays.stream(segments)
        .map(Segment::choice)
        .mapToInt(choice -> choice.origin() instanceof Choice.Bent bent ? bent.madeUp() : 0)
        .sum();
  }

  /** The translation in the decoder's tokens, beside the source that the decoder got. */
  public Translated from(Sentence source) {
    return new Translated(source, Sentence.of(words()), links());
  }

  Prefix prefix() {
    return prefix;
  }

  /** The terms that option sources gave as raw text, in order, but for those in the prefix. */
  List<Verbatim> terms() {
    List<Verbatim> terms = new ArrayList<>();
    int start = 0;
    for (Segment segment : segments) {
      Choice choice = segment.choice();
      int offset = start;
      choice
          .term()
          .map(term -> term.shifted(offset))
          .filter(term -> term.start() >= prefix.tokens().size())
          .ifPresent(terms::add);
      start += choice.pair().target().size();
    }
    return terms;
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
