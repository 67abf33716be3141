package org.phraselab.runtime.internal.lab.inspect;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.phraselab.api.corpus.AlignedCorpus;
import org.phraselab.api.corpus.Links;

/** The places at which a training text has one source phrase. */
final class Concordance {
  private final AlignedCorpus corpus;
  private final int width;
  private final List<Place> places = new ArrayList<>();

  private record Place(int sentence, int start) {}

  /**
   * A training pair that has a phrase pair, in the system's tokens.
   *
   * @param line of the training text, from 1
   * @param sourceStart the number of words before the source phrase
   * @param targetStart the number of words before the target phrase
   */
  record Example(int line, String source, String target, int sourceStart, int targetStart) {}

  /** Reads through the source side once. */
  Concordance(AlignedCorpus corpus, List<String> phrase) {
    this.corpus = corpus;
    this.width = phrase.size();
    int[] wanted = phrase.stream().mapToInt(corpus.source().vocabulary()::id).toArray();
    for (int sentence = 0; sentence < corpus.size(); sentence++) {
      for (int start : starts(corpus.source().ids(sentence), wanted)) {
        places.add(new Place(sentence, start));
      }
    }
  }

  /**
   * The first sentences in which the links join the phrase to this translation. If there are none,
   * as with an extractor that ignores links, those that merely have both.
   */
  List<Example> examples(List<String> translation, int most) {
    int[] wanted = translation.stream().mapToInt(corpus.target().vocabulary()::id).toArray();
    Map<Integer, Example> linked = new LinkedHashMap<>();
    Map<Integer, Example> unlinked = new LinkedHashMap<>();
    for (int at = 0; at < places.size() && linked.size() < most; at++) {
      Place place = places.get(at);
      for (int start : starts(corpus.target().ids(place.sentence()), wanted)) {
        Map<Integer, Example> found = isLinked(place, start, wanted.length) ? linked : unlinked;
        if (found.size() < most) {
          found.putIfAbsent(place.sentence(), example(place, start));
        }
      }
    }
    return List.copyOf((linked.isEmpty() ? unlinked : linked).values());
  }

  private Example example(Place place, int targetStart) {
    return new Example(
        place.sentence() + 1,
        corpus.source().sentence(place.sentence()).toString(),
        corpus.target().sentence(place.sentence()).toString(),
        place.start(),
        targetStart);
  }

  /** Whether a link joins the two phrases, and none leads out of either. */
  private boolean isLinked(Place place, int targetStart, int targetWidth) {
    Links links = corpus.links(place.sentence());
    boolean joined = false;
    for (int link = 0; link < links.size(); link++) {
      boolean inSource = within(links.source(link), place.start(), width);
      if (inSource != within(links.target(link), targetStart, targetWidth)) {
        return false;
      }
      joined |= inSource;
    }
    return joined;
  }

  private static boolean within(int position, int start, int width) {
    return position >= start && position < start + width;
  }

  private static IntList starts(int[] sentence, int[] phrase) {
    IntList starts = new IntArrayList();
    for (int start = 0; start + phrase.length <= sentence.length; start++) {
      if (Arrays.equals(sentence, start, start + phrase.length, phrase, 0, phrase.length)) {
        starts.add(start);
      }
    }
    return starts;
  }
}
