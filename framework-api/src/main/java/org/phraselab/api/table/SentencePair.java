package org.phraselab.api.table;

import org.jspecify.annotations.Nullable;
import org.phraselab.api.Experimental;
import org.phraselab.api.corpus.AlignedCorpus;
import org.phraselab.api.corpus.Links;
import org.phraselab.api.corpus.ParallelCorpus;
import org.phraselab.api.corpus.Phrase;
import org.phraselab.api.corpus.Sentence;

/**
 * A sentence, its translation and their links. Immutable.
 *
 * <p>A source span and a target span are <em>consistent</em> if at least one link joins them and no
 * link joins either to a word outside the other (Och et al. 1999). An end is the position after the
 * last word.
 */
public final class SentencePair {
  private final int number;
  private final Phrase source;
  private final Phrase target;
  private final Links links;
  private final @Nullable ParallelCorpus corpus;
  private final int[] linksBeforeSource;
  private final int[] linksBeforeTarget;

  /** A pair with its number in the corpus. The links must lie within it. */
  public SentencePair(int number, Phrase source, Phrase target, Links links) {
    this(number, source, target, links, null);
  }

  private SentencePair(
      int number, Phrase source, Phrase target, Links links, @Nullable ParallelCorpus corpus) {
    if (!links.fits(source.size(), target.size())) {
      throw new IllegalArgumentException("a link lies outside sentence pair " + number);
    }
    this.number = number;
    this.source = source;
    this.target = target;
    this.links = links;
    this.corpus = corpus;
    linksBeforeSource = new int[source.size() + 1];
    linksBeforeTarget = new int[target.size() + 1];
    for (int link = 0; link < links.size(); link++) {
      linksBeforeSource[links.source(link) + 1]++;
      linksBeforeTarget[links.target(link) + 1]++;
    }
    accumulate(linksBeforeSource);
    accumulate(linksBeforeTarget);
  }

  /** One pair of a corpus. */
  public static SentencePair of(AlignedCorpus corpus, int number) {
    return of(new ParallelCorpus(corpus.source(), corpus.target()), number, corpus.links(number));
  }

  /** One pair of a corpus, with links from elsewhere. */
  @Experimental
  public static SentencePair of(ParallelCorpus corpus, int number, Links links) {
    return new SentencePair(
        number, corpus.source().sentence(number), corpus.target().sentence(number), links, corpus);
  }

  /** A pair from tokenized text and links such as {@code 0-0 1-2}. For tests. */
  public static SentencePair parse(String source, String target, String links) {
    return new SentencePair(0, Phrase.parse(source), Phrase.parse(target), Links.parse(links));
  }

  /** The pair's place in its corpus, from 0. */
  public int number() {
    return number;
  }

  /** The source sentence. */
  public Phrase source() {
    return source;
  }

  /** The target sentence. */
  public Phrase target() {
    return target;
  }

  /** The source sentence with its layers and labels. Each call reads it anew. */
  @Experimental
  public Sentence annotatedSource() {
    return corpus == null
        ? Sentence.of(source.words()).withNumber(number)
        : corpus.source().annotated(number);
  }

  /** The target sentence with its layers and labels. Each call reads it anew. */
  @Experimental
  public Sentence annotatedTarget() {
    return corpus == null
        ? Sentence.of(target.words()).withNumber(number)
        : corpus.target().annotated(number);
  }

  /** The word links. */
  public Links links() {
    return links;
  }

  /** The number of links that the words of a source span have. */
  public int sourceLinks(int start, int end) {
    return linksBeforeSource[end] - linksBeforeSource[start];
  }

  /** The number of links that the words of a target span have. */
  public int targetLinks(int start, int end) {
    return linksBeforeTarget[end] - linksBeforeTarget[start];
  }

  /** Whether the two spans are consistent with the links. */
  public boolean isConsistent(int sourceStart, int sourceEnd, int targetStart, int targetEnd) {
    for (int link = linksBeforeSource[sourceStart]; link < linksBeforeSource[sourceEnd]; link++) {
      if (links.target(link) < targetStart || links.target(link) >= targetEnd) {
        return false;
      }
    }
    int inside = sourceLinks(sourceStart, sourceEnd);
    return inside > 0 && inside == targetLinks(targetStart, targetEnd);
  }

  /** Gives all consistent pairs of at most {@code maxLength} words a side, each with count 1. */
  public void consistentSpans(int maxLength, SpanSink out) {
    for (int start = 0; start < source.size(); start++) {
      for (int end = start + 1; end <= source.size() && end - start <= maxLength; end++) {
        translations(start, end, maxLength, out);
      }
    }
  }

  /**
   * Gives the target spans of at most {@code maxLength} words that are consistent with one source
   * span, each with count 1. There are several if unlinked words lie at the edges.
   *
   * @return how many it gave
   */
  public int translations(int sourceStart, int sourceEnd, int maxLength, SpanSink out) {
    int first = target.size();
    int last = -1;
    for (int link = linksBeforeSource[sourceStart]; link < linksBeforeSource[sourceEnd]; link++) {
      first = Math.min(first, links.target(link));
      last = Math.max(last, links.target(link));
    }
    if (last < 0) {
      return 0;
    }
    int inside = sourceLinks(sourceStart, sourceEnd);
    int given = 0;
    for (int start = first; fits(start, last + 1, maxLength, inside); start--) {
      for (int end = last + 1; fits(start, end, maxLength, inside); end++) {
        out.add(sourceStart, sourceEnd, start, end, 1);
        given++;
      }
    }
    return given;
  }

  /** How many target spans {@link #translations} would give. */
  public int translationCount(int sourceStart, int sourceEnd, int maxLength) {
    return translations(sourceStart, sourceEnd, maxLength, (from, to, start, end, count) -> {});
  }

  @Override
  public String toString() {
    return source + " ||| " + target + " ||| " + links;
  }

  private boolean fits(int targetStart, int targetEnd, int maxLength, int linksInside) {
    return targetStart >= 0
        && targetEnd <= target.size()
        && targetEnd - targetStart <= maxLength
        && targetLinks(targetStart, targetEnd) == linksInside;
  }

  private static void accumulate(int[] counts) {
    for (int i = 1; i < counts.length; i++) {
      counts[i] += counts[i - 1];
    }
  }
}
