package org.phraselab.plugins.languagemodels.internal.store;

import java.io.IOException;
import org.phraselab.api.kit.ArrayOutput;

/** Consecutive nodes in the layout of {@link Cells}, while they are built. */
final class NodeBlock {
  private final int[] cells;
  private final byte[] ceilings;
  private boolean inRoot;
  private int firstSlot;
  private int slots;

  NodeBlock(int size) {
    cells = new int[Cells.INTS * size];
    ceilings = new byte[size];
  }

  void beginNode(boolean isRoot, int successors, float backoff, int shorter) {
    int header = firstSlot + slots;
    inRoot = isRoot;
    firstSlot = header + 1;
    slots = Cells.slotsFor(isRoot, successors);
    cells[Cells.INTS * header + Cells.BACKOFF] = Float.floatToRawIntBits(backoff);
    cells[Cells.INTS * header + Cells.SHORTER] = shorter;
    cells[Cells.INTS * header + Cells.SLOTS] = slots;
  }

  void addSuccessor(int symbol, float score, int next, int ceiling) {
    int slot = inRoot ? symbol : Cells.home(Cells.key(symbol), slots);
    while (cells[Cells.INTS * (firstSlot + slot) + Cells.KEY] != Cells.NO_KEY) {
      slot = slot + 1 == slots ? 0 : slot + 1;
    }
    int cell = firstSlot + slot;
    cells[Cells.INTS * cell + Cells.KEY] = Cells.key(symbol);
    cells[Cells.INTS * cell + Cells.SCORE] = Float.floatToRawIntBits(score);
    cells[Cells.INTS * cell + Cells.NEXT] = next;
    ceilings[cell] = (byte) ceiling;
  }

  void writeTo(ArrayOutput cellsOut, ArrayOutput ceilingsOut) throws IOException {
    cellsOut.addInts(cells, 0, cells.length);
    ceilingsOut.addBytes(ceilings, 0, ceilings.length);
  }
}
