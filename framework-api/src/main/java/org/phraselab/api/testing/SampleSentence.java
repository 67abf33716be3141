package org.phraselab.api.testing;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.phraselab.api.corpus.Phrase;
import org.phraselab.api.corpus.Sentence;
import org.phraselab.api.corpus.Tokens;
import org.phraselab.api.corpus.Translated;
import org.phraselab.api.feature.TranslationOption;
import org.phraselab.api.table.PhrasePair;
import org.phraselab.api.table.SentencePair;

/** A source sentence with its options from the sample table. */
record SampleSentence(Phrase source, List<TranslationOption> options) {
  private static final int OPTIONS_PER_SPAN = 2;

  /** Sentences short enough to translate in every possible way, the shortest first. */
  static List<SampleSentence> shortOnes() {
    return Stream.of(
            "ja",
            "das haus",
            "der Zebra",
            "sehr sehr gut",
            "die bank .",
            "der hund schläft",
            "das haus ist klein",
            "heute kommt Anna .",
            "ein mann , der",
            "2 Zebra nicht ?")
        .map(line -> of(Phrase.of(SampleData.TABLE.sourceVocabulary(), Tokens.split(line))))
        .toList();
  }

  /** Those and the sample corpus, the shortest first. */
  static List<SampleSentence> all() {
    return Stream.concat(
            shortOnes().stream(), SampleData.PAIRS.stream().map(pair -> of(pair.source())))
        .filter(sentence -> sentence.source().size() > 0)
        .sorted(Comparator.comparingInt(sentence -> sentence.source().size()))
        .toList();
  }

  private static SampleSentence of(Phrase source) {
    Sentence input = input(source);
    List<TranslationOption> options = new ArrayList<>();
    for (int start = 0; start < source.size(); start++) {
      for (int end = start + 1; end <= source.size(); end++) {
        Phrase span = source.slice(start, end);
        List<PhrasePair> pairs = SampleData.TABLE.lookup(span);
        if (pairs.isEmpty() && span.size() == 1) {
          pairs = List.of(SampleData.TABLE.copy(span));
        }
        for (PhrasePair pair : pairs.subList(0, Math.min(pairs.size(), OPTIONS_PER_SPAN))) {
          options.add(new TranslationOption(input, source, start, pair, options.size()));
        }
      }
    }
    return new SampleSentence(source, options);
  }

  /** The sentence with layers and labels, after one other sentence of its document. */
  static Sentence input(Phrase source) {
    SentencePair before = SampleData.PAIRS.get(SampleData.PAIRS.size() / 2);
    return SampleLayers.sentence(source.words(), 1)
        .withEarlier(
            List.of(
                new Translated(
                    before.annotatedSource(), before.annotatedTarget(), before.links())));
  }

  /** Every complete translation of a short sentence, those with the fewest steps first. */
  List<List<SampleStep>> derivations() {
    List<List<SampleStep>> complete = new ArrayList<>();
    extend(List.of(), 0, 0, complete);
    complete.sort(Comparator.comparingInt(List::size));
    return complete;
  }

  /** The translation that goes word by word from left to right. */
  List<SampleStep> wordByWord() {
    List<SampleStep> steps = new ArrayList<>();
    for (TranslationOption option : options) {
      if (option.start() == steps.size() && option.end() == steps.size() + 1) {
        steps.add(new SampleStep(option, (1 << option.start()) - 1, option.start()));
      }
    }
    return steps;
  }

  private void extend(List<SampleStep> steps, int covered, int end, List<List<SampleStep>> out) {
    if (Integer.bitCount(covered) == source.size()) {
      out.add(steps);
    }
    for (TranslationOption option : options) {
      if ((covered & SampleStep.bits(option)) == 0) {
        SampleStep step = new SampleStep(option, covered, end);
        List<SampleStep> longer = new ArrayList<>(steps);
        longer.add(step);
        extend(longer, step.after(), step.end(), out);
      }
    }
  }

  /** Something about this sentence, as an example. */
  String with(Object detail) {
    return detail + " in '" + source + "'";
  }
}
