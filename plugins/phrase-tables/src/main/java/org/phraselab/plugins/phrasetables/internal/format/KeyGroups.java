package org.phraselab.plugins.phrasetables.internal.format;

import java.io.IOException;
import org.phraselab.api.kit.RecordSorter;

/** Sorted records that begin with a {@link Packer#beginKey key}, read one phrase at a time. */
public final class KeyGroups {
  private final RecordSorter.Cursor cursor;
  private final Packer phrase = new Packer();
  private final Unpacker rest = new Unpacker(new byte[0], 0, 0);
  private int hash;
  private int phraseLength;
  private boolean pending;

  public KeyGroups(RecordSorter.Cursor cursor) throws IOException {
    this.cursor = cursor;
    this.pending = cursor.next();
  }

  /** Moves to the first record of the next phrase, once the last phrase's have all been read. */
  public boolean nextPhrase() {
    if (!pending) {
      return false;
    }
    rest.reset(cursor.bytes(), cursor.start(), cursor.end());
    hash = rest.fixed();
    int start = rest.position();
    phraseLength = rest.skipList();
    phrase.clear();
    phrase.copy(rest.bytes(), start, rest.position());
    return true;
  }

  /** Moves to the phrase's next record. False if it has no more. */
  public boolean nextRecord() throws IOException {
    pending = cursor.next();
    if (!pending) {
      return false;
    }
    int start = cursor.start() + Packer.HASH_BYTES;
    int end = start + phrase.size();
    rest.reset(cursor.bytes(), end, cursor.end());
    return end <= cursor.end() && phrase.holds(cursor.bytes(), start, end);
  }

  public int hash() {
    return hash;
  }

  /** The phrase, packed. */
  public Packer phrase() {
    return phrase;
  }

  /** The number of words in the phrase. */
  public int phraseLength() {
    return phraseLength;
  }

  /** What follows the key in the current record. */
  public Unpacker rest() {
    return rest;
  }
}
