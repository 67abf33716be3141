package org.phraselab.api.testing;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.BiPredicate;
import java.util.function.Consumer;
import org.phraselab.api.feature.Feature;
import org.phraselab.api.feature.ScoreSink;

/** What one call of a feature scored, by name and without zeros. */
record Scores(Map<String, Double> values, boolean rejected) {
  private static final double TOLERANCE = 1e-4;

  /** The scores that a feature declares. */
  record Declared(List<String> names, boolean sparse) {
    static Declared by(Feature feature) {
      return new Declared(feature.scoreNames(), feature.isSparse());
    }

    /** Makes the call, and refuses what is not declared or not finite. */
    Scores record(Consumer<ScoreSink> call) {
      Sink sink = new Sink(this, true);
      call.accept(sink);
      return sink.scores();
    }
  }

  /** These scores, which are of a kind that may not reject. */
  Scores unrejected() {
    if (rejected) {
      throw new Violation(
          "It rejects a pair or an estimate. Only a step, an option or an ending can be rejected.");
    }
    return this;
  }

  /** Asks a feature for bounds on these scores, and checks them if it gives any. */
  void checkBounds(Declared declared, BiPredicate<ScoreSink, ScoreSink> bounds) {
    Sink lower = new Sink(declared, false);
    Sink upper = new Sink(declared, false);
    if (!bounds.test(lower, upper)) {
      return;
    }
    TreeSet<String> names = new TreeSet<>(values.keySet());
    names.addAll(declared.names());
    for (String name : names) {
      double value = values.getOrDefault(name, 0.0);
      double least = lower.values.getOrDefault(name, 0.0);
      double most = upper.values.getOrDefault(name, 0.0);
      if (value < least - TOLERANCE || value > most + TOLERANCE) {
        throw new Violation(
            "The score '%s' is %s, outside its bounds %s and %s. Widen them, or give none."
                .formatted(name, value, least, most));
      }
    }
  }

  @Override
  public String toString() {
    return rejected ? "a rejection" : values.isEmpty() ? "0" : values.toString();
  }

  private static final class Sink implements ScoreSink {
    final Map<String, Double> values = new TreeMap<>();
    private final Declared declared;
    private final boolean finiteOnly;
    private boolean rejected;

    Sink(Declared declared, boolean finiteOnly) {
      this.declared = declared;
      this.finiteOnly = finiteOnly;
    }

    @Override
    public void add(int score, double value) {
      if (score < 0 || score >= declared.names().size()) {
        throw new Violation(
            "It adds to score %s, which is undeclared: scoreNames() is %s. Add a name for it."
                .formatted(score, declared.names()));
      }
      put(declared.names().get(score), value);
    }

    @Override
    public void add(String name, double value) {
      if (!declared.sparse()) {
        throw new Violation(
            "It adds to the score '" + name + "', which is undeclared. Make isSparse() true.");
      }
      put(name, value);
    }

    @Override
    public void reject() {
      rejected = true;
    }

    private void put(String name, double value) {
      if (Double.isNaN(value) || (finiteOnly && Double.isInfinite(value))) {
        throw new Violation(
            "The score '%s' is %s. Scores must be finite: look for a division by 0 or a log of 0."
                .formatted(name, value));
      }
      values.merge(name, value, Double::sum);
    }

    Scores scores() {
      values.values().removeIf(value -> value == 0);
      return new Scores(values, rejected);
    }
  }
}
