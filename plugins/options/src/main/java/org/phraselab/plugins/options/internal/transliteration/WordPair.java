package org.phraselab.plugins.options.internal.transliteration;

import it.unimi.dsi.fastutil.longs.LongLinkedOpenHashSet;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import org.phraselab.api.corpus.AlignedCorpus;
import org.phraselab.api.corpus.Links;

/** A source word and a target word, in lower case. */
record WordPair(String source, String target) {
  private static final int MIN_LETTERS = 3;
  private static final int MAX_LETTERS = 30;

  /**
   * The distinct pairs of words that are linked to each other and to nothing else. Beyond the
   * limit, those of the rarest source words are kept, as they are the most like unknown ones.
   */
  static List<WordPair> linkedIn(AlignedCorpus corpus, int limit) {
    long[] frequencies = corpus.source().frequencies();
    LongLinkedOpenHashSet pairs = new LongLinkedOpenHashSet();
    for (int sentence = 0; sentence < corpus.size(); sentence++) {
      int[] source = corpus.source().ids(sentence);
      int[] target = corpus.target().ids(sentence);
      Links links = corpus.links(sentence);
      int[] sourceLinks = new int[source.length];
      int[] targetLinks = new int[target.length];
      for (int link = 0; link < links.size(); link++) {
        sourceLinks[links.source(link)]++;
        targetLinks[links.target(link)]++;
      }
      for (int link = 0; link < links.size(); link++) {
        if (sourceLinks[links.source(link)] == 1 && targetLinks[links.target(link)] == 1) {
          pairs.add((long) source[links.source(link)] << 32 | target[links.target(link)]);
        }
      }
    }
    return pairs
        .longStream()
        .boxed()
        .sorted(Comparator.comparingLong(pair -> frequencies[(int) (pair >>> 32)]))
        .map(
            pair ->
                new WordPair(
                    lower(corpus.source().vocabulary().word((int) (pair >>> 32))),
                    lower(corpus.target().vocabulary().word(pair.intValue()))))
        .filter(pair -> isSpelled(pair.source) && isSpelled(pair.target))
        .distinct()
        .limit(limit)
        .toList();
  }

  static String lower(String word) {
    return word.toLowerCase(Locale.ROOT);
  }

  private static boolean isSpelled(String word) {
    int length = word.codePointCount(0, word.length());
    return length >= MIN_LETTERS
        && length <= MAX_LETTERS
        && word.codePoints().anyMatch(Character::isLetter)
        && word.codePoints().noneMatch(Character::isDigit);
  }
}
