package org.phraselab.plugins.text.internal.words;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.phraselab.api.corpus.Vocabulary;
import org.phraselab.api.kit.ArrayFile;
import org.phraselab.api.kit.MappedArray;
import org.phraselab.api.text.Caser;
import org.phraselab.api.text.Copies;

/** What {@link Truecaser} learned about one language. */
final class TruecaseModel implements Caser.Model {
  private static final String KIND = "truecase";
  private static final int VERSION = 1;

  private final Vocabulary vocabulary;
  private final MappedArray withinSentences;
  private final CommonestForms byLowercase;
  private final Letters letters;
  private final boolean capitalizesSentences;

  private TruecaseModel(ArrayFile file) {
    vocabulary = Vocabulary.read(file, "vocabulary");
    withinSentences = file.array("within-sentences");
    byLowercase = new CommonestForms(file, "lowercase");
    letters = new Letters(file.number("dotless-i") != 0);
    capitalizesSentences = file.number("capitalizes") != 0;
  }

  static TruecaseModel open(Path path) throws IOException {
    return new TruecaseModel(ArrayFile.open(path, KIND, VERSION));
  }

  static void write(CaseCounts counts, Path path) throws IOException {
    Letters letters = counts.letters();
    try (ArrayFile.Writer file = ArrayFile.create(path, KIND, VERSION)) {
      counts.vocabulary().write(file, "vocabulary");
      file.put("within-sentences", counts.withinSentences());
      CommonestForms.write(
          file,
          "lowercase",
          counts.vocabulary(),
          counts.withinSentences(),
          word -> List.of(letters.lower(word)));
      file.put("dotless-i", letters.dotlessI() ? 1 : 0);
      file.put("capitalizes", counts.capitalizesSentences() ? 1 : 0);
      file.finish();
    }
  }

  @Override
  public List<String> normalize(List<String> tokens) {
    BitSet starts = SentenceStarts.of(tokens);
    List<String> cased = new ArrayList<>(tokens.size());
    for (int i = 0; i < tokens.size(); i++) {
      String word = known(tokens.get(i));
      cased.add(starts.get(i) ? withoutPositionalCapital(word) : word);
    }
    return cased;
  }

  /** A word that this language lacks was copied from the source, and keeps the case it had. */
  @Override
  public List<String> restore(List<String> tokens) {
    if (!capitalizesSentences) {
      return tokens;
    }
    List<String> cased = new ArrayList<>(tokens);
    BitSet starts = SentenceStarts.of(tokens);
    for (int i = starts.nextSetBit(0); i >= 0; i = starts.nextSetBit(i + 1)) {
      String word = tokens.get(i);
      if (vocabulary.id(word) != Vocabulary.UNKNOWN
          && word.equals(letters.lower(word))
          && !Letters.isAddress(word)) {
        cased.set(i, letters.upperFirst(word));
      }
    }
    return cased;
  }

  /** The same, but a copy gets back the capitals that the source's caser took from it. */
  @Override
  public List<String> restore(List<String> tokens, Copies copies) {
    List<String> cased = new ArrayList<>(restore(tokens));
    for (int i = 0; i < tokens.size(); i++) {
      String word = tokens.get(i);
      if (copies.isWholeLine() || vocabulary.id(word) == Vocabulary.UNKNOWN) {
        cased.set(i, copies.typed(i).map(typed -> inCaseOf(typed, word)).orElse(cased.get(i)));
      }
    }
    return cased;
  }

  /** The typed form, unless it differs in more than case, as with a curly apostrophe. */
  private String inCaseOf(String typed, String word) {
    if (typed.equalsIgnoreCase(word)) {
      return typed;
    }
    boolean capital = !typed.isEmpty() && Character.isUpperCase(typed.codePointAt(0));
    return capital ? letters.upperFirst(word) : word;
  }

  private String known(String word) {
    if (vocabulary.id(word) != Vocabulary.UNKNOWN || Letters.isAddress(word)) {
      return word;
    }
    int commonest = byLowercase.find(letters.lower(word));
    return commonest == Vocabulary.UNKNOWN ? word : vocabulary.word(commonest);
  }

  private String withoutPositionalCapital(String word) {
    String small = letters.lowerFirst(word);
    return count(small) > count(word) ? small : word;
  }

  private long count(String word) {
    int id = vocabulary.id(word);
    return id == Vocabulary.UNKNOWN ? 0 : withinSentences.getLong(id);
  }
}
