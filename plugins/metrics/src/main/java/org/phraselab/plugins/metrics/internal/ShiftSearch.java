package org.phraselab.plugins.metrics.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/**
 * The greedy search of Snover et al. (2006): make the shift that lowers the edit distance most,
 * until none does. The limits and tie-breaks are those that sacreBLEU's scores rest on.
 */
final class ShiftSearch {
  private static final int MAX_LENGTH = 10;
  private static final int MAX_DISTANCE = 50;
  private static final int MAX_TRIALS = 1000;
  private static final Comparator<Trial> BEST_FIRST =
      Comparator.comparingInt(Trial::distance)
          .thenComparingInt(trial -> -trial.shift().length())
          .thenComparingInt(trial -> trial.shift().start())
          .thenComparingInt(trial -> trial.shift().destination());

  private record Trial(Shift shift, int distance) {}

  private final int[] reference;

  ShiftSearch(int[] reference) {
    this.reference = reference;
  }

  /** The number of shifts made, plus the edit distance that remains. */
  int edits(int[] hypothesis) {
    int[] words = hypothesis;
    int trials = 0;
    for (int shifts = 0; ; shifts++) {
      EditTable table = new EditTable(words, reference);
      List<Shift> promising = promisingShifts(words, table.alignment());
      trials += promising.size();
      if (promising.isEmpty() || trials >= MAX_TRIALS) {
        return shifts + table.distance();
      }
      Trial best = best(promising, words, table);
      if (best.distance() >= table.distance()) {
        return shifts + table.distance();
      }
      words = best.shift().apply(words);
    }
  }

  private static Trial best(List<Shift> shifts, int[] words, EditTable table) {
    return shifts.stream()
        .map(shift -> new Trial(shift, table.distanceOf(shift.apply(words), shift.firstChanged())))
        .min(BEST_FIRST)
        .orElseThrow();
  }

  private List<Shift> promisingShifts(int[] words, EditAlignment alignment) {
    List<Shift> shifts = new ArrayList<>();
    for (int start = 0; start < words.length && shifts.size() < MAX_TRIALS; start++) {
      int last = Math.min(reference.length - 1, start + MAX_DISTANCE);
      for (int match = Math.max(0, start - MAX_DISTANCE); match <= last; match++) {
        if (words[start] == reference[match]) {
          addShiftsOfRuns(words, start, match, alignment, shifts);
        }
      }
    }
    return shifts;
  }

  /** A run is worth moving if it is wrong where it is, and the reference lacks it where it goes. */
  private void addShiftsOfRuns(
      int[] words, int start, int match, EditAlignment alignment, List<Shift> shifts) {
    int longest = Math.min(MAX_LENGTH, Math.min(words.length - start, reference.length - match));
    int place = alignment.wordsThrough(match);
    boolean wrong = false;
    boolean lacking = false;
    for (int last = 0; last < longest && words[start + last] == reference[match + last]; last++) {
      wrong |= !alignment.hypothesisMatches(start + last);
      lacking |= !alignment.referenceMatches(match + last);
      boolean alreadyThere = start < place && place <= start + last + 1;
      if (wrong && lacking && !alreadyThere) {
        addDestinations(start, last + 1, match, alignment, shifts);
      }
    }
  }

  private static void addDestinations(
      int start, int length, int match, EditAlignment alignment, List<Shift> shifts) {
    int previous = -1;
    for (int position = match - 1; position < match + length; position++) {
      int destination = position < 0 ? 0 : alignment.wordsThrough(position);
      if (destination != previous) {
        shifts.add(new Shift(start, length, destination));
      }
      previous = destination;
    }
  }
}
