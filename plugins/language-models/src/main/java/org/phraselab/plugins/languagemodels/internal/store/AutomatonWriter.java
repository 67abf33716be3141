package org.phraselab.plugins.languagemodels.internal.store;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import org.phraselab.api.corpus.Vocabulary;
import org.phraselab.api.kit.ArrayFile;
import org.phraselab.api.kit.ArrayOutput;

/** Lays a trie out as {@link Cells}, and writes them from first to last. */
public final class AutomatonWriter {
  private final NgramTrie trie;
  private final long size;
  // By n-gram: the node of its longest suffix that predicts anything or has a back-off weight.
  private final Column states;
  // By n-gram: the best score of any n-gram that ends with it.
  private final Column ceilings;
  private final long[] firstNodeByLength;
  private int[] node = new int[0];
  private byte[] nodeCeilings = new byte[0];

  private AutomatonWriter(NgramTrie trie, int order, ColumnSpace space) throws IOException {
    this.trie = trie;
    this.size = trie.size();
    this.states = space.column(size);
    this.ceilings = space.column(size);
    this.firstNodeByLength = new long[order + 1];
  }

  /**
   * Writes the file that {@link Automaton#open} reads.
   *
   * @param trie sorted by context, with a unigram for every symbol
   */
  public static void write(
      NgramTrie trie, Vocabulary vocabulary, int order, ColumnSpace space, Path file)
      throws IOException {
    AutomatonWriter writer = new AutomatonWriter(trie, order, space);
    writer.placeNodes();
    try (ArrayFile.Writer out = ArrayFile.create(file, Cells.KIND, Cells.VERSION)) {
      out.put("score-range", writer.findCeilings().toArray());
      out.put("first-nodes", writer.firstNodeByLength);
      vocabulary.write(out, "vocabulary");
      try (ArrayOutput cells = out.append("cells");
          ArrayOutput ceilings = out.append("ceilings")) {
        writer.writeNodes(cells, ceilings);
      }
      out.finish();
    }
  }

  private void placeNodes() {
    long cell = 0;
    long successor = 1;
    int length = 0;
    long firstLonger = 1;
    for (long ngram = 0; ngram < size; ngram++) {
      if (ngram == firstLonger) {
        firstNodeByLength[++length] = cell;
        firstLonger = successor;
      }
      long end = trie.endOfSuccessors(ngram, successor);
      if (isNode(ngram, end - successor)) {
        states.set(ngram, cell);
        cell += 1 + slots(ngram, end - successor);
      } else {
        states.set(ngram, states.get(trie.suffixes().get(ngram)));
      }
      successor = end;
    }
    Column.checkFits(cell, "cells (about two for each n-gram)");
    Arrays.fill(firstNodeByLength, length + 1, firstNodeByLength.length, cell);
  }

  private ScoreRange findCeilings() {
    float lowestScore = 0;
    float lowestBackoff = 0;
    float highestBackoff = 0;
    for (long ngram = 1; ngram < size; ngram++) {
      float score = trie.scores().getFloat(ngram);
      float backoff = trie.backoffs().getFloat(ngram);
      ceilings.set(ngram, Cells.encodeCeiling(score));
      if (score < lowestScore && trie.symbols().getInt(ngram) != Symbols.BEGIN) {
        lowestScore = score;
      }
      lowestBackoff = backoff < lowestBackoff ? backoff : lowestBackoff;
      highestBackoff = backoff > highestBackoff ? backoff : highestBackoff;
    }
    for (long ngram = size - 1; ngram > 0; ngram--) {
      long suffix = trie.suffixes().get(ngram);
      ceilings.set(suffix, Math.min(ceilings.getInt(suffix), ceilings.getInt(ngram)));
    }
    return new ScoreRange(lowestScore, lowestBackoff, highestBackoff);
  }

  private void writeNodes(ArrayOutput cellsOut, ArrayOutput ceilingsOut) throws IOException {
    long successor = 1;
    for (long ngram = 0; ngram < size; ngram++) {
      long end = trie.endOfSuccessors(ngram, successor);
      if (isNode(ngram, end - successor)) {
        int cells = fillNode(ngram, successor, end);
        for (int cell = 0; cell < cells; cell++) {
          for (int i = 0; i < Cells.INTS; i++) {
            cellsOut.addInt(node[Cells.INTS * cell + i]);
          }
          ceilingsOut.addByte(nodeCeilings[cell]);
        }
      }
      successor = end;
    }
  }

  /** Builds one node in the buffers, and returns its number of cells. */
  private int fillNode(long context, long firstSuccessor, long end) {
    int slots = slots(context, end - firstSuccessor);
    clearBuffers(1 + slots);
    node[Cells.BACKOFF] = trie.backoffs().getInt(context);
    node[Cells.SHORTER] = states.getInt(trie.suffixes().get(context));
    node[Cells.SLOTS] = slots;
    for (long ngram = firstSuccessor; ngram < end; ngram++) {
      int symbol = trie.symbols().getInt(ngram);
      int slot = context == NgramTrie.EMPTY ? symbol : Cells.home(Cells.key(symbol), slots);
      while (node[Cells.INTS * (1 + slot) + Cells.KEY] != Cells.NO_KEY) {
        slot = slot + 1 == slots ? 0 : slot + 1;
      }
      int at = Cells.INTS * (1 + slot);
      node[at + Cells.KEY] = Cells.key(symbol);
      node[at + Cells.SCORE] = trie.scores().getInt(ngram);
      node[at + Cells.NEXT] = states.getInt(ngram);
      nodeCeilings[1 + slot] = (byte) ceilings.getInt(ngram);
    }
    return 1 + slots;
  }

  private void clearBuffers(int cells) {
    if (cells > nodeCeilings.length) {
      node = new int[Cells.INTS * cells];
      nodeCeilings = new byte[cells];
    }
    for (int cell = 0; cell < cells; cell++) {
      Arrays.fill(node, Cells.INTS * cell, Cells.INTS * (cell + 1), 0);
      nodeCeilings[cell] = 0;
    }
  }

  private boolean isNode(long ngram, long successors) {
    return successors > 0 || trie.backoffs().getFloat(ngram) != 0;
  }

  private static int slots(long context, long successors) {
    return context == NgramTrie.EMPTY ? (int) successors : Cells.slotsFor((int) successors);
  }
}
