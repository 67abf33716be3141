package org.phraselab.api.testing;

import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.phraselab.api.corpus.Corpus;
import org.phraselab.api.corpus.Sentence;

/** Made-up layers and labels for the samples. Those of any other name have no value. */
final class SampleLayers {
  private static final int DOCUMENT_LENGTH = 4;

  private SampleLayers() {}

  static Corpus corpus(List<String> lines) {
    return Corpus.ofSentences(
        IntStream.range(0, lines.size())
            .mapToObj(line -> sentence(Sentence.of(lines.get(line)).tokens(), line))
            .toList());
  }

  static Sentence sentence(List<String> words, int number) {
    List<String> tags = words.stream().map(SampleLayers::tag).toList();
    // Each word depends on the next, and the last is the root.
    List<String> heads =
        IntStream.rangeClosed(2, words.size() + 1)
            .mapToObj(head -> String.valueOf(head > words.size() ? 0 : head))
            .toList();
    return Sentence.of(words)
        .withNumber(number)
        .withLayer("lemma", words.stream().map(word -> word.toLowerCase(Locale.ROOT)).toList())
        .withLayer("upos", tags)
        .withLayer("pos", tags)
        .withLayer("head", heads)
        .withLabel(Sentence.PART, String.valueOf(1 + number % 2))
        .withLabel(Sentence.DOCUMENT, String.valueOf(number / DOCUMENT_LENGTH))
        .lenient();
  }

  static String tag(String word) {
    if (!Character.isLetter(word.charAt(0))) {
      return Character.isDigit(word.charAt(0)) ? "NUM" : "PUNCT";
    }
    return word.length() > 3 ? "NOUN" : "DET";
  }
}
