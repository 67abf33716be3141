package org.phraselab.plugins.languagemodels.internal.store;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.phraselab.api.corpus.Vocabulary;
import org.phraselab.api.kit.ArrayFile;
import org.phraselab.api.kit.ArrayOutput;

/** Lays a trie out as {@link Cells}, and writes them from first to last. */
public final class AutomatonWriter {
  private static final int BLOCK_CELLS = 1 << 15;

  private final NgramTrie trie;
  // By n-gram: the node of its longest suffix that predicts anything or has a back-off weight.
  private final Column states;
  // By n-gram: that of the n-gram without its first symbol. It takes the place of the suffixes.
  private final Column shorterStates;
  // By n-gram: the best score of any n-gram that ends with it, encoded.
  private final Column ceilings;
  private final long[] firstNodeByLength;
  private final long[] countByLength;
  private final List<Boundary> boundaries = new ArrayList<>();

  /** Where a block of nodes begins: its first context, first successor and first cell. */
  private record Boundary(long context, long successor, long cell) {}

  private AutomatonWriter(NgramTrie trie, int order, ColumnSpace space) throws IOException {
    this.trie = trie;
    this.states = space.column(trie.size());
    this.shorterStates = trie.suffixes();
    this.ceilings = space.column(trie.size());
    this.firstNodeByLength = new long[order + 1];
    this.countByLength = new long[order];
  }

  /**
   * Writes the file that {@link Automaton#open} reads, and uses the trie up.
   *
   * @param trie sorted by context, with a unigram for every symbol
   */
  public static void write(
      NgramTrie trie, Vocabulary vocabulary, int order, ColumnSpace space, Path file)
      throws IOException {
    AutomatonWriter writer = new AutomatonWriter(trie, order, space);
    ScoreRange range = writer.findCeilings();
    writer.placeNodes(order);
    try (ArrayFile.Writer out = ArrayFile.create(file, Cells.KIND, Cells.VERSION)) {
      out.put("score-range", range.toArray());
      out.put("counts", writer.countByLength);
      out.put("first-nodes", writer.firstNodeByLength);
      vocabulary.write(out, "vocabulary");
      try (ArrayOutput cells = out.append("cells");
          ArrayOutput ceilings = out.append("ceilings")) {
        space
            .workers()
            .<NodeBlock>inOrder(
                writer.boundaries.size() - 1,
                (block, worker) -> writer.fill(block),
                block -> block.writeTo(cells, ceilings));
      }
      out.finish();
    }
  }

  private ScoreRange findCeilings() {
    float lowestScore = 0;
    float lowestBackoff = 0;
    float highestBackoff = 0;
    for (long ngram = 1; ngram < trie.size(); ngram++) {
      float score = trie.scores().getFloat(ngram);
      float backoff = trie.backoffs().getFloat(ngram);
      ceilings.set(ngram, Cells.encodeCeiling(score));
      if (score < lowestScore && trie.symbols().getInt(ngram) != Symbols.BEGIN) {
        lowestScore = score;
      }
      lowestBackoff = backoff < lowestBackoff ? backoff : lowestBackoff;
      highestBackoff = backoff > highestBackoff ? backoff : highestBackoff;
    }
    passCeilingsToSuffixes();
    return new ScoreRange(lowestScore, lowestBackoff, highestBackoff);
  }

  private void passCeilingsToSuffixes() {
    for (long ngram = trie.size() - 1; ngram > 0; ngram--) {
      long suffix = trie.suffixes().get(ngram);
      ceilings.set(suffix, Math.min(ceilings.getInt(suffix), ceilings.getInt(ngram)));
    }
  }

  private void placeNodes(int order) {
    Boundary next = new Boundary(NgramTrie.EMPTY, 1, 0);
    for (int length = 0; length < order; length++) {
      long start = next.successor();
      while (next.context() < start) {
        boundaries.add(next);
        next = placeBlock(next, start);
      }
      firstNodeByLength[length + 1] = next.cell();
      countByLength[length] = next.successor() - start;
      shorterStates.gather(states, trie.suffixes(), start, next.successor());
    }
    boundaries.add(next);
    Column.checkFits(next.cell(), "cells (about two for each n-gram)");
    // The longest n-grams are no contexts.
    for (long ngram = next.context(); ngram < trie.size(); ngram++) {
      states.set(ngram, shorterStates.get(ngram));
    }
  }

  private Boundary placeBlock(Boundary start, long endOfLength) {
    long context = start.context();
    long successor = start.successor();
    long cell = start.cell();
    for (; context < endOfLength && cell < start.cell() + BLOCK_CELLS; context++) {
      long end = trie.endOfSuccessors(context, successor);
      if (end > successor || trie.backoffs().getFloat(context) != 0) {
        states.set(context, cell);
        cell += 1 + Cells.slotsFor(context == NgramTrie.EMPTY, (int) (end - successor));
      } else {
        states.set(context, shorterStates.get(context));
      }
      successor = end;
    }
    return new Boundary(context, successor, cell);
  }

  private NodeBlock fill(int index) {
    Boundary start = boundaries.get(index);
    Boundary end = boundaries.get(index + 1);
    NodeBlock block = new NodeBlock((int) (end.cell() - start.cell()));
    long successor = start.successor();
    for (long context = start.context(); context < end.context(); context++) {
      successor = fillNode(context, successor, block);
    }
    return block;
  }

  /** Adds the context's node, if it has one, and returns the n-gram after its successors. */
  private long fillNode(long context, long first, NodeBlock block) {
    long end = trie.endOfSuccessors(context, first);
    boolean isRoot = context == NgramTrie.EMPTY;
    if (isRoot || states.getInt(context) != shorterStates.getInt(context)) {
      block.beginNode(
          isRoot,
          (int) (end - first),
          trie.backoffs().getFloat(context),
          shorterStates.getInt(context));
      for (long ngram = first; ngram < end; ngram++) {
        block.addSuccessor(
            trie.symbols().getInt(ngram),
            trie.scores().getFloat(ngram),
            states.getInt(ngram),
            ceilings.getInt(ngram));
      }
    }
    return end;
  }
}
