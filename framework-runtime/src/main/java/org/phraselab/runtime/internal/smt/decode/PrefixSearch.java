package org.phraselab.runtime.internal.smt.decode;

import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Aligns a prefix with the source, by a beam search with a stack for each number of its words that
 * are spelled (Wuebker, Green, DeNero, Hasan and Luong 2016). It always finds a way.
 */
final class PrefixSearch {
  /** Hypotheses kept for each number of covered source words in a stack. */
  private static final int GROUP_SIZE = 20;

  private static final int STACK_SIZE = 200;

  /** A hypothesis this far below the best of its stack has made up too many words. */
  private static final double THRESHOLD = -4.5 * Model.COPY_SCORE;

  private final SentenceSearch search;
  private final Prefix prefix;
  private final PrefixPieces pieces;
  private final int size;
  private final List<GroupedBeam> stacks = new ArrayList<>();
  private final double[] best;
  private final List<Seed> seeds = new ArrayList<>();

  /** A last step of the prefix: the option that extends the parent, and the outlook after it. */
  record Seed(int parent, int option, int covered, double outlook) {}

  private PrefixSearch(SentenceSearch search, Model model, Prefix prefix) {
    this.search = search;
    this.prefix = prefix;
    pieces = new PrefixPieces(search.options(), model, prefix);
    size = prefix.tokens().size();
    best = new double[size + 1];
    Arrays.fill(best, Double.NEGATIVE_INFINITY);
    for (int place = 0; place <= size; place++) {
      stacks.add(new GroupedBeam(GROUP_SIZE));
    }
  }

  /** The best ways to spell a prefix of at least one word. There is at least one. */
  static List<Seed> seeds(SentenceSearch search, Model model, Prefix prefix) {
    return new PrefixSearch(search, model, prefix).run();
  }

  private List<Seed> run() {
    expand(IntArrayList.of(search.start()), 0);
    for (int place = 1; place < size; place++) {
      IntArrayList stack = stacks.get(place).take(STACK_SIZE);
      double floor = best[place] - THRESHOLD;
      stack.removeIf((int hypothesis) -> search.outlook(hypothesis) < floor);
      expand(stack, place);
    }
    return stacks.get(size).take(STACK_SIZE).intStream().mapToObj(seeds::get).toList();
  }

  private void expand(IntArrayList stack, int place) {
    Int2ObjectOpenHashMap<List<PrefixPieces.Piece>> byStart = new Int2ObjectOpenHashMap<>();
    for (int hypothesis : stack.toIntArray()) {
      int position = search.position(hypothesis);
      for (int start = search.firstStart(position); start <= search.lastStart(position); start++) {
        for (var piece : byStart.computeIfAbsent(start, (int at) -> pieces.at(place, at))) {
          if (search.allows(position, piece.start, piece.end)) {
            attempt(hypothesis, piece);
          }
        }
      }
    }
  }

  private void attempt(int parent, PrefixPieces.Piece piece) {
    int covered = search.covered(parent) + piece.end - piece.start;
    int place = Math.min(size, piece.spelled());
    boolean complete = covered == search.length();
    if (complete ? place < size : place == size && prefix.whole()) {
      return;
    }
    GroupedBeam stack = stacks.get(place);
    double floor = Math.max(stack.floor(covered), best[place] - THRESHOLD);
    double future = search.futureAfter(search.position(parent), piece.start, piece.end);
    /* Estimates may be off, but not by a good part of the price of a made-up word. */
    if (search.score(parent) + piece.estimate() + future - Model.COPY_SCORE / 4 <= floor) {
      return;
    }
    int built = search.extendBy(parent, piece.option());
    double outlook = search.outlook(built);
    if (outlook > floor && place == size) {
      stack.add(covered, outlook, seeds.size());
      seeds.add(new Seed(parent, piece.option(), covered, outlook));
    }
    if (outlook <= floor || place == size) {
      search.hypotheses().dropLast();
    } else if (search.keepSpelling(built, place) == built) {
      stack.add(covered, outlook, built);
    }
    best[place] = Math.max(best[place], outlook);
  }
}
