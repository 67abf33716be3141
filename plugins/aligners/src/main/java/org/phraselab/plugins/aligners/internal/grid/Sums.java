package org.phraselab.plugins.aligners.internal.grid;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;

/**
 * Sums that all workers add to. They are kept in fixed point, so the order of the additions does
 * not matter. Each worker has a copy of a small array; a large one is shared.
 */
public final class Sums {
  /** The fixed-point form of 1. It leaves room for sums of up to 2^35. */
  public static final float ONE = 0x1p28f;

  private static final int MAX_COPIED = 1 << 21;
  private static final VarHandle ELEMENT = MethodHandles.arrayElementVarHandle(long[].class);

  private final long[][] copies;
  private final boolean shared;

  /** Sums of zero, for workers numbered below {@code threads}. */
  public Sums(int size, int threads) {
    shared = size > MAX_COPIED;
    copies = new long[shared ? 1 : threads][size];
  }

  /** An adder that keeps nothing, for a pass that does not train. */
  public static Adder discarding() {
    return new Adder(new long[0], true);
  }

  /** Where one worker adds. */
  public Adder adder(int worker) {
    return new Adder(copies[shared ? 0 : worker], shared);
  }

  /** One sum, once the workers are done. */
  public double get(int index) {
    long sum = 0;
    for (long[] copy : copies) {
      sum += copy[index];
    }
    return (double) sum / ONE;
  }

  /** The total of {@code count} sums, from {@code index} on. */
  public double total(int index, int count) {
    double total = 0;
    for (int k = 0; k < count; k++) {
      total += get(index + k);
    }
    return total;
  }

  /** One worker's access to the sums. */
  public static final class Adder {
    private final long[] sums;
    private final boolean shared;

    private Adder(long[] sums, boolean shared) {
      this.sums = sums;
      this.shared = shared;
    }

    /** Whether nothing is kept, so that a caller can spare the work of counting. */
    public boolean discards() {
      return sums.length == 0;
    }

    /** Adds to one sum. */
    public void add(int index, double amount) {
      long fixed = (long) (amount * ONE);
      if (!shared) {
        sums[index] += fixed;
      } else if (fixed != 0 && sums.length > 0) {
        ELEMENT.getAndAdd(sums, index, fixed);
      }
    }
  }
}
