package org.phraselab.plugins.options.internal.transliteration;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.phraselab.api.kit.StableMath;
import org.phraselab.api.lm.NgramModel;

/**
 * Spells a word in the target's letters, by a beam search under an n-gram model of {@link Unit}s
 * and one of the target words' letters. Threads share it.
 */
final class Speller {
  private static final int BEAM = 100;

  /** The weight of the model of target letters beside that of the units. */
  private static final double TARGET_WEIGHT = 0.5;

  private final NgramModel units;
  private final NgramModel letters;
  private final Map<Integer, List<Unit>> unitsOfLetter = new HashMap<>();

  /** A spelling, with the natural logarithm of its share among all that the search found. */
  record Spelling(String word, double logShare) {}

  private record Partial(String word, double log10, int unitState, int letterState) {}

  Speller(NgramModel units, NgramModel letters) {
    this.units = units;
    this.letters = letters;
    for (int id = 0; id < units.vocabulary().size(); id++) {
      Unit unit = Unit.ofToken(units.vocabulary().word(id));
      unitsOfLetter.computeIfAbsent(unit.letter(), letter -> new ArrayList<>()).add(unit);
    }
  }

  /** Distinct spellings, the best first. A letter that training never saw stands for itself. */
  List<Spelling> spell(String word) {
    List<Partial> beam = List.of(new Partial("", 0, units.start(), letters.start()));
    for (int letter : word.codePoints().toArray()) {
      List<Partial> longer = new ArrayList<>();
      for (Unit unit :
          unitsOfLetter.getOrDefault(
              letter, List.of(new Unit(letter, Character.toString(letter))))) {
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

  private Partial extend(Partial partial, Unit unit) {
    long scored = units.score(partial.unitState, units.vocabulary().id(unit.token()));
    double log10 = partial.log10 + NgramModel.log10(scored);
    int state = partial.letterState;
    for (int letter : unit.spelling().codePoints().toArray()) {
      long next = letters.score(state, letters.vocabulary().id(Character.toString(letter)));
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
    for (Partial each :
        partials.stream().sorted(Comparator.comparingDouble(Partial::log10).reversed()).toList()) {
      if (best.size() < BEAM && seen.add(each.word)) {
        best.add(each);
      }
    }
    return best;
  }
}
