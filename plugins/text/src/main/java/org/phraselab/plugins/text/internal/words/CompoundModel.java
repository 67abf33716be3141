package org.phraselab.plugins.text.internal.words;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.phraselab.api.text.Splitter;

/** The search of {@link CompoundSplitter}. */
final class CompoundModel implements Splitter.Model {
  private static final int MAX_PARTS = 4;
  private static final int MAX_LETTERS = 64;

  private final Lexicon lexicon;
  private final CompoundSplitter.Settings settings;
  private final long keptFromCount;
  private final Optional<Names> names;
  private final List<String> links = new ArrayList<>(List.of("", "-"));
  // Only known words are remembered, so that memory stays flat however much is translated.
  private final Map<String, List<String>> remembered = new ConcurrentHashMap<>();

  private record Split(List<String> parts, double logProduct) {
    double logMean() {
      return logProduct / parts.size();
    }

    Split plus(String part, long count) {
      List<String> longer = new ArrayList<>(parts);
      longer.add(part);
      return new Split(longer, logProduct + StrictMath.log((double) count));
    }
  }

  CompoundModel(Lexicon lexicon, CompoundSplitter.Settings settings) {
    this.lexicon = lexicon;
    this.settings = settings;
    this.names = settings.copyNames() ? Optional.of(new Names(lexicon)) : Optional.empty();
    this.keptFromCount =
        switch (settings.scope()) {
          case ALL -> Long.MAX_VALUE;
          case RARE -> settings.minCount();
          case UNKNOWN -> 1;
        };
    links.addAll(settings.fillers());
  }

  @Override
  public List<String> split(String word) {
    long count = lexicon.count(word);
    if (count >= keptFromCount
        || word.length() > MAX_LETTERS
        || !Lexicon.isPlainWord(word)
        || (names.isPresent() && names.get().isName(word))) {
      return List.of(word);
    }
    return count > 0 ? remembered.computeIfAbsent(word, this::bestSplit) : replaceUnknown(word);
  }

  /** A word that differs only from the last letter on is safer than a split; others are not. */
  private List<String> replaceUnknown(String word) {
    List<String> parts = bestSplit(word);
    if (!settings.backOff()) {
      return parts;
    }
    String allButLast = word.substring(0, word.length() - 1);
    return lexicon
        .withSameStem(word)
        .filter(known -> lexicon.count(known) > 0)
        .filter(known -> parts.size() == 1 || known.startsWith(allButLast))
        .filter(known -> names.isEmpty() || names.get().areForms(word, known))
        .map(this::split)
        .orElse(parts);
  }

  private List<String> bestSplit(String word) {
    Split none = new Split(List.of(), 0);
    Split whole = none.plus(word, lexicon.count(word));
    return List.copyOf(extend(none, word, 0, whole).parts());
  }

  /** The better of {@code rival} and the best way to continue {@code prefix} at a position. */
  private Split extend(Split prefix, String word, int start, Split rival) {
    Split best = rival;
    for (int end = start + settings.minLength(); end <= word.length(); end++) {
      Optional<String> part = lexicon.inAnyCase(word.substring(start, end));
      long count = part.map(lexicon::count).orElse(0L);
      if (count < settings.minCount() || (start == 0 && end == word.length())) {
        continue;
      }
      Split longer = prefix.plus(part.orElseThrow(), count);
      if (end == word.length() && longer.logMean() > best.logMean()) {
        best = longer;
      }
      for (String link : links) {
        if (longer.parts().size() < MAX_PARTS && word.startsWith(link, end)) {
          best = extend(longer, word, end + link.length(), best);
        }
      }
    }
    return best;
  }
}
