package org.phraselab.runtime.internal.smt.evaluate;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.phraselab.api.metric.Metric;

/** Finds the ways in which translations and references were prepared differently. */
public final class Mismatches {
  private static final Predicate<String> SPACED_STOP = Pattern.compile(" \\.\\s*$").asPredicate();
  private static final Predicate<String> STOP = Pattern.compile("\\S\\.\\s*$").asPredicate();
  private static final Predicate<String> CAPITAL = Pattern.compile("\\p{Lu}").asPredicate();
  private static final Predicate<String> SMALL = Pattern.compile("\\p{Ll}").asPredicate();
  private static final Predicate<String> ESCAPE = Pattern.compile("&(apos|quot);").asPredicate();
  private static final Predicate<String> QUOTE = Pattern.compile("['\"]").asPredicate();

  private Mismatches() {}

  /** A sentence for each way that lowers these metrics' scores. */
  public static List<String> between(
      List<String> translations, List<String> references, Collection<Metric> metrics) {
    List<Function<List<String>, Optional<String>>> traits =
        new ArrayList<>(List.of(Mismatches::spacing, Mismatches::unicodeForm, Mismatches::escapes));
    if (!metrics.stream().allMatch(metric -> metric.signature(1).contains("case:lc"))) {
      traits.add(Mismatches::letterCase);
    }
    List<String> found = new ArrayList<>();
    for (var trait : traits) {
      Optional<String> ours = trait.apply(translations);
      Optional<String> theirs = trait.apply(references);
      if (ours.isPresent() && theirs.isPresent() && !ours.equals(theirs)) {
        found.add(
            ("The translations are " + ours.get() + ", but the references are " + theirs.get())
                + ". That can lower the scores: prepare both in the same way.");
      }
    }
    return found;
  }

  private static Optional<String> spacing(List<String> lines) {
    return prevailing(
        count(lines, SPACED_STOP),
        "tokenized (lines end in ' .')",
        count(lines, STOP),
        "not tokenized");
  }

  private static Optional<String> letterCase(List<String> lines) {
    long capital = count(lines, CAPITAL);
    long small = count(lines, SMALL);
    if (small > 20 * capital) {
      return Optional.of("lowercased");
    }
    return 2 * capital > small ? Optional.of("cased") : Optional.empty();
  }

  private static Optional<String> unicodeForm(List<String> lines) {
    long decomposed = count(lines, line -> !Normalizer.isNormalized(line, Normalizer.Form.NFC));
    long composed = count(lines, line -> !Normalizer.isNormalized(line, Normalizer.Form.NFD));
    if (10 * decomposed > composed) {
      return Optional.of("wholly or partly in Unicode's decomposed form (NFD)");
    }
    return composed > 0 ? Optional.of("in Unicode's composed form (NFC)") : Optional.empty();
  }

  private static Optional<String> escapes(List<String> lines) {
    return prevailing(
        count(lines, ESCAPE), "escaped (&apos;, &quot;)", count(lines, QUOTE), "not escaped");
  }

  /** The kind that has over twice as many lines as the other. */
  private static Optional<String> prevailing(long first, String one, long second, String other) {
    if (first > 2 * second) {
      return Optional.of(one);
    }
    return second > 2 * first ? Optional.of(other) : Optional.empty();
  }

  private static long count(List<String> lines, Predicate<String> test) {
    return lines.stream().filter(test).count();
  }
}
