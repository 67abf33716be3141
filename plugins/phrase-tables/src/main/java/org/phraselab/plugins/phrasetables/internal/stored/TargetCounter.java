package org.phraselab.plugins.phrasetables.internal.stored;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.io.IOException;
import org.phraselab.plugins.phrasetables.internal.counting.PairTally;
import org.phraselab.plugins.phrasetables.internal.format.KeyGroups;
import org.phraselab.plugins.phrasetables.internal.format.PackedPair;
import org.phraselab.plugins.phrasetables.internal.format.Packer;
import org.phraselab.plugins.phrasetables.internal.format.Unpacker;

/**
 * The second pass of a build. From the occurrences, sorted by target, it makes one record for each
 * distinct pair: the source as key, then the whole {@link PackedPair}.
 */
final class TargetCounter {
  private final PairTally tally = new PairTally();
  private final Packer source = new Packer();
  private final Packer pairs = new Packer();
  private final IntArrayList pairEnds = new IntArrayList();
  private final Packer target = new Packer();
  private final Packer record = new Packer();
  private final Output out;
  private double targetCount;

  /** Takes the records. The packer is used again afterwards. */
  @FunctionalInterface
  interface Output {
    void add(Packer record) throws IOException;
  }

  TargetCounter(Output out) {
    this.out = out;
  }

  void count(KeyGroups occurrences) throws IOException {
    while (occurrences.nextPhrase()) {
      pairs.clear();
      pairEnds.clear();
      targetCount = 0;
      do {
        add(occurrences.rest(), occurrences.phraseLength());
      } while (occurrences.nextRecord());
      endPair();
      emitPairs(occurrences.phrase());
    }
  }

  private void add(Unpacker occurrence, int targetLength) {
    int sourceStart = occurrence.position();
    occurrence.skipList();
    if (!source.holds(occurrence.bytes(), sourceStart, occurrence.position())) {
      if (source.size() > 0) {
        endPair();
      }
      source.copy(occurrence.bytes(), sourceStart, occurrence.position());
      tally.begin(targetLength);
    }
    tally.add(occurrence);
  }

  private void endPair() {
    int phraseStart = pairs.beginKey();
    pairs.copy(source);
    pairs.endKey(phraseStart);
    targetCount += tally.end(pairs);
    pairEnds.add(pairs.size());
    source.clear();
  }

  private void emitPairs(Packer phrase) throws IOException {
    target.clear();
    PackedPair.packTarget(target, phrase, targetCount, pairEnds.size());
    int start = 0;
    for (int pair = 0; pair < pairEnds.size(); pair++) {
      record.clear();
      record.copy(pairs.bytes(), start, pairEnds.getInt(pair));
      record.copy(target);
      out.add(record);
      start = pairEnds.getInt(pair);
    }
  }
}
