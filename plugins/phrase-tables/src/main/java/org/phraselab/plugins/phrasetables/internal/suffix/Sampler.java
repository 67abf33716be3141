package org.phraselab.plugins.phrasetables.internal.suffix;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.phraselab.api.corpus.Phrase;
import org.phraselab.api.table.SentencePair;
import org.phraselab.plugins.phrasetables.internal.counting.OccurrencePacker;
import org.phraselab.plugins.phrasetables.internal.counting.PairTally;
import org.phraselab.plugins.phrasetables.internal.format.PackedPair;
import org.phraselab.plugins.phrasetables.internal.format.Packer;
import org.phraselab.plugins.phrasetables.internal.format.PairFrames;
import org.phraselab.plugins.phrasetables.internal.format.Unpacker;
import org.phraselab.plugins.phrasetables.internal.suffix.SuffixArray.Range;

/**
 * Extracts the translations of a phrase from evenly spaced occurrences of it (Lopez 2008).
 *
 * <p>Counts are those of the sample. The target's count is its number of occurrences, scaled down
 * like the source's, and the square root of that stands in for its diversity.
 */
record Sampler(IndexedCorpus corpus, int sampleSize) {
  // Without a bound, a sentence with few links would give one word thousands of translations.
  private static final int TARGET_WORDS_PER_SOURCE_WORD = 2;
  private static final int EXTRA_TARGET_WORDS = 5;
  // The longest neighbour that counts as a phrase for orientations, as in a default stored table.
  private static final int NEIGHBOUR_LENGTH = 7;

  /** The packed pairs of the phrase of this length with these occurrences. */
  PairFrames translate(Range range, int length) {
    int sampled = Math.min(sampleSize, range.size());
    List<byte[]> occurrences = new ArrayList<>();
    for (int i = 0; i < sampled; i++) {
      int rank = range.start() + (int) ((2L * i + 1) * range.size() / (2L * sampled));
      extract(rank, length, occurrences);
    }
    occurrences.sort(Arrays::compareUnsigned);
    return count(occurrences, (double) sampled / range.size());
  }

  private void extract(int rank, int length, List<byte[]> occurrences) {
    int sentence = corpus.source().sentenceOf(rank);
    int start = corpus.source().offsetOf(rank, sentence);
    int maxTargetLength = TARGET_WORDS_PER_SOURCE_WORD * length + EXTRA_TARGET_WORDS;
    for (int alignment = 0; alignment < corpus.alignments(); alignment++) {
      SentencePair pair = corpus.pair(sentence, alignment);
      OccurrencePacker packer = new OccurrencePacker(pair, NEIGHBOUR_LENGTH);
      pair.translations(
          start,
          start + length,
          maxTargetLength,
          (sourceStart, sourceEnd, targetStart, targetEnd, count) -> {
            Packer record = new Packer();
            record.phrase(pair.target(), targetStart, targetEnd);
            packer.pack(
                sourceStart,
                sourceEnd,
                targetStart,
                targetEnd,
                count / corpus.alignments(),
                record);
            occurrences.add(record.toArray());
          });
    }
  }

  private PairFrames count(List<byte[]> occurrences, double sampledShare) {
    PairFrames pairs = new PairFrames();
    PairTally tally = new PairTally();
    Packer target = new Packer();
    for (byte[] bytes : occurrences) {
      Unpacker occurrence = new Unpacker(bytes, 0, bytes.length);
      int targetLength = occurrence.skipList();
      if (!target.holds(bytes, 0, occurrence.position())) {
        endPair(tally, target, sampledShare, pairs);
        target.copy(bytes, 0, occurrence.position());
        tally.begin(targetLength);
      }
      tally.add(occurrence);
    }
    endPair(tally, target, sampledShare, pairs);
    return pairs;
  }

  private void endPair(PairTally tally, Packer target, double sampledShare, PairFrames pairs) {
    if (target.size() == 0) {
      return;
    }
    Packer pair = new Packer();
    double count = tally.end(pair);
    Phrase words = Phrase.ofIds(corpus.target().vocabulary(), target.unpacker().phrase());
    double targetCount = Math.max(count, sampledShare * corpus.target().find(words).size());
    PackedPair.packTarget(pair, target, targetCount, (long) Math.ceil(Math.sqrt(targetCount)));
    pairs.add(pair.unpacker());
    target.clear();
  }
}
