package org.phraselab.api.corpus;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.phraselab.api.InputException;

/**
 * The word links of a sentence pair or a phrase pair: positions from 0, sorted by source and then
 * by target, without repeats. Immutable.
 */
public final class Links {
  /** The greatest position that a link can have. */
  public static final int MAX_POSITION = Short.MAX_VALUE;

  /** No links. */
  public static final Links NONE = new Links(new int[0]);

  // The source in the high half, so that the order of the ints is the order of the links.
  private final int[] packed;

  Links(int[] packed) {
    this.packed = packed;
  }

  /**
   * Reads links such as {@code 0-0 1-2}.
   *
   * @throws InputException with no place in it: the caller adds file and line
   */
  public static Links parse(String line) {
    Builder links = new Builder();
    for (String link : Tokens.split(line)) {
      int dash = link.indexOf('-');
      links.add(position(link, 0, dash), position(link, dash + 1, link.length()));
    }
    return links.build();
  }

  private static int position(String link, int start, int end) {
    int value = start < end ? 0 : -1;
    for (int i = start; i < end && value >= 0; i++) {
      int digit = link.charAt(i) - '0';
      value = digit < 0 || digit > 9 || 10 * value + digit > MAX_POSITION ? -1 : 10 * value + digit;
    }
    if (value < 0) {
      String shown = link.length() > 40 ? link.substring(0, 40) + "..." : link;
      throw new InputException(
          ("'" + shown + "' is not a link. Write source-target, as in 0-1,")
              + (" with positions from 0 to " + MAX_POSITION + "."));
    }
    return value;
  }

  /** The number of links. */
  public int size() {
    return packed.length;
  }

  /** The source position of one link. */
  public int source(int link) {
    return packed[link] >>> 16;
  }

  /** The target position of one link. */
  public int target(int link) {
    return packed[link] & 0xffff;
  }

  /** Whether these two words are linked. */
  public boolean contains(int source, int target) {
    return indexOf(source, target) >= 0;
  }

  /** The number of the link between these two words, or -1 if they are not linked. */
  public int indexOf(int source, int target) {
    return isPosition(source | target)
        ? Math.max(-1, Arrays.binarySearch(packed, source << 16 | target))
        : -1;
  }

  /** Whether every link lies within a pair of these lengths. */
  public boolean fits(int sourceLength, int targetLength) {
    for (int link = 0; link < packed.length; link++) {
      if (source(link) >= sourceLength || target(link) >= targetLength) {
        return false;
      }
    }
    return true;
  }

  /** The links with source and target exchanged. */
  public Links transposed() {
    Builder links = new Builder();
    for (int link = 0; link < packed.length; link++) {
      links.add(target(link), source(link));
    }
    return links.build();
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Links that && Arrays.equals(packed, that.packed);
  }

  @Override
  public int hashCode() {
    return Arrays.hashCode(packed);
  }

  /** The links as {@link #parse} reads them. */
  @Override
  public String toString() {
    StringBuilder text = new StringBuilder(6 * packed.length);
    for (int link = 0; link < packed.length; link++) {
      text.append(link == 0 ? "" : " ").append(source(link)).append('-').append(target(link));
    }
    return text.toString();
  }

  int[] packed() {
    return packed;
  }

  private static boolean isPosition(int position) {
    return position >= 0 && position <= MAX_POSITION;
  }

  /** Collects links in any order. */
  public static final class Builder {
    private int[] packed = new int[8];
    private int size;
    private boolean ascending = true;

    /** An empty builder. */
    public Builder() {}

    /** Adds a link. */
    public Builder add(int source, int target) {
      if (!isPosition(source | target)) {
        throw new IllegalArgumentException(
            "the link " + source + "-" + target + " is out of range");
      }
      if (size == packed.length) {
        packed = Arrays.copyOf(packed, 4 * size);
      }
      int link = source << 16 | target;
      ascending &= size == 0 || link > packed[size - 1];
      packed[size++] = link;
      return this;
    }

    /** The links added so far. The builder is empty again afterwards. */
    public Links build() {
      int distinct = size;
      if (!ascending) {
        Arrays.sort(packed, 0, size);
        distinct = 1;
        for (int i = 1; i < size; i++) {
          if (packed[i] != packed[distinct - 1]) {
            packed[distinct++] = packed[i];
          }
        }
      }
      size = 0;
      ascending = true;
      return new Links(Arrays.copyOf(packed, distinct));
    }
  }
}
