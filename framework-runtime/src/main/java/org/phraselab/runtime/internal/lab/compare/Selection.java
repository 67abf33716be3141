package org.phraselab.runtime.internal.lab.compare;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.phraselab.api.InputException;
import org.phraselab.runtime.internal.lab.records.TestResult;

/** The test sets and metrics to compare on. An empty list stands for all. */
public record Selection(List<String> tests, List<String> metrics) {
  /** Every test set and metric. */
  public static final Selection ALL = new Selection(List.of(), List.of());

  /** Refuses systems that were not tested on the same data as the first. */
  public void requireSameTestData(List<ComparedSystem> systems) {
    ComparedSystem reference = systems.get(0);
    if (reference.first().tests().stream().allMatch(test -> test.references() == 0)) {
      throw new InputException(
          reference.label()
              + " has no scores. Add corpus.test with a target to its experiment, and run it again.");
    }
    for (ComparedSystem system : systems.subList(1, systems.size())) {
      boolean sharesOne = false;
      for (String test : testsOf(systems)) {
        Optional<String> ours = reference.test(test).map(TestResult::data);
        Optional<String> theirs = system.test(test).map(TestResult::data);
        if (ours.isPresent() && theirs.isPresent() && !ours.equals(theirs)) {
          throw refusal(reference, system, "the sources or references of '" + test + "' differ");
        }
        sharesOne |= ours.isPresent() && theirs.isPresent();
      }
      if (!sharesOne) {
        throw refusal(reference, system, "they share no test set");
      }
    }
  }

  List<String> testsOf(List<ComparedSystem> systems) {
    return chosen("test set", tests, results(systems).map(TestResult::name));
  }

  List<String> metricsOf(List<ComparedSystem> systems) {
    return chosen(
        "metric",
        metrics,
        results(systems).flatMap(test -> test.scores().stream()).map(s -> s.metric().name()));
  }

  private static Stream<TestResult> results(List<ComparedSystem> systems) {
    return systems.stream().flatMap(system -> system.first().tests().stream());
  }

  private static List<String> chosen(String kind, List<String> asked, Stream<String> recorded) {
    List<String> known = recorded.distinct().toList();
    for (String name : asked) {
      if (!known.contains(name)) {
        throw new InputException(
            "These runs have no %s '%s'. They have: %s."
                .formatted(kind, name, String.join(", ", known)));
      }
    }
    return asked.isEmpty() ? known : asked.stream().distinct().toList();
  }

  private static InputException refusal(ComparedSystem one, ComparedSystem other, String reason) {
    return new InputException(
        ("Cannot compare %s with %s: their scores come from different test data (%s). Run both on"
                + " the same test set, or choose one that they share with --test.")
            .formatted(other.label(), one.label(), reason));
  }
}
