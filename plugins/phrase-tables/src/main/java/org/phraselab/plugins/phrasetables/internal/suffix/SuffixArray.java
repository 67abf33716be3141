package org.phraselab.plugins.phrasetables.internal.suffix;

import it.unimi.dsi.fastutil.ints.IntArrays;
import java.io.IOException;
import java.util.Objects;
import org.phraselab.api.InputException;
import org.phraselab.api.Workers;
import org.phraselab.api.corpus.Corpus;
import org.phraselab.api.corpus.Phrase;
import org.phraselab.api.corpus.Vocabulary;
import org.phraselab.api.kit.ArrayFile;
import org.phraselab.api.kit.MappedArray;

/**
 * A text and the sorted list of its suffixes (Manber and Myers 1990), in which the occurrences of
 * any phrase are neighbours. Sentence n ends with the mark -1 - n, so no two suffixes tie, and a
 * scan to the mark tells the sentence of a position.
 */
public final class SuffixArray {
  private static final int SORTING_TASKS = 1024;

  private final Vocabulary vocabulary;
  private final MappedArray text;
  private final MappedArray sentenceStarts;
  private final MappedArray suffixes;
  private final MappedArray wordStarts;

  /** The ranks, from start up to end, of the suffixes that begin with a phrase. */
  public record Range(int start, int end) {
    public int size() {
      return end - start;
    }
  }

  /** Opens what {@link #write} stored under this name. */
  public SuffixArray(ArrayFile file, String name) {
    vocabulary = Vocabulary.read(file, name + ".vocabulary");
    text = file.array(name + ".text");
    sentenceStarts = file.array(name + ".sentence-starts");
    suffixes = file.array(name + ".suffixes");
    wordStarts = file.array(name + ".word-starts");
  }

  /** Indexes a text. The heap holds only the suffixes of one first word for each thread. */
  public static void write(Corpus corpus, ArrayFile.Writer file, String name, Workers workers)
      throws IOException {
    long positions = corpus.wordCount() + corpus.size();
    if (positions >= Integer.MAX_VALUE) {
      throw new InputException(
          ("A suffix array holds fewer than 2^31 words and line ends, but the text has "
                  + positions)
              + ". Use a stored table without significance pruning.");
    }
    corpus.vocabulary().write(file, name + ".vocabulary");
    int[] wordStarts = wordStarts(corpus);
    file.put(name + ".word-starts", wordStarts);
    MappedArray text = file.reserve(name + ".text", Integer.BYTES * positions);
    MappedArray starts =
        file.reserve(name + ".sentence-starts", Integer.BYTES * (corpus.size() + 1L));
    MappedArray suffixes = file.reserve(name + ".suffixes", Integer.BYTES * corpus.wordCount());
    int[] nextRank = wordStarts.clone();
    int position = 0;
    for (int sentence = 0; sentence < corpus.size(); sentence++) {
      for (int word : corpus.ids(sentence)) {
        suffixes.setInt(nextRank[word]++, position);
        text.setInt(position++, word);
      }
      text.setInt(position++, -1 - sentence);
      starts.setInt(sentence + 1L, position);
    }
    workers.run(
        SORTING_TASKS,
        (task, worker) -> {
          for (int word = task; word < wordStarts.length - 1; word += SORTING_TASKS) {
            sort(text, suffixes, new Range(wordStarts[word], wordStarts[word + 1]));
          }
        });
  }

  Vocabulary vocabulary() {
    return vocabulary;
  }

  /** The number of suffixes, which is that of words. */
  int size() {
    return (int) (suffixes.bytes() / Integer.BYTES);
  }

  /** The occurrences of a phrase of this text's vocabulary, which must not be empty. */
  public Range find(Phrase phrase) {
    int start = wordStarts.getInt(phrase.id(0));
    int end = wordStarts.getInt(phrase.id(0) + 1L);
    for (int depth = 1; depth < phrase.size() && start < end; depth++) {
      start = firstAbove(start, end, depth, phrase.id(depth) - 1);
      end = firstAbove(start, end, depth, phrase.id(depth));
    }
    return new Range(start, end);
  }

  /** The sentence that holds the suffix of this rank. */
  public int sentenceOf(int rank) {
    int position = suffixes.getInt(rank);
    while (text.getInt(position) >= 0) {
      position++;
    }
    return -1 - text.getInt(position);
  }

  /** Where the suffix of this rank begins in its sentence. */
  int offsetOf(int rank, int sentence) {
    return suffixes.getInt(rank) - sentenceStarts.getInt(sentence);
  }

  Phrase sentence(int sentence) {
    int start = sentenceStarts.getInt(sentence);
    int end = sentenceStarts.getInt(sentence + 1L) - 1;
    Objects.checkFromToIndex(start, end, text.bytes() / Integer.BYTES);
    int[] ids = new int[end - start];
    for (int i = 0; i < ids.length; i++) {
      ids[i] = Objects.checkIndex(text.getInt((long) start + i), vocabulary.size());
    }
    return Phrase.ofIds(vocabulary, ids);
  }

  private int firstAbove(int start, int end, int depth, int word) {
    int low = start;
    int high = end;
    while (low < high) {
      int middle = low + ((high - low) >>> 1);
      if (text.getInt((long) suffixes.getInt(middle) + depth) > word) {
        high = middle;
      } else {
        low = middle + 1;
      }
    }
    return low;
  }

  private static int[] wordStarts(Corpus corpus) {
    int[] starts = new int[corpus.vocabulary().size() + 1];
    for (long position = 0; position < corpus.wordCount(); position++) {
      starts[corpus.idAt(position) + 1]++;
    }
    for (int word = 1; word < starts.length; word++) {
      starts[word] += starts[word - 1];
    }
    return starts;
  }

  private static void sort(MappedArray text, MappedArray suffixes, Range range) {
    int[] positions = new int[range.size()];
    suffixes.getInts(range.start(), positions, 0, positions.length);
    IntArrays.mergeSort(positions, (one, other) -> compare(text, one, other));
    for (int i = 0; i < positions.length; i++) {
      suffixes.setInt((long) range.start() + i, positions[i]);
    }
  }

  private static int compare(MappedArray text, long one, long other) {
    int order = 0;
    for (int depth = 1; order == 0 && one != other; depth++) {
      order = Integer.compare(text.getInt(one + depth), text.getInt(other + depth));
    }
    return order;
  }
}
