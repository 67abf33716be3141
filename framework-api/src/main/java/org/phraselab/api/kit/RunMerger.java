package org.phraselab.api.kit;

import java.io.IOException;
import java.util.List;

/** Merges sorted runs through a binary heap, whose root holds the current record. */
final class RunMerger implements RecordSorter.Cursor {
  private final RunReader[] heap;
  private int size;
  private boolean started;

  RunMerger(List<RunReader> readers) throws IOException {
    heap = new RunReader[readers.size()];
    for (RunReader reader : readers) {
      if (reader.next()) {
        heap[size++] = reader;
      }
    }
    for (int node = size / 2 - 1; node >= 0; node--) {
      sink(node);
    }
  }

  @Override
  public boolean next() throws IOException {
    if (started && size > 0) {
      if (!heap[0].next()) {
        heap[0] = heap[--size];
      }
      sink(0);
    }
    started = true;
    return size > 0;
  }

  @Override
  public byte[] bytes() {
    return heap[0].bytes();
  }

  @Override
  public int start() {
    return heap[0].start();
  }

  @Override
  public int end() {
    return heap[0].end();
  }

  private void sink(int from) {
    RunReader reader = heap[from];
    int node = from;
    for (int child = 2 * node + 1; child < size; child = 2 * node + 1) {
      if (child + 1 < size && heap[child + 1].precedes(heap[child])) {
        child++;
      }
      if (!heap[child].precedes(reader)) {
        break;
      }
      heap[node] = heap[child];
      node = child;
    }
    heap[node] = reader;
  }
}
