package org.phraselab.plugins.languagemodels.internal.store;

import java.io.IOException;
import org.phraselab.api.kit.MappedArray;

/** Lists the n-grams that {@link Cells} hold. */
final class NgramWalk {
  private final MappedArray cells;
  private final MappedArray firstNodeByLength;
  private final int[] symbols;

  /** Takes n-grams; the array is reused, and only as much of it counts as was asked for. */
  interface Visitor {
    void visit(int[] symbols, float score, float backoff) throws IOException;
  }

  NgramWalk(MappedArray cells, MappedArray firstNodeByLength, int order) {
    this.cells = cells;
    this.firstNodeByLength = firstNodeByLength;
    this.symbols = new int[order];
  }

  void forEach(int length, Visitor visitor) throws IOException {
    descend(Cells.ROOT, 0, length, visitor);
  }

  private void descend(long node, int depth, int length, Visitor visitor) throws IOException {
    int slots = cells.getInt(Cells.INTS * node + Cells.SLOTS);
    for (int slot = 0; slot < slots; slot++) {
      long at = Cells.INTS * (node + 1 + slot);
      int key = cells.getInt(at + Cells.KEY);
      if (key == Cells.NO_KEY) {
        continue;
      }
      symbols[depth] = Cells.symbol(key);
      long next = Integer.toUnsignedLong(cells.getInt(at + Cells.NEXT));
      boolean hasOwnNode = next >= firstNodeByLength.getLong(depth + 1L);
      if (depth + 1 == length) {
        float backoff = hasOwnNode ? cells.getFloat(Cells.INTS * next + Cells.BACKOFF) : 0;
        visitor.visit(symbols, cells.getFloat(at + Cells.SCORE), backoff);
      } else if (hasOwnNode) {
        descend(next, depth + 1, length, visitor);
      }
    }
  }
}
