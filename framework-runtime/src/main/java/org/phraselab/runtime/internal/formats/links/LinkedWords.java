package org.phraselab.runtime.internal.formats.links;

import it.unimi.dsi.fastutil.longs.Long2LongOpenHashMap;
import it.unimi.dsi.fastutil.longs.LongArrays;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.function.IntFunction;
import java.util.function.LongFunction;
import org.phraselab.api.corpus.Links;
import org.phraselab.api.corpus.ParallelCorpus;

/** A word dictionary: how often each source word is linked to each target word. */
public final class LinkedWords {
  private LinkedWords() {}

  /**
   * Writes lines of source word, target word, p(target | source) and count, with tabs between them.
   * They are sorted by source word, and its most frequent translation comes first.
   */
  public static void write(ParallelCorpus corpus, IntFunction<Links> links, Appendable out)
      throws IOException {
    Long2LongOpenHashMap counts = new Long2LongOpenHashMap();
    long[] totals = new long[corpus.source().vocabulary().size()];
    for (int pair = 0; pair < corpus.size(); pair++) {
      int[] source = corpus.source().ids(pair);
      int[] target = corpus.target().ids(pair);
      Links found = links.apply(pair);
      for (int link = 0; link < found.size(); link++) {
        int word = source[found.source(link)];
        counts.addTo((long) word << Integer.SIZE | target[found.target(link)], 1);
        totals[word]++;
      }
    }
    LongFunction<String> source = key -> corpus.source().vocabulary().word(sourceOf(key));
    LongFunction<String> target = key -> corpus.target().vocabulary().word((int) key);
    long[] keys = counts.keySet().toLongArray();
    LongArrays.quickSort(
        keys,
        (one, other) -> {
          if (sourceOf(one) != sourceOf(other)) {
            return source.apply(one).compareTo(source.apply(other));
          }
          int order = Long.compare(counts.get(other), counts.get(one));
          return order != 0 ? order : target.apply(one).compareTo(target.apply(other));
        });
    for (long key : keys) {
      BigDecimal probability =
          BigDecimal.valueOf(counts.get(key))
              .divide(BigDecimal.valueOf(totals[sourceOf(key)]), new MathContext(4));
      out.append(source.apply(key)).append('\t').append(target.apply(key)).append('\t');
      out.append(probability.toPlainString()).append('\t');
      out.append(Long.toString(counts.get(key))).append('\n');
    }
  }

  private static int sourceOf(long key) {
    return (int) (key >>> Integer.SIZE);
  }
}
