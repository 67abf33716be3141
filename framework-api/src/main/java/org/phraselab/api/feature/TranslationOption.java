package org.phraselab.api.feature;

import org.jspecify.annotations.Nullable;
import org.phraselab.api.Experimental;
import org.phraselab.api.corpus.Phrase;
import org.phraselab.api.corpus.Sentence;
import org.phraselab.api.table.PhrasePair;

/** A phrase pair at a place in a source sentence. */
public final class TranslationOption {
  private final @Nullable Sentence input;
  private final Phrase sentence;
  private final int start;
  private final int end;
  private final PhrasePair pair;
  private final Phrase target;
  private final int index;

  /** An option that begins at the sentence's word {@code start}. */
  public TranslationOption(Phrase sentence, int start, PhrasePair pair, int index) {
    this(null, sentence, start, pair, index);
  }

  /** The same in a sentence with layers and labels. The phrase holds that sentence's tokens. */
  @Experimental
  public TranslationOption(
      @Nullable Sentence input, Phrase sentence, int start, PhrasePair pair, int index) {
    this.input = input;
    this.sentence = sentence;
    this.start = start;
    this.end = start + pair.source().size();
    this.pair = pair;
    this.target = pair.target();
    this.index = index;
  }

  /** The whole source sentence. */
  public Phrase sentence() {
    return sentence;
  }

  /** The same tokens with their spans, layers and labels. */
  @Experimental
  public Sentence input() {
    return input != null ? input : Sentence.of(sentence.words());
  }

  /** The first source word that the option translates. */
  public int start() {
    return start;
  }

  /** The position after the last source word that it translates. */
  public int end() {
    return end;
  }

  /** The pair, with its links and counts. */
  public PhrasePair pair() {
    return pair;
  }

  /** The target words. */
  public Phrase target() {
    return target;
  }

  /** The option's number in its sentence, from 0: an index for what a scorer works out once. */
  public int index() {
    return index;
  }

  @Override
  public String toString() {
    return "[" + start + ", " + end + ") " + pair.source() + " -> " + pair.target();
  }
}
