package org.phraselab.plugins.options.internal.transliteration;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.Predicate;
import org.junit.jupiter.api.Test;

class MinerTest {
  private static final String GREEK = "αβδεικλμνοπρστ";
  private static final String LATIN = "abdeiklmnoprst";

  private static String spell(int[] letters, String alphabet) {
    return Arrays.stream(letters).mapToObj(i -> alphabet.substring(i, i + 1)).collect(joining());
  }

  @Test
  void transliterationsAreToldFromOtherPairsAndAlignedByLetter() {
    Random random = new Random(1);
    List<WordPair> pairs = new ArrayList<>();
    for (int i = 0; i < 600; i++) {
      int[] letters = random.ints(5 + random.nextInt(4), 0, GREEK.length()).toArray();
      int[] others =
          i % 4 == 0 ? letters : random.ints(letters.length, 0, GREEK.length()).toArray();
      pairs.add(new WordPair(spell(letters, GREEK), spell(others, LATIN)));
    }
    List<List<Unit>> mined = Miner.mine(pairs);
    Predicate<Unit> right = unit -> GREEK.indexOf(unit.letter()) == LATIN.indexOf(unit.spelling());
    assertThat(mined.stream().filter(units -> units.stream().allMatch(right)).count())
        .isEqualTo(150);
    assertThat(mined.size()).isLessThan(165);
  }

  @Test
  void noPairsGiveNone() {
    assertThat(Miner.mine(List.of())).isEmpty();
  }
}
