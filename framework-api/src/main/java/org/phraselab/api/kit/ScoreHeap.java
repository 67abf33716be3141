package org.phraselab.api.kit;

import java.util.Arrays;
import java.util.NoSuchElementException;

/**
 * A priority queue of ints, the highest score first, that allocates nothing per item. The order of
 * ties depends only on the order of the calls.
 */
public final class ScoreHeap {
  // Scores as longs of the same order, which a processor compares sooner.
  private long[] keys = new long[64];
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
    if (size == keys.length) {
      keys = Arrays.copyOf(keys, 2 * size);
      items = Arrays.copyOf(items, 2 * size);
    }
    long key = keyOf(score);
    int hole = size++;
    for (int parent = (hole - 1) >> 1; hole > 0 && keys[parent] < key; parent = (hole - 1) >> 1) {
      keys[hole] = keys[parent];
      items[hole] = items[parent];
      hole = parent;
    }
    keys[hole] = key;
    items[hole] = item;
  }

  /** The highest score, or negative infinity if the heap is empty. */
  public double topScore() {
    return size == 0 ? Double.NEGATIVE_INFINITY : Double.longBitsToDouble(flipNegative(keys[0]));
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
    sink(keys[size], items[size]);
    return top;
  }

  /** Puts an item in place of the top one: as {@link #pop} and {@link #add}, in half the time. */
  public void replaceTop(double score, int item) {
    if (size == 0) {
      throw new NoSuchElementException("the heap is empty");
    }
    sink(keyOf(score), item);
  }

  private void sink(long key, int item) {
    long[] heap = keys;
    int[] held = items;
    int hole = 0;
    int child = 1;
    for (int last = size - 1; child < last; child = 2 * hole + 1) {
      child += heap[child + 1] > heap[child] ? 1 : 0;
      if (heap[child] <= key) {
        break;
      }
      heap[hole] = heap[child];
      held[hole] = held[child];
      hole = child;
    }
    // The last item may be a child without a sibling.
    if (child == size - 1 && heap[child] > key) {
      heap[hole] = heap[child];
      held[hole] = held[child];
      hole = child;
    }
    heap[hole] = key;
    held[hole] = item;
  }

  /** Adding 0 makes the two zeros one. */
  private static long keyOf(double score) {
    return flipNegative(Double.doubleToRawLongBits(score + 0.0));
  }

  private static long flipNegative(long bits) {
    return bits ^ ((bits >> 63) >>> 1);
  }
}
