package org.phraselab.plugins.options.internal.transliteration;

import it.unimi.dsi.fastutil.doubles.DoubleArrays;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import org.phraselab.api.kit.StableMath;
import org.phraselab.api.lm.NgramModel;

/**
 * Spells a word in the target's letters, by a beam search under an n-gram model of {@link Unit}s
 * and one of the target words' letters. Threads share it.
 */
final class Speller {
  private static final int BEAM = 100;
  private static final int MAX_REMEMBERED = 5000;

  /** The weight of the model of target letters beside that of the units. */
  private static final double TARGET_WEIGHT = 0.5;

  private final NgramModel units;
  private final NgramModel letters;
  private final Map<Integer, List<Numbered>> unitsOfLetter = new HashMap<>();

  /* Tuning asks for the same words in every iteration. */
  private final Map<String, List<Spelling>> remembered = new ConcurrentHashMap<>();

  /** A unit as the two models see it. */
  private record Numbered(String spelling, int unit, IntList letters) {}

  /** A spelling, with the natural logarithm of its share among all that the search found. */
  record Spelling(String word, double logShare) {}

  private record Partial(String word, double log10, int unitState, int letterState) {}

  Speller(NgramModel units, NgramModel letters) {
    this.units = units;
    this.letters = letters;
    for (int id = 0; id < units.vocabulary().size(); id++) {
      Unit unit = Unit.ofToken(units.vocabulary().word(id));
      unitsOfLetter.computeIfAbsent(unit.letter(), letter -> new ArrayList<>()).add(numbered(unit));
    }
  }

  private Numbered numbered(Unit unit) {
    IntStream ids =
        unit.spelling()
            .codePoints()
            .map(letter -> letters.vocabulary().id(Character.toString(letter)));
    return new Numbered(
        unit.spelling(), units.vocabulary().id(unit.token()), IntList.of(ids.toArray()));
  }

  /** Distinct spellings, the best first. A letter that training never saw stands for itself. */
  List<Spelling> spell(String word) {
    if (remembered.size() > MAX_REMEMBERED) {
      remembered.clear();
    }
    return remembered.computeIfAbsent(word, this::search);
  }

  private List<Spelling> search(String word) {
    List<Partial> beam = List.of(new Partial("", 0, units.start(), letters.start()));
    for (int letter : word.codePoints().toArray()) {
      List<Partial> longer = new ArrayList<>();
      for (Numbered unit :
          unitsOfLetter.getOrDefault(
              letter, List.of(numbered(new Unit(letter, Character.toString(letter)))))) {
        beam.forEach(partial -> longer.add(extend(partial, unit)));
      }
      beam = best(longer);
    }
    List<Partial> whole =
        best(beam.stream().filter(each -> !each.word.isEmpty()).map(this::finish).toList());
    double sum = 0;
    for (Partial each : whole) {
      sum += StableMath.exp(StableMath.LN_10 * (each.log10 - whole.get(0).log10));
    }
    List<Spelling> spellings = new ArrayList<>();
    for (Partial each : whole) {
      double lag = StableMath.LN_10 * (each.log10 - whole.get(0).log10);
      spellings.add(new Spelling(each.word, lag - StableMath.log(sum)));
    }
    return spellings;
  }

  private Partial extend(Partial partial, Numbered unit) {
    long scored = units.score(partial.unitState, unit.unit());
    double log10 = partial.log10 + NgramModel.log10(scored);
    int state = partial.letterState;
    for (int i = 0; i < unit.letters().size(); i++) {
      long next = letters.score(state, unit.letters().getInt(i));
      log10 += TARGET_WEIGHT * NgramModel.log10(next);
      state = NgramModel.state(next);
    }
    return new Partial(partial.word + unit.spelling(), log10, NgramModel.state(scored), state);
  }

  private Partial finish(Partial partial) {
    double end =
        NgramModel.log10(units.score(partial.unitState, NgramModel.END))
            + TARGET_WEIGHT * NgramModel.log10(letters.score(partial.letterState, NgramModel.END));
    return new Partial(partial.word, partial.log10 + end, 0, 0);
  }

  private static List<Partial> best(List<Partial> partials) {
    Set<String> seen = new HashSet<>();
    List<Partial> best = new ArrayList<>();
    int[] ranked = IntStream.range(0, partials.size()).toArray();
    double[] costs = partials.stream().mapToDouble(each -> -each.log10).toArray();
    DoubleArrays.radixSortIndirect(ranked, costs, true);
    for (int rank = 0; rank < ranked.length && best.size() < BEAM; rank++) {
      Partial each = partials.get(ranked[rank]);
      if (seen.add(each.word)) {
        best.add(each);
      }
    }
    return best;
  }
}
