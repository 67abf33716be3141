package org.phraselab.api.corpus;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A run of words, up to a whole sentence. Immutable; phrases with the same text are equal. */
public final class Phrase {
  private final Vocabulary vocabulary;
  private final int[] ids;
  private final @Nullable List<String> text;

  private Phrase(Vocabulary vocabulary, int[] ids, @Nullable List<String> text) {
    this.vocabulary = vocabulary;
    this.ids = ids;
    this.text = text;
  }

  /** A phrase of known words. It keeps the array, which must not change afterwards. */
  public static Phrase ofIds(Vocabulary vocabulary, int... ids) {
    return new Phrase(vocabulary, ids, null);
  }

  /** A phrase of any words; those that the vocabulary lacks keep their text. */
  public static Phrase of(Vocabulary vocabulary, List<String> words) {
    int[] ids = new int[words.size()];
    for (int i = 0; i < ids.length; i++) {
      ids[i] = vocabulary.id(words.get(i));
    }
    return new Phrase(vocabulary, ids, List.copyOf(words));
  }

  /** The tokens of a line, with a vocabulary of their own. */
  public static Phrase parse(String line) {
    List<String> words = Tokens.split(line);
    return of(Vocabulary.of(words), words);
  }

  /** The number of words. */
  public int size() {
    return ids.length;
  }

  /** The text of one word. */
  public String word(int position) {
    return text != null ? text.get(position) : vocabulary.word(ids[position]);
  }

  /** The id of one word in {@link #vocabulary()}, or {@link Vocabulary#UNKNOWN}. */
  public int id(int position) {
    return ids[position];
  }

  /** The vocabulary that the ids belong to. */
  public Vocabulary vocabulary() {
    return vocabulary;
  }

  /** The text of all words. */
  public List<String> words() {
    if (text != null) {
      return text;
    }
    List<String> words = new ArrayList<>(ids.length);
    for (int id : ids) {
      words.add(vocabulary.word(id));
    }
    return words;
  }

  /** The words from {@code start} up to, but without, {@code end}. */
  public Phrase slice(int start, int end) {
    Objects.checkFromToIndex(start, end, ids.length);
    return new Phrase(
        vocabulary,
        Arrays.copyOfRange(ids, start, end),
        text == null ? null : text.subList(start, end));
  }

  /** The same words with another vocabulary's ids. */
  public Phrase in(Vocabulary other) {
    return other.equals(vocabulary) ? this : of(other, words());
  }

  @Override
  public boolean equals(@Nullable Object other) {
    if (!(other instanceof Phrase that) || ids.length != that.ids.length) {
      return false;
    }
    for (int i = 0; i < ids.length; i++) {
      if (!word(i).equals(that.word(i))) {
        return false;
      }
    }
    return true;
  }

  @Override
  public int hashCode() {
    int hash = 1;
    for (int i = 0; i < ids.length; i++) {
      hash = 1_000_003 * hash + word(i).hashCode();
    }
    return hash;
  }

  /** The words, joined by spaces. */
  @Override
  public String toString() {
    return String.join(" ", words());
  }
}
