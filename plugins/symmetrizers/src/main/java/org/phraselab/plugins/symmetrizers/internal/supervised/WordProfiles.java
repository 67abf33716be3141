package org.phraselab.plugins.symmetrizers.internal.supervised;

import java.io.IOException;
import org.jspecify.annotations.Nullable;
import org.phraselab.api.align.Spelling;
import org.phraselab.api.corpus.Corpus;
import org.phraselab.api.corpus.Phrase;
import org.phraselab.api.corpus.Vocabulary;
import org.phraselab.api.corpus.WordMap;
import org.phraselab.api.kit.ArrayFile;
import org.phraselab.api.kit.StableMath;

/** What the whole corpus says of each word of one language. */
final class WordProfiles {
  /** The numbers that describe a word. */
  static final int TRAITS = 8;

  /** The numbers that are stored for a word: its count, and its expected links of three kinds. */
  private static final int SUMS = 4;

  private final Vocabulary vocabulary;
  private final WordMap ids;
  private final float[] sums;
  private final PairCounts bigrams;
  private final double logWords;
  // Filled without a lock: a thread that misses another's entry spells the word again.
  private final @Nullable Spelling[] spellings;

  private WordProfiles(Vocabulary vocabulary, float[] sums, PairCounts bigrams) {
    this.bigrams = bigrams;
    this.vocabulary = vocabulary;
    this.sums = sums;
    ids = new WordMap(vocabulary);
    spellings = new Spelling[vocabulary.size()];
    double words = 1;
    for (int at = 0; at < sums.length; at += SUMS) {
      words += sums[at];
    }
    logWords = StableMath.log(words);
  }

  /** Collects the profiles, in the order of the corpus. */
  static final class Builder {
    private final Vocabulary vocabulary;
    private final double[] sums;
    private final PairCounts bigrams;

    Builder(Corpus text) {
      vocabulary = text.vocabulary();
      sums = new double[SUMS * vocabulary.size()];
      bigrams = new PairCounts(text.wordCount());
    }

    void addSentence(Phrase sentence) {
      for (int position = 0; position < sentence.size(); position++) {
        sums[SUMS * sentence.id(position)]++;
        if (position > 0) {
          bigrams.add(sentence.id(position - 1), sentence.id(position), 1);
        }
      }
    }

    void addLink(int word, double forward, double reverse) {
      sums[SUMS * word + 1] += forward;
      sums[SUMS * word + 2] += reverse;
      sums[SUMS * word + 3] += forward * reverse;
    }

    WordProfiles build() {
      float[] rounded = new float[sums.length];
      for (int at = 0; at < sums.length; at++) {
        rounded[at] = (float) sums[at];
      }
      return new WordProfiles(vocabulary, rounded, bigrams);
    }
  }

  static WordProfiles read(ArrayFile file, String name) {
    Vocabulary vocabulary = Vocabulary.read(file, name);
    return new WordProfiles(
        vocabulary,
        Floats.read(file, name + ".sums", (long) SUMS * vocabulary.size()),
        PairCounts.read(file, name + ".bigrams"));
  }

  void write(ArrayFile.Writer file, String name) throws IOException {
    vocabulary.write(file, name);
    file.put(name + ".sums", sums);
    bigrams.write(file, name + ".bigrams");
  }

  /** The id of one of the phrase's words, or {@link Vocabulary#UNKNOWN}. */
  int id(Phrase phrase, int position) {
    return ids.id(phrase, position);
  }

  Spelling spelling(Phrase phrase, int position) {
    int id = id(phrase, position);
    Spelling spelling = id < 0 ? null : spellings[id];
    if (spelling == null) {
      spelling = new Spelling(phrase.word(position));
      if (id >= 0) {
        spellings[id] = spelling;
      }
    }
    return spelling;
  }

  /**
   * Describes a word by its frequency, its usual links, its look and how firmly it is bound to its
   * neighbours, each roughly from 0 to 1.
   */
  void describe(Phrase phrase, int position, float[] into, int start) {
    int id = id(phrase, position);
    float count = count(id);
    // Rare is below one in 30,000 words, whatever the size of the corpus.
    into[start] = (float) Math.max(0, (StableMath.log(count + 1) - logWords + 10.3) / 7);
    for (int kind = 1; kind < SUMS; kind++) {
      into[start + kind] = ((id < 0 ? 0 : sums[SUMS * id + kind]) + 1.5f) / (count + 2);
    }
    String word = phrase.word(position);
    into[start + 4] = (float) Math.min(word.length(), 10) / 10;
    into[start + 5] = Character.isLetterOrDigit(word.codePointAt(0)) ? 0 : 1;
    int previous = position > 0 ? id(phrase, position - 1) : Vocabulary.UNKNOWN;
    int next = position + 1 < phrase.size() ? id(phrase, position + 1) : Vocabulary.UNKNOWN;
    into[start + 6] = shareOfWord(bigrams.get(previous, id) - 1, id);
    into[start + 7] = shareOfWord(bigrams.get(id, next) - 1, id);
  }

  /** What share of a word's occurrences a count is, on a scale from 0 to 1. */
  float shareOfWord(float count, int id) {
    return share(count, count(id));
  }

  /** The same for any number of occurrences. */
  static float share(float count, float occurrences) {
    return (float) Math.sqrt(Math.min(1, Math.max(0, count) / (occurrences + 1)));
  }

  private float count(int id) {
    return id < 0 ? 0 : sums[SUMS * id];
  }
}
