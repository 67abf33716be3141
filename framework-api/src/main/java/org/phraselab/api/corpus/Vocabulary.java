package org.phraselab.api.corpus;

import static java.nio.charset.StandardCharsets.UTF_8;

import it.unimi.dsi.fastutil.HashCommon;
import it.unimi.dsi.fastutil.bytes.ByteArrayList;
import it.unimi.dsi.fastutil.objects.Object2IntOpenHashMap;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.zip.CRC32C;
import org.jspecify.annotations.Nullable;
import org.phraselab.api.kit.ArrayFile;
import org.phraselab.api.kit.MappedArray;

/**
 * Words and their ids, from 0 with no gaps. No word is special. Immutable; two vocabularies with
 * the same words in the same order are equal.
 */
public final class Vocabulary {
  /** The id of a word that is not in the vocabulary. */
  public static final int UNKNOWN = -1;

  private final MappedArray text;
  private final MappedArray ends;
  private final MappedArray slots;
  private final long fingerprint;
  private final Function<String, RuntimeException> damaged;
  // Filled without a lock: a thread that misses another's entry decodes the word again.
  private final @Nullable String[] decoded;

  private Vocabulary(
      MappedArray text,
      MappedArray ends,
      MappedArray slots,
      long fingerprint,
      Function<String, RuntimeException> damaged) {
    this.damaged = damaged;
    this.text = text;
    this.ends = ends;
    this.slots = slots;
    this.fingerprint = fingerprint;
    this.decoded = new String[(int) (ends.bytes() / Integer.BYTES)];
  }

  /** The distinct words, numbered in order of first occurrence. */
  public static Vocabulary of(Iterable<String> words) {
    Builder builder = new Builder();
    words.forEach(builder::add);
    return builder.build();
  }

  /** The vocabulary that {@link #write} stored under this name. */
  public static Vocabulary read(ArrayFile file, String name) {
    MappedArray text = file.array(name + ".text");
    MappedArray ends = file.array(name + ".ends");
    MappedArray slots = file.array(name + ".slots");
    if (checksum(text, ends, slots) != file.number(name + ".checksum")) {
      throw file.damaged("the vocabulary '" + name + "' has a wrong checksum");
    }
    return new Vocabulary(text, ends, slots, file.number(name + ".fingerprint"), file::damaged);
  }

  /** Stores the vocabulary as a part of a file. */
  public void write(ArrayFile.Writer file, String name) throws IOException {
    file.put(name + ".text", text);
    file.put(name + ".ends", ends);
    file.put(name + ".slots", slots);
    file.put(name + ".fingerprint", fingerprint);
    file.put(name + ".checksum", checksum(text, ends, slots));
  }

  /** The number of words. */
  public int size() {
    return decoded.length;
  }

  /** The word with this id. */
  public String word(int id) {
    String word = decoded[id];
    if (word == null) {
      int start = id == 0 ? 0 : ends.getInt(id - 1L);
      int end = ends.getInt(id);
      if (start < 0 || end < start || end > text.bytes()) {
        throw damaged.apply("word " + id + " lies outside the vocabulary's text");
      }
      byte[] bytes = new byte[end - start];
      text.getBytes(start, bytes, 0, bytes.length);
      word = new String(bytes, UTF_8);
      decoded[id] = word;
    }
    return word;
  }

  /** The word's id, or {@link #UNKNOWN}. */
  public int id(String word) {
    int mask = (int) (slots.bytes() / Integer.BYTES) - 1;
    int home = hash(word);
    for (int probe = 0; probe <= mask; probe++) {
      int id = slots.getInt((home + probe) & mask) - 1;
      if (id < UNKNOWN || id >= decoded.length) {
        throw damaged.apply("the vocabulary's index names a word that it lacks");
      }
      if (id == UNKNOWN || word(id).equals(word)) {
        return id;
      }
    }
    return UNKNOWN;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Vocabulary that && fingerprint == that.fingerprint;
  }

  @Override
  public int hashCode() {
    return Long.hashCode(fingerprint);
  }

  private static long checksum(MappedArray... arrays) {
    CRC32C crc = new CRC32C();
    byte[] block = new byte[1 << 14];
    for (MappedArray array : arrays) {
      for (long done = 0; done < array.bytes(); done += block.length) {
        int length = (int) Math.min(block.length, array.bytes() - done);
        array.getBytes(done, block, 0, length);
        crc.update(block, 0, length);
      }
    }
    return crc.getValue();
  }

  private static int hash(String word) {
    int hash = word.hashCode() * 0x9e3779b9;
    return hash ^ (hash >>> 16);
  }

  /** Collects words. For one thread at a time. */
  public static final class Builder {
    private final Object2IntOpenHashMap<String> ids = new Object2IntOpenHashMap<>();
    private final List<String> words = new ArrayList<>();

    /** An empty builder. */
    public Builder() {}

    /** The word's id, which is new if the word is. */
    public int add(String word) {
      int id = ids.getOrDefault(word, UNKNOWN);
      if (id == UNKNOWN) {
        id = words.size();
        ids.put(word, id);
        words.add(word);
      }
      return id;
    }

    /** The number of words so far. */
    public int size() {
      return words.size();
    }

    /** The words so far. */
    public Vocabulary build() {
      ByteArrayList text = new ByteArrayList();
      int[] ends = new int[words.size()];
      int[] slots = new int[HashCommon.nextPowerOfTwo(2 * words.size() + 2)];
      long fingerprint = words.size();
      for (int id = 0; id < ends.length; id++) {
        byte[] bytes = words.get(id).getBytes(UTF_8);
        text.addElements(text.size(), bytes);
        ends[id] = text.size();
        for (byte b : bytes) {
          fingerprint = HashCommon.murmurHash3(fingerprint + (b & 0xff) + 1);
        }
        fingerprint = HashCommon.murmurHash3(fingerprint - 1);
        int slot = hash(words.get(id));
        while (slots[slot & (slots.length - 1)] != 0) {
          slot++;
        }
        slots[slot & (slots.length - 1)] = id + 1;
      }
      return new Vocabulary(
          MappedArray.copyOf(text.toByteArray()),
          MappedArray.copyOf(ends),
          MappedArray.copyOf(slots),
          fingerprint,
          IllegalStateException::new);
    }
  }
}
