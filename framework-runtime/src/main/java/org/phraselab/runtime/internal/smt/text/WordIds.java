package org.phraselab.runtime.internal.smt.text;

import static java.nio.charset.StandardCharsets.UTF_8;

import it.unimi.dsi.fastutil.bytes.ByteArrays;
import it.unimi.dsi.fastutil.ints.IntArrays;
import org.phraselab.api.corpus.Vocabulary;

/** Numbers words that are given as UTF-8. Only a new word is made into a string. */
final class WordIds {
  private final Vocabulary.Builder vocabulary = new Vocabulary.Builder();
  private byte[] text = new byte[1 << 16];
  // Word n lies in the text from starts[n] to starts[n + 1].
  private int[] starts = new int[1 << 12];
  // A word's hash in the upper half, and its id + 1 in the lower.
  private long[] slots = new long[1 << 13];

  /** Extends a word's hash by its next byte. The empty word's hash is 0. */
  static int hash(int hash, byte next) {
    return (hash + next) * 0x9e3779b9;
  }

  /** The id of the word between two positions, which is new if the word is. */
  int id(byte[] bytes, int start, int end, int hash) {
    int slot = home(hash);
    for (long entry = slots[slot]; entry != 0; entry = slots[slot]) {
      if ((int) (entry >>> 32) == hash && matches((int) entry - 1, bytes, start, end)) {
        return (int) entry - 1;
      }
      slot = (slot + 1) & (slots.length - 1);
    }
    int id = add(bytes, start, end);
    slots[slot] = ((long) hash << 32) | (id + 1L);
    if (2 * id > slots.length) {
      rehash();
    }
    return id;
  }

  Vocabulary vocabulary() {
    return vocabulary.build();
  }

  private boolean matches(int id, byte[] bytes, int start, int end) {
    int offset = starts[id] - start;
    if (starts[id + 1] != end + offset) {
      return false;
    }
    for (int i = start; i < end; i++) {
      if (text[i + offset] != bytes[i]) {
        return false;
      }
    }
    return true;
  }

  private int add(byte[] bytes, int start, int end) {
    int id = vocabulary.add(new String(bytes, start, end - start, UTF_8));
    starts = IntArrays.grow(starts, id + 2);
    starts[id + 1] = Math.addExact(starts[id], end - start);
    text = ByteArrays.grow(text, starts[id + 1]);
    System.arraycopy(bytes, start, text, starts[id], end - start);
    return id;
  }

  private int home(int hash) {
    return hash >>> (Integer.numberOfLeadingZeros(slots.length) + 1);
  }

  private void rehash() {
    long[] old = slots;
    slots = new long[2 * old.length];
    for (long entry : old) {
      if (entry != 0) {
        int slot = home((int) (entry >>> 32));
        while (slots[slot] != 0) {
          slot = (slot + 1) & (slots.length - 1);
        }
        slots[slot] = entry;
      }
    }
  }
}
