package org.phraselab.plugins.phrasetables.internal.pruning;

import java.util.Arrays;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicLong;
import org.phraselab.api.corpus.Phrase;
import org.phraselab.plugins.phrasetables.internal.suffix.SuffixArray;
import org.phraselab.plugins.phrasetables.internal.suffix.SuffixArray.Range;

/** The sentences in which a phrase occurs. Those of frequent phrases are remembered. */
final class SentenceSets {
  private static final int FREQUENT = 16;
  private static final int BYTES_PER_ENTRY = 80;

  private final SuffixArray text;
  private final long cacheBytes;
  private final Map<Range, int[]> cache = new ConcurrentHashMap<>();
  private final AtomicLong cachedBytes = new AtomicLong();

  SentenceSets(SuffixArray text, long cacheBytes) {
    this.text = text;
    this.cacheBytes = cacheBytes;
  }

  /** The size of the intersection of two sets. */
  static int common(int[] one, int[] other) {
    if (one.length > other.length) {
      return common(other, one);
    }
    int common = 0;
    int from = 0;
    for (int sentence : one) {
      int stride = 1;
      while (from + stride < other.length && other[from + stride] < sentence) {
        stride *= 2;
      }
      int found =
          Arrays.binarySearch(other, from, Math.min(other.length, from + stride + 1), sentence);
      common += found >= 0 ? 1 : 0;
      from = found >= 0 ? found : -found - 1;
    }
    return common;
  }

  /** The numbers of the sentences, ascending. */
  int[] of(Phrase phrase) {
    Range range = text.find(phrase);
    if (range.size() < FREQUENT) {
      return collect(range);
    }
    int[] sentences = cache.get(range);
    if (sentences == null) {
      sentences = collect(range);
      if (cachedBytes.addAndGet(BYTES_PER_ENTRY + 4L * sentences.length) > cacheBytes) {
        cache.clear();
        cachedBytes.set(0);
      }
      cache.put(range, sentences);
    }
    return sentences;
  }

  private int[] collect(Range range) {
    int[] sentences = new int[range.size()];
    Arrays.setAll(sentences, i -> text.sentenceOf(range.start() + i));
    Arrays.sort(sentences);
    int distinct = 0;
    for (int sentence : sentences) {
      if (distinct == 0 || sentence != sentences[distinct - 1]) {
        sentences[distinct++] = sentence;
      }
    }
    return Arrays.copyOf(sentences, distinct);
  }
}
