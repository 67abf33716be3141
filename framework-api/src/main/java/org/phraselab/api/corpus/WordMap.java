package org.phraselab.api.corpus;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * Gives the words of any phrase the ids of one vocabulary, at the cost of an array look-up. Threads
 * may share it.
 */
public final class WordMap {
  private static final int MAX_REMEMBERED = 16;
  // Cells hold the id plus this, so that 0 means "not looked up yet".
  private static final int BIAS = 2;

  private final Vocabulary vocabulary;
  private final Map<Vocabulary, Cells> remembered = new ConcurrentHashMap<>();
  // Neither this nor the cells need a lock: a thread that sees an old value looks up again.
  private @Nullable Cells last;

  /** A map to the ids of this vocabulary. */
  public WordMap(Vocabulary vocabulary) {
    this.vocabulary = vocabulary;
  }

  /** The id of one of the phrase's words, or {@link Vocabulary#UNKNOWN}. */
  public int id(Phrase phrase, int position) {
    int id = phrase.id(position);
    if (id == Vocabulary.UNKNOWN) {
      return vocabulary.id(phrase.word(position));
    }
    if (phrase.vocabulary().equals(vocabulary)) {
      return id;
    }
    int[] cells = cellsFor(phrase.vocabulary());
    int cell = cells[id];
    if (cell == 0) {
      cell = vocabulary.id(phrase.word(position)) + BIAS;
      cells[id] = cell;
    }
    return cell - BIAS;
  }

  private int[] cellsFor(Vocabulary from) {
    Cells cells = last;
    if (cells == null || !cells.from.equals(from)) {
      if (remembered.size() > MAX_REMEMBERED) {
        remembered.clear();
      }
      cells = remembered.computeIfAbsent(from, Cells::new);
      last = cells;
    }
    return cells.ids;
  }

  private static final class Cells {
    final Vocabulary from;
    final int[] ids;

    Cells(Vocabulary from) {
      this.from = from;
      this.ids = new int[from.size()];
    }
  }
}
