package org.phraselab.api.kit;

import java.util.Arrays;
import java.util.NoSuchElementException;

/**
 * A priority queue of ints, the highest score first, that allocates nothing per item. The order of
 * ties depends only on the order of the calls.
 */
public final class ScoreHeap {
  private double[] scores = new double[64];
  private int[] items = new int[64];
  private int size;

  /** An empty heap. */
  public ScoreHeap() {}

  /** The number of items. */
  public int size() {
    return size;
  }

  /** Whether there is no item. */
  public boolean isEmpty() {
    return size == 0;
  }

  /** Removes all items. */
  public void clear() {
    size = 0;
  }

  /** Adds an item. */
  public void add(double score, int item) {
    if (size == scores.length) {
      scores = Arrays.copyOf(scores, 2 * size);
      items = Arrays.copyOf(items, 2 * size);
    }
    int hole = size++;
    for (int parent = (hole - 1) >> 1;
        hole > 0 && scores[parent] < score;
        parent = (hole - 1) >> 1) {
      scores[hole] = scores[parent];
      items[hole] = items[parent];
      hole = parent;
    }
    scores[hole] = score;
    items[hole] = item;
  }

  /** The highest score, or negative infinity if the heap is empty. */
  public double topScore() {
    return size == 0 ? Double.NEGATIVE_INFINITY : scores[0];
  }

  /** The item with the highest score. */
  public int top() {
    if (size == 0) {
      throw new NoSuchElementException("the heap is empty");
    }
    return items[0];
  }

  /** Removes and returns the item with the highest score. */
  public int pop() {
    int top = top();
    size--;
    sink(scores[size], items[size]);
    return top;
  }

  /** Puts an item in place of the top one: as {@link #pop} and {@link #add}, in half the time. */
  public void replaceTop(double score, int item) {
    if (size == 0) {
      throw new NoSuchElementException("the heap is empty");
    }
    sink(score, item);
  }

  private void sink(double score, int item) {
    int hole = 0;
    for (int child = 1; child < size; child = 2 * hole + 1) {
      if (child + 1 < size) {
        child += scores[child + 1] > scores[child] ? 1 : 0;
      }
      if (scores[child] <= score) {
        break;
      }
      scores[hole] = scores[child];
      items[hole] = items[child];
      hole = child;
    }
    scores[hole] = score;
    items[hole] = item;
  }
}
