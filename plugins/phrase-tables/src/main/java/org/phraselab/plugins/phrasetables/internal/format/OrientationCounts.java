package org.phraselab.plugins.phrasetables.internal.format;

import java.util.Arrays;
import org.phraselab.api.table.Orientation;
import org.phraselab.api.table.Orientation.Evidence;
import org.phraselab.api.table.Orientation.Neighbour;

/**
 * Counts of each orientation, for each kind of evidence and each neighbour. One occurrence is a
 * <em>code</em>: two bits for each of those six <em>slots</em>. Most pairs occur with a single
 * code, and are packed as just that.
 */
@SuppressWarnings("EnumOrdinal")
public final class OrientationCounts {
  private static final int SLOTS = 6;
  private static final int PER_SLOT = 4;
  static final int CELLS = SLOTS * PER_SLOT;

  // What is packed first: one of these two, or FIRST_CODE plus the only code.
  private static final int NONE = 0;
  private static final int MIXED = 1;
  private static final int FIRST_CODE = 2;

  private final double[] cells = new double[CELLS];
  private int head = NONE;
  private double total;

  /** The bits that one slot adds to a code. */
  public static int code(Evidence evidence, Neighbour neighbour, Orientation orientation) {
    return orientation.ordinal() << (2 * slot(evidence, neighbour));
  }

  public void clear() {
    if (head == MIXED) {
      Arrays.fill(cells, 0);
    }
    head = NONE;
    total = 0;
  }

  public void add(int code, double count) {
    if (head == NONE || head == FIRST_CODE + code) {
      head = FIRST_CODE + code;
      total += count;
      return;
    }
    if (head != MIXED) {
      addCode(head - FIRST_CODE, total, cells);
      head = MIXED;
    }
    addCode(code, count, cells);
  }

  public void pack(Packer out) {
    out.number(head);
    if (head == MIXED) {
      int present = 0;
      for (int cell = 0; cell < CELLS; cell++) {
        present |= cells[cell] > 0 ? 1 << cell : 0;
      }
      out.number(present);
      for (int rest = present; rest != 0; rest &= rest - 1) {
        out.count(cells[Integer.numberOfTrailingZeros(rest)]);
      }
    }
  }

  static int cell(Evidence evidence, Neighbour neighbour, Orientation orientation) {
    return PER_SLOT * slot(evidence, neighbour) + orientation.ordinal();
  }

  /** Adds the packed counts of a pair with this count to {@link #CELLS} sums. */
  static void addTo(double[] sums, Unpacker in, double pairCount) {
    int head = (int) in.number();
    if (head == MIXED) {
      for (long rest = in.number(); rest != 0; rest &= rest - 1) {
        sums[Long.numberOfTrailingZeros(rest)] += in.count();
      }
    } else if (head != NONE) {
      addCode(head - FIRST_CODE, pairCount, sums);
    }
  }

  /** Whether counts follow this first number. Otherwise it tells all. */
  static boolean isMixed(int head) {
    return head == MIXED;
  }

  /** One cell of a pair with this count, whose first number is not that of mixed counts. */
  static double readSingle(int head, double pairCount, int cell) {
    return head != NONE && cellOf(head - FIRST_CODE, cell / PER_SLOT) == cell ? pairCount : 0;
  }

  /** Reads one cell from mixed counts, after their first number. */
  static double readMixed(Unpacker in, int cell) {
    for (long rest = in.number(); rest != 0; rest &= rest - 1) {
      double count = in.count();
      if (Long.numberOfTrailingZeros(rest) == cell) {
        return count;
      }
    }
    return 0;
  }

  /** Skips what follows this first number. */
  static void skip(int head, Unpacker in) {
    if (head == MIXED) {
      for (int left = Long.bitCount(in.number()); left > 0; left--) {
        in.count();
      }
    }
  }

  private static void addCode(int code, double count, double[] sums) {
    for (int slot = 0; slot < SLOTS; slot++) {
      sums[cellOf(code, slot)] += count;
    }
  }

  private static int cellOf(int code, int slot) {
    return PER_SLOT * slot + ((code >>> (2 * slot)) & 3);
  }

  private static int slot(Evidence evidence, Neighbour neighbour) {
    return 2 * evidence.ordinal() + neighbour.ordinal();
  }
}
