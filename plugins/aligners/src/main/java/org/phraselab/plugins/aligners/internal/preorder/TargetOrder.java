package org.phraselab.plugins.aligners.internal.preorder;

import java.util.Arrays;
import java.util.OptionalDouble;
import org.phraselab.api.corpus.Links;

/** The order in which a source sentence's words are translated, as far as its links tell. */
final class TargetOrder {
  private static final float GUESS = 0.5f;

  /* The mean position of each word's translations, or NaN. */
  private final double[] places;
  private final double[] filled;

  TargetOrder(Links links, int length) {
    places = new double[length];
    int[] counts = new int[length];
    for (int link = 0; link < links.size(); link++) {
      places[links.source(link)] += links.target(link);
      counts[links.source(link)]++;
    }
    Arrays.setAll(places, word -> counts[word] == 0 ? Double.NaN : places[word] / counts[word]);
    filled = places.clone();
    for (int word = 0; word < length; word++) {
      if (counts[word] == 0) {
        filled[word] = word == 0 ? -1 : filled[word - 1];
      }
    }
  }

  /**
   * What it costs to swap two words, the first of which stands before the second. Where the links
   * leave it open, a word without links goes with the linked word before it, and words with the
   * same translation keep their order. That keeps phrases whole, but counts for less.
   */
  float swapCost(int first, int second) {
    int preference = preference(first, second);
    return preference != 0 ? preference : filled[first] <= filled[second] ? GUESS : -GUESS;
  }

  /** 1 if the first word is translated before the second, -1 if after, and 0 if either will do. */
  private int preference(int first, int second) {
    return places[first] < places[second] ? 1 : places[first] > places[second] ? -1 : 0;
  }

  /**
   * Kendall's tau of an order of the words, from -1 to 1: the pairs in the right order less those
   * in the wrong one, over both. It is empty if the links order no pair.
   */
  OptionalDouble tau(int[] order) {
    int lead = 0;
    int pairs = 0;
    for (int i = 0; i < order.length; i++) {
      for (int j = i + 1; j < order.length; j++) {
        int preference = preference(order[i], order[j]);
        lead += preference;
        pairs += Math.abs(preference);
      }
    }
    return pairs == 0 ? OptionalDouble.empty() : OptionalDouble.of((double) lead / pairs);
  }
}
