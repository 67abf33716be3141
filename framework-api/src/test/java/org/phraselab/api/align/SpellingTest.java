package org.phraselab.api.align;

import static org.assertj.core.api.Assertions.assertThat;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.CharRange;
import net.jqwik.api.constraints.StringLength;
import org.junit.jupiter.api.Test;

class SpellingTest {
  @Property(seed = "1", tries = 200)
  void theBitwiseSubsequenceEqualsThatOfTheTable(
      @ForAll @CharRange(from = 'a', to = 'd') @StringLength(max = 64) String one,
      @ForAll @CharRange(from = 'a', to = 'd') @StringLength(max = 64) String other) {
    int[][] table = new int[one.length() + 1][other.length() + 1];
    for (int i = 1; i <= one.length(); i++) {
      for (int j = 1; j <= other.length(); j++) {
        table[i][j] =
            one.charAt(i - 1) == other.charAt(j - 1)
                ? table[i - 1][j - 1] + 1
                : Math.max(table[i - 1][j], table[i][j - 1]);
      }
    }
    assertThat(new Spelling(one).commonLetters(new Spelling(other)))
        .isEqualTo(table[one.length()][other.length()]);
  }

  @Test
  void caseAccentsAndAlphabetDoNotMatter() {
    assertThat(similarity("Économie", "economie")).isEqualTo(1);
    assertThat(similarity("Лондон", "london")).isEqualTo(1);
    assertThat(similarity("πρόβλημα", "problem")).isBetween(0.5f, 1f);
  }

  @Test
  void shortWordsMustBeTheSame() {
    assertThat(similarity("12", "12")).isEqualTo(1);
    assertThat(similarity("les", "be")).isZero();
    assertThat(similarity("the", "he")).isZero();
  }

  private static float similarity(String one, String other) {
    return new Spelling(one).similarity(new Spelling(other));
  }
}
