package org.phraselab.plugins.text.internal.words;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;

/** Tells names and codes from the words of a language, by their capitals and their endings. */
final class Names {
  // German, which capitalizes its nouns, has a capital on a third of its words; others on a tenth.
  private static final double CAPITALS_OF_NOUNS = 0.2;
  private static final int WITNESSES = 3;

  private final Lexicon lexicon;
  private final Map<List<String>, Boolean> inflections = new ConcurrentHashMap<>();
  private final boolean capitalizesNouns;

  Names(Lexicon lexicon) {
    this.lexicon = lexicon;
    long words =
        lexicon
            .words()
            .filter(word -> Character.isLetter(word.charAt(0)))
            .mapToLong(lexicon::count)
            .sum();
    long capitalized =
        lexicon
            .words()
            .filter(word -> Character.isUpperCase(word.charAt(0)))
            .mapToLong(lexicon::count)
            .sum();
    capitalizesNouns = capitalized > CAPITALS_OF_NOUNS * words;
  }

  /** Whether the word has a capital that an ordinary word would lack. */
  boolean isName(String word) {
    boolean inner =
        IntStream.range(1, word.length())
            .anyMatch(i -> Character.isUpperCase(word.charAt(i)) && word.charAt(i - 1) != '-');
    return inner || (!capitalizesNouns && Character.isUpperCase(word.charAt(0)));
  }

  /**
   * Whether two words with one stem differ as several pairs of known words do, in their endings and
   * the letter before those. "Canadair" and "Canada" do not.
   */
  boolean areForms(String word, String other) {
    int mismatch = Arrays.mismatch(word.toCharArray(), other.toCharArray());
    int stem = Math.max(0, mismatch - 1);
    return inflections.computeIfAbsent(
        List.of(word.substring(stem), other.substring(stem)), this::isAttested);
  }

  private boolean isAttested(List<String> endings) {
    String ending = endings.get(0);
    return lexicon
            .words()
            .filter(word -> word.endsWith(ending) && word.length() > ending.length() + 2)
            .filter(
                word ->
                    lexicon.count(
                            word.substring(0, word.length() - ending.length()) + endings.get(1))
                        > 0)
            .limit(WITNESSES)
            .count()
        == WITNESSES;
  }
}
