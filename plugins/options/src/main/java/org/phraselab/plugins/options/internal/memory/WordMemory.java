package org.phraselab.plugins.options.internal.memory;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.pf4j.Extension;
import org.phraselab.api.ExtensionType;
import org.phraselab.api.align.Spelling;
import org.phraselab.api.corpus.Corpus;
import org.phraselab.api.corpus.Sentence;
import org.phraselab.api.options.Offers;
import org.phraselab.api.options.OptionSource;
import org.phraselab.api.training.TrainingData;

/**
 * Forces the most frequent translation of each word that the training text has, so that the
 * character model spells only new words. It reads the tokens of the {@code characters} rewriter.
 */
@Extension
@ExtensionType(
    name = "word-memory",
    summary =
        "Gives a word that was cut into characters its most frequent translation in training.")
public final class WordMemory implements OptionSource {

  private static final String WORDS = "words";

  @Override
  public List<String> scoreNames() {
    return List.of();
  }

  @Override
  public Set<TrainingData.Part> learnsFrom() {
    return Set.of(TrainingData.Part.SOURCE_TEXT, TrainingData.Part.TARGET_TEXT);
  }

  @Override
  public void train(TrainingData data, Path folder) throws IOException {
    Corpus sources = data.sourceText();
    Corpus targets = data.targetText();
    Map<String, Map<String, Integer>> counts = new LinkedHashMap<>();
    for (int line = 0; line < Math.min(sources.size(), targets.size()); line++) {
      List<String> from = SpelledWords.of(sources.sentence(line).words());
      List<String> to = SpelledWords.of(targets.sentence(line).words());
      if (from.size() == 1 && to.size() > 1) {
        to = List.of(String.join(" " + SpelledWords.SPACE + " ", to));
      }
      for (int word = 0; word < from.size() && from.size() == to.size(); word++) {
        counts
            .computeIfAbsent(from.get(word), key -> new LinkedHashMap<>())
            .merge(to.get(word), 1, Integer::sum);
      }
    }
    Map<String, Integer> totals = new HashMap<>();
    counts.values().forEach(seen -> seen.forEach((to, n) -> totals.merge(to, n, Integer::sum)));
    List<String> lines = new ArrayList<>();
    counts.forEach(
        (word, seen) -> {
          Comparator<String> byCount =
              Comparator.<String>comparingInt(to -> seen.getOrDefault(to, 0))
                  .thenComparingDouble(to -> spelling(word).similarity(spelling(to)))
                  .thenComparingInt(to -> totals.getOrDefault(to, 0));
          lines.add(word + "\t" + Collections.max(seen.keySet(), byCount));
        });
    Files.write(folder.resolve(WORDS), lines);
  }

  private static Spelling spelling(String characters) {
    return new Spelling(characters.replace(" ", ""));
  }

  @Override
  public Finder load(Path folder) throws IOException {
    Map<String, String> translations = new HashMap<>();
    for (String line : Files.readAllLines(folder.resolve(WORDS))) {
      int tab = line.indexOf('\t');
      translations.put(line.substring(0, tab), line.substring(tab + 1));
    }
    return new Recall(translations);
  }

  private record Recall(Map<String, String> translations) implements Finder {
    @Override
    public void offer(Sentence sentence, Offers offers) {
      List<String> tokens = sentence.tokens();
      boolean[] open = new boolean[tokens.size()];
      for (int start = 0, end; start < tokens.size(); start = end + 1) {
        end = SpelledWords.end(tokens, start);
        if (!recall(tokens, start, end, offers)) {
          offerInParts(tokens, start, end, offers, open);
        }
      }
      // A space beside a new word stays open, since the phrases that spell its edges include it.
      for (int at = 0; at < tokens.size(); at++) {
        boolean needed = (at > 0 && open[at - 1]) || (at + 1 < open.length && open[at + 1]);
        if (tokens.get(at).equals(SpelledWords.SPACE) && !needed) {
          copy(tokens, at, offers);
        }
      }
    }

    /** Copies the digits and signs around a word, and marks the rest as open unless it is known. */
    private void offerInParts(
        List<String> tokens, int start, int end, Offers offers, boolean[] open) {
      int first = start;
      int last = end;
      while (first < last && !isLetter(tokens.get(first))) {
        copy(tokens, first++, offers);
      }
      while (first < last && !isLetter(tokens.get(last - 1))) {
        copy(tokens, --last, offers);
      }
      if (!recall(tokens, first, last, offers)) {
        for (int at = first; at < last; at++) {
          open[at] = true;
        }
      }
    }

    private boolean recall(List<String> tokens, int start, int end, Offers offers) {
      String known = translations.get(String.join(" ", tokens.subList(start, end)));
      if (known != null) {
        offers.add(start, end, List.of(known.split(" "))).force();
      }
      return known != null;
    }

    private static void copy(List<String> tokens, int at, Offers offers) {
      offers.add(at, at + 1, List.of(tokens.get(at))).force();
    }

    /**
     * What the JDK does not know counts as a letter, and so do transcribers' private characters.
     */
    private static boolean isLetter(String grapheme) {
      int type = Character.getType(grapheme.codePointAt(0));
      return type != Character.DECIMAL_DIGIT_NUMBER
          && (type < Character.DASH_PUNCTUATION || type > Character.FINAL_QUOTE_PUNCTUATION);
    }
  }
}
