package org.phraselab.plugins.features.internal.pairs;

import it.unimi.dsi.fastutil.HashCommon;
import java.io.IOException;
import java.nio.file.Path;
import org.phraselab.api.corpus.Vocabulary;
import org.phraselab.api.kit.ArrayFile;
import org.phraselab.api.kit.MappedArray;
import org.phraselab.api.training.WordTranslations;

/**
 * Word translations in a mapped hash table with linear probing. A slot is a key, 0 if it is free,
 * and the two probabilities as floats, so that both directions read the same cache line.
 */
final class WordPairTable implements WordTranslations {
  private static final String KIND = "word-pair-table";
  private static final int VERSION = 1;
  private static final int SLOT_BYTES = 16;
  private static final int SLOT_LONGS = SLOT_BYTES / Long.BYTES;
  private static final int SLOT_FLOATS = SLOT_BYTES / Float.BYTES;
  private static final int FORWARD = 2;
  private static final int BACKWARD = 3;

  private final Vocabulary sourceVocabulary;
  private final Vocabulary targetVocabulary;
  private final MappedArray slots;
  private final long mask;

  WordPairTable(Path path) throws IOException {
    ArrayFile file = ArrayFile.open(path, KIND, VERSION);
    sourceVocabulary = Vocabulary.read(file, "source");
    targetVocabulary = Vocabulary.read(file, "target");
    slots = file.array("slots");
    mask = slots.bytes() / SLOT_BYTES - 1;
    if (mask < 0 || Long.bitCount(slots.bytes()) != 1) {
      throw file.damaged("its hash table has a wrong size");
    }
  }

  static void write(LinkCounts counts, Path path) throws IOException {
    long[] keys = counts.sortedKeys();
    long capacity = HashCommon.nextPowerOfTwo(3L * keys.length / 2 + 2);
    try (ArrayFile.Writer file = ArrayFile.create(path, KIND, VERSION)) {
      counts.sourceVocabulary().write(file, "source");
      counts.targetVocabulary().write(file, "target");
      MappedArray slots = file.reserve("slots", capacity * SLOT_BYTES);
      for (long key : keys) {
        long slot = HashCommon.mix(key) & (capacity - 1);
        while (slots.getLong(SLOT_LONGS * slot) != 0) {
          slot = (slot + 1) & (capacity - 1);
        }
        slots.setLong(SLOT_LONGS * slot, key);
        slots.setFloat(SLOT_FLOATS * slot + FORWARD, (float) counts.forward(key));
        slots.setFloat(SLOT_FLOATS * slot + BACKWARD, (float) counts.backward(key));
      }
      file.finish();
    }
  }

  @Override
  public Vocabulary sourceVocabulary() {
    return sourceVocabulary;
  }

  @Override
  public Vocabulary targetVocabulary() {
    return targetVocabulary;
  }

  @Override
  public double forward(int source, int target) {
    return find(LinkCounts.key(source, target), FORWARD);
  }

  @Override
  public double backward(int source, int target) {
    return find(LinkCounts.key(source, target), BACKWARD);
  }

  private double find(long key, int field) {
    long slot = HashCommon.mix(key) & mask;
    for (long probes = 0; probes <= mask; probes++) {
      long found = slots.getLong(SLOT_LONGS * slot);
      if (found == key) {
        return slots.getFloat(SLOT_FLOATS * slot + field);
      }
      if (found == 0) {
        break;
      }
      slot = (slot + 1) & mask;
    }
    return 0;
  }
}
