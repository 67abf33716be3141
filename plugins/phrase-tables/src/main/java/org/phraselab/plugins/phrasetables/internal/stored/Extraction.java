package org.phraselab.plugins.phrasetables.internal.stored;

import java.io.IOException;
import java.io.UncheckedIOException;
import org.phraselab.api.InputException;
import org.phraselab.api.corpus.AlignedCorpus;
import org.phraselab.api.kit.RecordSorter;
import org.phraselab.api.table.Extractor;
import org.phraselab.api.table.SentencePair;
import org.phraselab.api.table.SpanSink;
import org.phraselab.plugins.phrasetables.internal.counting.OccurrencePacker;
import org.phraselab.plugins.phrasetables.internal.format.Packer;

/**
 * The first pass of a build. Each span becomes a record: the target as key, the source phrase, and
 * what an {@link OccurrencePacker} packs.
 *
 * @param weight what all counts are multiplied by
 */
record Extraction(
    AlignedCorpus corpus, Extractor extractor, double weight, Shard shard, RecordSorter byTarget) {

  /** Extracts from the sentence pairs from {@code start} up to {@code end}. */
  void extract(int start, int end, int worker) {
    Packer record = new Packer();
    for (int sentence = start; sentence < end; sentence++) {
      SentencePair pair = SentencePair.of(corpus, sentence);
      if (pair.source().size() == 0 || pair.target().size() == 0) {
        continue;
      }
      try {
        extractor.extract(pair, sink(pair, record, worker));
      } catch (InputException | UncheckedIOException e) {
        throw e;
      } catch (RuntimeException e) {
        throw new IllegalStateException(
            ("The extractor " + extractor.getClass().getName() + " failed on sentence pair ")
                + (sentence + 1 + ": " + e),
            e);
      }
    }
  }

  private SpanSink sink(SentencePair pair, Packer record, int worker) {
    OccurrencePacker occurrences = new OccurrencePacker(pair, extractor.maxLength());
    return (sourceStart, sourceEnd, targetStart, targetEnd, count) -> {
      checkSpan("source", sourceStart, sourceEnd, pair.source().size());
      checkSpan("target", targetStart, targetEnd, pair.target().size());
      if (!(count > 0 && count < Double.POSITIVE_INFINITY)) {
        throw new IllegalArgumentException("a count must be finite and above 0, not " + count);
      }
      record.clear();
      int phraseStart = record.beginKey();
      record.phrase(pair.target(), targetStart, targetEnd);
      if (shard.has(record.endKey(phraseStart))) {
        record.phrase(pair.source(), sourceStart, sourceEnd);
        occurrences.pack(sourceStart, sourceEnd, targetStart, targetEnd, weight * count, record);
        add(record, worker);
      }
    };
  }

  private void add(Packer record, int worker) {
    try {
      byTarget.add(worker, record.bytes(), 0, record.size());
    } catch (IOException e) {
      throw new UncheckedIOException(e.getMessage(), e);
    }
  }

  private static void checkSpan(String side, int start, int end, int length) {
    if (start < 0 || start >= end || end > length) {
      throw new IllegalArgumentException(
          ("the " + side + " span [" + start + ", " + end + ")")
              + (" is empty or outside the sentence's " + length + " words"));
    }
  }
}
