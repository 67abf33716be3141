package org.phraselab.plugins.aligners.internal.lexicon;

import java.io.IOException;
import org.phraselab.api.align.Direction;
import org.phraselab.api.corpus.Vocabulary;
import org.phraselab.api.kit.ArrayFile;
import org.phraselab.api.kit.ArrayOutput;
import org.phraselab.api.kit.MappedArray;
import org.phraselab.api.training.WordTranslations;

/**
 * A trained lexicon in a mapped file. Each source word has a hash table of entries of three ints:
 * the target word plus one, and the bits of the forward and the reverse probability. A pair whose
 * probabilities are both at the floor is left out.
 */
public final class StoredLexicon implements WordTranslations {
  private static final int ENTRY_INTS = 3;

  private final Vocabulary sourceWords;
  private final Vocabulary targetWords;
  private final MappedArray rowStarts;
  private final MappedArray entries;
  private final MappedArray forwardEmpty;
  private final MappedArray reverseEmpty;

  /** The lexicon that {@link #write} put into the file. */
  public StoredLexicon(ArrayFile file) {
    sourceWords = Vocabulary.read(file, "source");
    targetWords = Vocabulary.read(file, "target");
    rowStarts = file.array("rows");
    entries = file.array("entries");
    forwardEmpty = file.array("forward-empty");
    reverseEmpty = file.array("reverse-empty");
    if (rowStarts.bytes() != (sourceWords.size() + 1L) * Long.BYTES
        || entries.bytes() != rowStarts.getLong(sourceWords.size()) * ENTRY_INTS * Integer.BYTES
        || forwardEmpty.bytes() != (long) targetWords.size() * Float.BYTES
        || reverseEmpty.bytes() != (long) sourceWords.size() * Float.BYTES) {
      throw file.damaged("its lexicon does not fit its vocabularies");
    }
  }

  /** Stores a lexicon as a part of a file. */
  public static void write(Lexicon lexicon, ArrayFile.Writer file) throws IOException {
    Cooccurrences index = lexicon.index();
    long[] rowStarts = new long[index.sourceWords() + 1];
    try (ArrayOutput out = file.append("entries")) {
      for (int word = 0; word < index.sourceWords(); word++) {
        int[] table = hashTable(lexicon, word);
        out.addInts(table, 0, table.length);
        rowStarts[word + 1] = rowStarts[word] + table.length / ENTRY_INTS;
      }
    }
    file.put("rows", rowStarts);
    file.put("forward-empty", lexicon.empty(Direction.FORWARD));
    file.put("reverse-empty", lexicon.empty(Direction.REVERSE));
    index.corpus().source().vocabulary().write(file, "source");
    index.corpus().target().vocabulary().write(file, "target");
  }

  private static int[] hashTable(Lexicon lexicon, int word) {
    int[] targets = lexicon.index().row(word);
    int kept = 0;
    for (int slot = 0; slot < targets.length; slot++) {
      kept += isAboveFloor(lexicon, word, slot) ? 1 : 0;
    }
    int size = kept + kept / 2 + 1;
    int[] table = new int[ENTRY_INTS * size];
    for (int slot = 0; slot < targets.length; slot++) {
      if (isAboveFloor(lexicon, word, slot)) {
        int at = ENTRY_INTS * (int) home(targets[slot], size);
        while (table[at] != 0) {
          at = (at + ENTRY_INTS) % table.length;
        }
        table[at] = targets[slot] + 1;
        table[at + 1] = Float.floatToRawIntBits(lexicon.forward(word, slot));
        table[at + 2] = Float.floatToRawIntBits(lexicon.reverse(word, slot));
      }
    }
    return table;
  }

  private static boolean isAboveFloor(Lexicon lexicon, int word, int slot) {
    return lexicon.forward(word, slot) > Lexicon.FLOOR
        || lexicon.reverse(word, slot) > Lexicon.FLOOR;
  }

  private static long home(int target, long size) {
    return (Integer.toUnsignedLong(target * 0x9e3779b9) * size) >>> Integer.SIZE;
  }

  @Override
  public Vocabulary sourceVocabulary() {
    return sourceWords;
  }

  @Override
  public Vocabulary targetVocabulary() {
    return targetWords;
  }

  @Override
  public double forward(int source, int target) {
    if (source == NULL && target >= 0) {
      return forwardEmpty.getFloat(target);
    }
    long entry = find(source, target);
    return entry < 0 ? 0 : forwardAt(entry);
  }

  @Override
  public double backward(int source, int target) {
    if (target == NULL && source >= 0) {
      return reverseEmpty.getFloat(source);
    }
    long entry = find(source, target);
    return entry < 0 ? 0 : reverseAt(entry);
  }

  /** The pair's entry, or -1. */
  long find(int source, int target) {
    if (source < 0 || target < 0) {
      return -1;
    }
    long start = rowStarts.getLong(source);
    long end = rowStarts.getLong(source + 1L);
    long entry = start + home(target, end - start);
    for (long probes = end - start; probes > 0; probes--) {
      int found = entries.getInt(ENTRY_INTS * entry) - 1;
      if (found == target || found < 0) {
        return found < 0 ? -1 : entry;
      }
      entry = entry + 1 < end ? entry + 1 : start;
    }
    return -1;
  }

  float forwardAt(long entry) {
    return entries.getFloat(ENTRY_INTS * entry + 1);
  }

  float reverseAt(long entry) {
    return entries.getFloat(ENTRY_INTS * entry + 2);
  }
}
