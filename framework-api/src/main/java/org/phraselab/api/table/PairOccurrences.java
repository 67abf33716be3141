package org.phraselab.api.table;

import it.unimi.dsi.fastutil.HashCommon;
import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import org.phraselab.api.Experimental;
import org.phraselab.api.InputException;
import org.phraselab.api.corpus.AlignedCorpus;
import org.phraselab.api.corpus.Phrase;
import org.phraselab.api.corpus.WordMap;

/**
 * Finds where a table's pairs occur in an aligned corpus, so that a trainer can learn about each
 * pair from the sentences that it came from. An occurrence is a {@linkplain SentencePair
 * consistent} pair of spans. It needs about 25 bytes of heap for each pair of the table.
 */
@Experimental
public final class PairOccurrences {
  private static final int ABSENT = -1;

  // Pairs are told apart by a 64-bit hash of their words.
  private final Long2IntOpenHashMap indexes;
  private final WordMap sourceIds;
  private final WordMap targetIds;
  private final int size;
  private int maxLength;

  /** One occurrence of the pair with this {@link PhrasePair#index()}. */
  public record Occurrence(
      int pair,
      SentencePair sentence,
      int sourceStart,
      int sourceEnd,
      int targetStart,
      int targetEnd) {}

  /** Takes the occurrences. */
  @FunctionalInterface
  public interface Visitor {
    /** Takes one. */
    void visit(Occurrence occurrence);
  }

  /**
   * Reads the whole table once.
   *
   * @throws InputException if the table makes its pairs on demand
   */
  public PairOccurrences(PhraseTable table) {
    if (table.size().isEmpty()) {
      throw new InputException(
          "Learning from the occurrences of phrase pairs needs a phrase table that lists its pairs,"
              + " as the default one does. Remove phrase-table.type.");
    }
    size = Math.toIntExact(table.size().getAsLong());
    sourceIds = new WordMap(table.sourceVocabulary());
    targetIds = new WordMap(table.targetVocabulary());
    indexes = new Long2IntOpenHashMap(size);
    table.forEach(0, size, this::add);
  }

  /** The number of pairs in the table. */
  public int pairs() {
    return size;
  }

  /** Visits all occurrences in this thread, in the order of the corpus. */
  public void forEach(AlignedCorpus corpus, Visitor visitor) {
    for (int number = 0; number < corpus.size(); number++) {
      SentencePair sentence = SentencePair.of(corpus, number);
      sentence.consistentSpans(
          maxLength,
          (sourceStart, sourceEnd, targetStart, targetEnd, count) -> {
            long source = hash(0, sourceIds, sentence.source(), sourceStart, sourceEnd);
            long both = hash(source, targetIds, sentence.target(), targetStart, targetEnd);
            int pair = indexes.getOrDefault(both, ABSENT);
            if (pair != ABSENT) {
              visitor.visit(
                  new Occurrence(pair, sentence, sourceStart, sourceEnd, targetStart, targetEnd));
            }
          });
    }
  }

  private void add(PhrasePair pair) {
    Phrase source = pair.source();
    Phrase target = pair.target();
    long hash = hash(0, sourceIds, source, 0, source.size());
    indexes.put(hash(hash, targetIds, target, 0, target.size()), (int) pair.index());
    maxLength = Math.max(maxLength, Math.max(source.size(), target.size()));
  }

  private static long hash(long before, WordMap ids, Phrase words, int start, int end) {
    long hash = HashCommon.murmurHash3(before + end - start);
    for (int position = start; position < end; position++) {
      hash = HashCommon.murmurHash3(hash + ids.id(words, position));
    }
    return hash;
  }
}
