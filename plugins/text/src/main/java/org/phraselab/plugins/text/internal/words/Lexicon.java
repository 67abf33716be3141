package org.phraselab.plugins.text.internal.words;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.phraselab.api.corpus.Corpus;
import org.phraselab.api.corpus.Vocabulary;
import org.phraselab.api.kit.ArrayFile;
import org.phraselab.api.kit.MappedArray;

/** The words of a text with their counts, to be found in any case or by stem. */
final class Lexicon {
  private static final String KIND = "lexicon";
  private static final int VERSION = 1;
  private static final int SHORTEST_STEM = 5;
  private static final int LONGEST_ENDING = 2;

  private final Vocabulary vocabulary;
  private final MappedArray counts;
  private final CommonestForms byLowercase;
  private final CommonestForms byStem;

  private Lexicon(ArrayFile file) {
    vocabulary = Vocabulary.read(file, "vocabulary");
    counts = file.array("counts");
    byLowercase = new CommonestForms(file, "lowercase");
    byStem = new CommonestForms(file, "stems");
  }

  static Lexicon open(Path path) throws IOException {
    return new Lexicon(ArrayFile.open(path, KIND, VERSION));
  }

  static void write(Corpus text, Path path) throws IOException {
    Vocabulary vocabulary = text.vocabulary();
    long[] counts = text.frequencies();
    try (ArrayFile.Writer file = ArrayFile.create(path, KIND, VERSION)) {
      vocabulary.write(file, "vocabulary");
      file.put("counts", counts);
      CommonestForms.write(
          file, "lowercase", vocabulary, counts, word -> List.of(Letters.NEUTRAL.lower(word)));
      CommonestForms.write(file, "stems", vocabulary, counts, Lexicon::stems);
      file.finish();
    }
  }

  /** Whether the token is letters, perhaps with hyphens: no number, address or markup. */
  static boolean isPlainWord(String token) {
    return token.chars().allMatch(c -> c == '-' || Character.isLetter(c));
  }

  Stream<String> words() {
    return IntStream.range(0, vocabulary.size()).mapToObj(vocabulary::word);
  }

  long count(String word) {
    int id = vocabulary.id(word);
    return id == Vocabulary.UNKNOWN ? 0 : counts.getLong(id);
  }

  /** The commonest word with these letters in any case. */
  Optional<String> inAnyCase(String word) {
    return word(byLowercase.find(Letters.NEUTRAL.lower(word)));
  }

  /** The commonest word with the longest shared stem, and the same case. */
  Optional<String> withSameStem(String word) {
    return stems(word).stream().flatMap(stem -> word(byStem.find(stem)).stream()).findFirst();
  }

  private Optional<String> word(int id) {
    return id == Vocabulary.UNKNOWN ? Optional.empty() : Optional.of(vocabulary.word(id));
  }

  /** The word without ever longer endings. */
  private static List<String> stems(String word) {
    List<String> stems = new ArrayList<>();
    int shortest = Math.max(SHORTEST_STEM, word.length() - LONGEST_ENDING);
    for (int end = word.length(); end >= shortest && isPlainWord(word); end--) {
      stems.add(word.substring(0, end));
    }
    return stems;
  }
}
