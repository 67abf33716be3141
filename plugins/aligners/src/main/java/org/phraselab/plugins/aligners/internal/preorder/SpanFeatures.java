package org.phraselab.plugins.aligners.internal.preorder;

import it.unimi.dsi.fastutil.HashCommon;
import java.util.Arrays;
import java.util.List;

/**
 * What the preorderer knows about each span of one sentence: the words at and beside its two ends,
 * alone and combined. A feature is a hashed row of weights, one for each role of a span.
 */
final class SpanFeatures {
  private static final int MARGIN = 2;
  private static final long EDGE = 0x5bd1e995L;

  private final int length;
  private final int mask;
  private final long[][] views;
  private int[] rows = new int[64];
  private int size;
  private int template;

  /**
   * Features of a sentence.
   *
   * @param views one value for each word: first the words themselves, then their classes and layers
   * @param rowCount a power of two
   */
  SpanFeatures(List<int[]> views, int rowCount) {
    length = views.get(0).length;
    mask = rowCount - 1;
    this.views = new long[views.size()][];
    for (int view = 0; view < views.size(); view++) {
      long[] padded = new long[length + 2 * MARGIN];
      Arrays.fill(padded, EDGE << 32);
      for (int i = 0; i < length; i++) {
        padded[MARGIN + i] = views.get(view)[i];
      }
      this.views[view] = padded;
    }
  }

  int length() {
    return length;
  }

  /** The table of scores for {@link Bracketing}. What depends on one end alone is summed once. */
  float[] score(float[] weights) {
    float[] starts = new float[Bracketing.ROLES * length];
    float[] ends = new float[Bracketing.ROLES * length];
    for (int word = 0; word < length; word++) {
      size = 0;
      addForStart(MARGIN + word);
      sum(weights, starts, Bracketing.ROLES * word);
      size = 0;
      addForEnd(MARGIN + word);
      sum(weights, ends, Bracketing.ROLES * word);
    }
    float[] scores = new float[Bracketing.ROLES * length * length];
    for (int first = 0; first < length; first++) {
      for (int last = first; last < length; last++) {
        int span = Bracketing.ROLES * (first * length + last);
        for (int role = 0; role < Bracketing.ROLES; role++) {
          scores[span + role] =
              starts[Bracketing.ROLES * first + role] + ends[Bracketing.ROLES * last + role];
        }
        size = 0;
        addForBoth(MARGIN + first, MARGIN + last);
        sum(weights, scores, span);
      }
    }
    return scores;
  }

  /** Finds a span's features for {@link #row}, and returns their number. */
  int find(int first, int last) {
    size = 0;
    addForStart(MARGIN + first);
    addForEnd(MARGIN + last);
    addForBoth(MARGIN + first, MARGIN + last);
    return size;
  }

  /** Where one of the last span's features begins among the weights. */
  int row(int feature) {
    return rows[feature];
  }

  private void addForStart(int i) {
    template = 1 << 16;
    for (long[] view : views) {
      add(view[i], 0, 0);
      add(view[i - 1], 0, 0);
      add(view[i - 1], view[i], 0);
      add(view[i], view[i + 1], 0);
      add(view[i - 2], view[i - 1], view[i]);
    }
  }

  private void addForEnd(int j) {
    template = 2 << 16;
    for (long[] view : views) {
      add(view[j], 0, 0);
      add(view[j + 1], 0, 0);
      add(view[j], view[j + 1], 0);
      add(view[j - 1], view[j], 0);
      add(view[j - 1], view[j], view[j + 1]);
      add(view[j], view[j + 1], view[j + 2]);
    }
  }

  private void addForBoth(int i, int j) {
    template = 3 << 16;
    int width = j - i < 4 ? j - i : 34 - Integer.numberOfLeadingZeros(j - i + 1);
    add(width, 0, 0);
    long[] words = views[0];
    for (long[] view : views) {
      add(view[i], view[j], 0);
      add(view[i - 1], view[j + 1], 0);
      add(view[i - 1], view[j], 0);
      add(view[i], view[j + 1], 0);
    }
    for (int number = 1; number < views.length; number++) {
      long[] view = views[number];
      add(view[i], view[j], width);
      add(words[i], view[j], 0);
      add(view[i], words[j], 0);
      add(view[i], view[j], view[j + 1]);
      add(view[i - 1], view[i], view[j]);
      add(view[i], view[i + 1], view[j]);
    }
  }

  private void sum(float[] weights, float[] into, int at) {
    for (int feature = 0; feature < size; feature++) {
      for (int role = 0; role < Bracketing.ROLES; role++) {
        into[at + role] += weights[rows[feature] + role];
      }
    }
  }

  private void add(long a, long b, long c) {
    long hash = template++ * 0x9e3779b97f4a7c15L + a * 0xbf58476d1ce4e5b9L;
    hash = Long.rotateLeft(hash, 23) + b * 0x94d049bb133111ebL;
    hash = Long.rotateLeft(hash, 23) + c * 0xd6e8feb86659fd93L;
    if (size == rows.length) {
      rows = Arrays.copyOf(rows, 2 * size);
    }
    rows[size++] = Bracketing.ROLES * ((int) HashCommon.mix(hash) & mask);
  }
}
