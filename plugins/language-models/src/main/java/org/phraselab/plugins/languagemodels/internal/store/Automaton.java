package org.phraselab.plugins.languagemodels.internal.store;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.function.UnaryOperator;
import org.phraselab.api.InputException;
import org.phraselab.api.corpus.Vocabulary;
import org.phraselab.api.kit.ArrayFile;
import org.phraselab.api.kit.MappedArray;
import org.phraselab.api.lm.LanguageModel;
import org.phraselab.api.lm.NgramModel;

/**
 * A back-off model (Katz 1987) as an automaton with failure arcs (Allauzen, Mohri and Roark 2003):
 *
 * <pre>
 * score(h, w) = log p(w | h)                             if the n-gram h w is stored
 *             = log b(h) + score(h without its first, w)  otherwise
 * </pre>
 *
 * <p>See {@link Cells} for the layout.
 */
public final class Automaton implements NgramModel {
  private static final long ABSENT = -1;
  // Scores are added as floats and bounds as doubles.
  private static final double ROUNDING = 1e-4;

  private final ArrayFile file;
  private final MappedArray cells;
  private final MappedArray ceilings;
  private final Vocabulary vocabulary;
  private final ScoreRange range;
  private final int order;

  private Automaton(ArrayFile file) {
    this.file = file;
    this.cells = file.array("cells");
    this.ceilings = file.array("ceilings");
    this.vocabulary = Vocabulary.read(file, "vocabulary");
    this.order = (int) (file.array("first-nodes").bytes() / Long.BYTES) - 1;
    long symbols = (long) Symbols.MARKERS + vocabulary.size();
    if (order < 1
        || order > LanguageModel.MAX_ORDER
        || cells.bytes() != ceilings.bytes() * Cells.INTS * Integer.BYTES
        || file.array("counts").bytes() != (long) order * Long.BYTES
        || ceilings.bytes() <= symbols
        || cells.getInt(Cells.SLOTS) != symbols
        || file.array("score-range").bytes() != ScoreRange.BYTES) {
      throw file.damaged("its parts do not fit together");
    }
    this.range = ScoreRange.of(file.array("score-range"));
  }

  /** Opens a file that {@link AutomatonWriter} wrote. */
  public static Automaton open(Path file) throws IOException {
    return new Automaton(ArrayFile.open(file, Cells.KIND, Cells.VERSION));
  }

  /** Reads the whole file, to check that no byte has changed. */
  public void verify() throws IOException {
    file.verify();
  }

  @Override
  public Vocabulary vocabulary() {
    return vocabulary;
  }

  @Override
  public int order() {
    return order;
  }

  @Override
  public int start() {
    return cells.getInt(find(Cells.ROOT, Symbols.BEGIN) + Cells.NEXT);
  }

  @Override
  public int noContext() {
    return Cells.ROOT;
  }

  @Override
  public long score(int state, int token) {
    int symbol = Symbols.ofToken(token);
    float backoff = 0;
    int context = state;
    try {
      for (int left = order; left > 0; left--) {
        long slot = find(context, symbol);
        if (slot != ABSENT) {
          return NgramModel.scored(
              backoff + cells.getFloat(slot + Cells.SCORE), cells.getInt(slot + Cells.NEXT));
        }
        backoff += cells.getFloat(header(context) + Cells.BACKOFF);
        context = cells.getInt(header(context) + Cells.SHORTER);
      }
    } catch (IndexOutOfBoundsException e) {
      throw damaged();
    }
    throw damaged();
  }

  /**
   * As long as the tokens so far are a stored n-gram, earlier ones may lengthen it, and its ceiling
   * counts. The first token that breaks the match can gain only from back-off weights above 1.
   * After it, no earlier token matters.
   */
  @Override
  public double upperBound(int... tokens) {
    double sum = 0;
    int state = Cells.ROOT;
    boolean open = true;
    for (int i = 0; i < tokens.length; i++) {
      long scored = score(state, tokens[i]);
      open &= i < order - 1;
      long slot = open ? find(state, Symbols.ofToken(tokens[i])) : ABSENT;
      sum += open ? (order - 1.0) * range.highestBackoff() : 0;
      open = slot != ABSENT;
      sum +=
          open
              ? Cells.decodeCeiling(ceilings.getByte(slot / Cells.INTS))
              : NgramModel.log10(scored);
      state = NgramModel.state(scored);
    }
    return sum + ROUNDING * tokens.length;
  }

  @Override
  public double lowerBound(int... tokens) {
    double sum = 0;
    int state = Cells.ROOT;
    for (int i = 0; i < tokens.length; i++) {
      long scored = score(state, tokens[i]);
      sum +=
          i < order - 1
              ? range.lowestScore() + (order - 1.0) * range.lowestBackoff()
              : NgramModel.log10(scored);
      state = NgramModel.state(scored);
    }
    return sum - ROUNDING * tokens.length;
  }

  @Override
  public void writeArpa(Writer out, UnaryOperator<String> spelling) throws IOException {
    try {
      new ArpaWriter(new NgramWalk(cells, file.array("first-nodes"), order), vocabulary, spelling)
          .write(file.array("counts"), out);
    } catch (IndexOutOfBoundsException e) {
      throw damaged();
    }
  }

  /** The index of the first int of the symbol's slot in a node, or {@link #ABSENT}. */
  private long find(int state, int symbol) {
    long first = header(state) + Cells.INTS;
    if (state == Cells.ROOT) {
      return first + (long) Cells.INTS * symbol;
    }
    int key = Cells.key(symbol);
    int slots = cells.getInt(header(state) + Cells.SLOTS);
    int slot = Cells.home(key, slots);
    for (int left = slots; left > 0; left--) {
      long at = first + (long) Cells.INTS * slot;
      int found = cells.getInt(at + Cells.KEY);
      if (found == key) {
        return at;
      }
      if (found == Cells.NO_KEY) {
        break;
      }
      slot = slot + 1 == slots ? 0 : slot + 1;
    }
    return ABSENT;
  }

  private static long header(int state) {
    return Cells.INTS * Integer.toUnsignedLong(state);
  }

  private InputException damaged() {
    return file.damaged("its n-grams do not fit together");
  }
}
