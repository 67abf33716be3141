package org.phraselab.runtime.internal.smt.text;

import com.google.common.collect.HashMultiset;
import com.google.common.collect.Multiset;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.phraselab.api.corpus.Sentence;
import org.phraselab.runtime.internal.formats.corpus.HeldOutText;
import org.phraselab.runtime.internal.formats.corpus.Spellings;
import org.phraselab.runtime.internal.formats.corpus.TypedLine;

/** Finds the slips in a config's corpora that give a wrong score and no error. */
public final class CorpusMistakes {
  private static final int LINES_TO_JUDGE = 2000;
  // Short lines, such as "Thank you.", recur in any text.
  private static final int LONG_LINE_CHARS = 20;
  private static final double CHANCE_OVERLAP = 0.01;
  private static final double NEARLY_ALL = 0.98;
  private static final double CLEAR_LEAD = 1.25;

  private final Optional<Named> dev;
  private final List<Named> tests;
  private final List<String> notices = new ArrayList<>();
  private final Set<String> devSources;
  private final Set<String> devInTraining = new HashSet<>();
  private final Map<String, Sample> trainingParts = new LinkedHashMap<>();

  /** A dev or test set, and the key that names it. */
  public record Named(String key, HeldOutText text) {}

  /** Checks these sets against each other and against the pairs that {@link #training} gets. */
  public CorpusMistakes(Optional<Named> dev, List<Named> tests) {
    this.dev = dev;
    this.tests = tests;
    this.devSources = dev.map(set -> new HashSet<>(sources(set))).orElseGet(HashSet::new);
  }

  /** Takes the next training pair. */
  public void training(TypedLine source, TypedLine target) {
    trainingParts
        .computeIfAbsent(source.labels().getOrDefault(Sentence.PART, "1"), part -> new Sample())
        .add(source.text(), target.text());
    if (!devSources.isEmpty() && devSources.contains(Spellings.plain(source.text()))) {
      devInTraining.add(Spellings.plain(source.text()));
    }
  }

  /** What seems wrong, in words for the user. */
  public List<String> notices() {
    Map<String, Sample> samples = new LinkedHashMap<>();
    trainingParts.forEach(
        (part, sample) ->
            samples.put(
                trainingParts.size() == 1 ? "corpus.train" : "part " + part + " of corpus.train",
                sample));
    Stream.concat(dev.stream(), tests.stream())
        .filter(set -> !set.text.references().isEmpty())
        .forEach(set -> samples.put(set.key, Sample.of(set.text)));
    Optional<Map.Entry<String, Sample>> first = samples.entrySet().stream().findFirst();
    samples.forEach((name, sample) -> checkSides(name, sample, first.orElseThrow()));
    dev.ifPresent(this::checkDev);
    return notices;
  }

  private void checkSides(String name, Sample sample, Map.Entry<String, Sample> first) {
    Sample other = first.getValue();
    if (sample.lines > 0 && sample.equalSides >= NEARLY_ALL * sample.lines) {
      notices.add(
          "The source and the target of "
              + name
              + " are the same text. Check that they name different files.");
    } else if (overlap(sample.source, other.target)
            > CLEAR_LEAD * overlap(sample.source, other.source)
        && overlap(sample.target, other.source)
            > CLEAR_LEAD * overlap(sample.target, other.target)) {
      notices.add(
          "The two sides of "
              + name
              + " seem to be swapped: its source is in the language of the target of "
              + first.getKey()
              + ". Check which file is which.");
    }
  }

  private void checkDev(Named set) {
    overlap(set, devInTraining)
        .ifPresent(
            lines ->
                notices.add(
                    lines
                        + " also in the training text, so tuning will trust the phrase table too much. Take them out of one of the two."));
    for (Named test : tests) {
      Set<String> shared = new HashSet<>(sources(test));
      if (shared.equals(devSources)) {
        notices.add(
            set.key
                + " and "
                + test.key
                + " are the same text, so the test scores will be too high. Tune on other sentences.");
      } else {
        overlap(set, shared)
            .ifPresent(
                lines ->
                    notices.add(
                        lines
                            + " also in "
                            + test.key
                            + ", so the test scores will be too high. Tune on other sentences."));
      }
    }
  }

  /**
   * The start of a sentence that counts the set's lines among the others, if chance cannot explain
   * them.
   */
  private static Optional<String> overlap(Named set, Set<String> others) {
    List<String> lines = sources(set);
    List<String> shared = lines.stream().filter(others::contains).toList();
    long telling = shared.stream().filter(line -> line.length() >= LONG_LINE_CHARS).count();
    return telling > CHANCE_OVERLAP * lines.size() || (2 * shared.size() > lines.size())
        ? Optional.of(
            "%s of the %s lines of %s %s"
                .formatted(shared.size(), lines.size(), set.key, shared.size() == 1 ? "is" : "are"))
        : Optional.empty();
  }

  private static List<String> sources(Named set) {
    return set.text.source().stream()
        .map(Spellings::plain)
        .filter(line -> !line.isEmpty())
        .toList();
  }

  /** The overlap of two distributions, from 0 to 1. */
  private static double overlap(Multiset<String> one, Multiset<String> other) {
    double size = one.size();
    double otherSize = other.size();
    return one.entrySet().stream()
        .filter(gram -> other.contains(gram.getElement()))
        .mapToDouble(
            gram -> Math.min(gram.getCount() / size, other.count(gram.getElement()) / otherSize))
        .sum();
  }

  /** The first pairs of a text, as counts of three characters in a row. */
  private static final class Sample {
    final Multiset<String> source = HashMultiset.create();
    final Multiset<String> target = HashMultiset.create();
    int lines;
    int equalSides;

    static Sample of(HeldOutText text) {
      Sample sample = new Sample();
      for (int line = 0; line < text.sentences().size(); line++) {
        sample.add(text.source().get(line), text.references().get(0).get(line));
      }
      return sample;
    }

    void add(String sourceLine, String targetLine) {
      if (lines < LINES_TO_JUDGE && !sourceLine.isBlank()) {
        lines++;
        equalSides += sourceLine.equals(targetLine) ? 1 : 0;
        count(Spellings.plain(sourceLine), source);
        count(Spellings.plain(targetLine), target);
      }
    }

    private static void count(String line, Multiset<String> grams) {
      for (int i = 0; i + 3 <= line.length(); i++) {
        grams.add(line.substring(i, i + 3));
      }
    }
  }
}
