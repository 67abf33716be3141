package org.phraselab.runtime.internal.lab.compare;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.phraselab.api.InputException;
import org.phraselab.runtime.internal.lab.records.StepRecord;
import org.phraselab.runtime.internal.lab.records.StoredRun;
import org.phraselab.runtime.internal.smt.plan.Figure;

/**
 * What is known of a system besides its scores, as means over its seeds: the recorded figures, and
 * the time and size of its steps. A cached step counts with the time that it first took.
 */
public final class Figures {
  private static final String TIME = "time";
  private static final String SIZE = "size";
  private static final String ALL = "all";
  static final double MEGABYTE = 1e6;

  private Figures() {}

  /** The name of the seconds spent in steps with this verb. */
  public static String timeOf(String verb) {
    return verb + "-" + TIME;
  }

  /** The name of the seconds spent in all steps. */
  public static String totalTime() {
    return TIME;
  }

  /** Every figure of a system, by name. Times are in seconds and sizes in megabytes. */
  public static Map<String, Double> of(ComparedSystem system) {
    Map<String, List<Double>> values = new LinkedHashMap<>();
    for (StoredRun run : system.runs()) {
      ofRun(run)
          .forEach(
              (name, value) -> values.computeIfAbsent(name, n -> new ArrayList<>()).add(value));
    }
    Map<String, Double> means = new LinkedHashMap<>();
    values.forEach((name, ofSeeds) -> means.put(name, Result.mean(ofSeeds)));
    return means;
  }

  /**
   * The figures to show: those that a run records only on request, then those asked for. A name
   * without a test set stands for that figure of every set.
   */
  public static List<String> shown(List<ComparedSystem> systems, List<String> asked) {
    List<String> known = systems.stream().flatMap(s -> of(s).keySet().stream()).distinct().toList();
    Stream<String> requested =
        systems.stream()
            .flatMap(system -> system.first().figures().keySet().stream())
            .filter(
                name ->
                    !is(name, Figure.PHRASE_PAIRS)
                        && !is(name, Figure.FORBIDDEN_ORDER)
                        && !is(name, Figure.DISTORTION_LIMIT)
                        && !is(name, Figure.MODEL_SCORE));
    return Stream.concat(requested, asked.stream().flatMap(name -> matching(known, name)))
        .distinct()
        .toList();
  }

  /** A figure's name with its unit. */
  static String heading(String name) {
    if (isTime(name)) {
      return name + " (s)";
    }
    return isSize(name) ? name + " (MB)" : name;
  }

  /** A figure's value, as precisely as is of use. */
  public static String text(String name, double value) {
    if (isTime(name) || isSize(name)) {
      return Decimals.fixed(value, 1);
    }
    if (is(name, Figure.MODEL_SCORE)) {
      return Decimals.fixed(value, 4);
    }
    return Decimals.fixed(value, value == Math.rint(value) ? 0 : 2);
  }

  private static Map<String, Double> ofRun(StoredRun run) {
    Map<String, Double> figures = new LinkedHashMap<>(run.figures());
    for (StepRecord step : run.run().steps()) {
      figures.merge(TIME, step.firstSeconds(), Double::sum);
      figures.merge(SIZE, step.bytes() / MEGABYTE, Double::sum);
      figures.merge(timeOf(step.verb()), step.firstSeconds(), Double::sum);
      figures.merge(step.verb() + "-" + SIZE, step.bytes() / MEGABYTE, Double::sum);
    }
    return figures;
  }

  private static Stream<String> matching(List<String> known, String asked) {
    List<String> matches =
        known.stream().filter(name -> asked.equals(ALL) || is(name, asked)).toList();
    if (matches.isEmpty()) {
      throw new InputException(
          "These runs have no figure '%s'. Choose from: %s, or %s."
              .formatted(asked, String.join(", ", known), ALL));
    }
    return matches.stream();
  }

  private static boolean is(String name, String figure) {
    return name.equals(figure) || name.endsWith("." + figure);
  }

  private static boolean isTime(String name) {
    return name.equals(TIME) || name.endsWith("-" + TIME);
  }

  private static boolean isSize(String name) {
    return name.equals(SIZE) || name.endsWith("-" + SIZE);
  }
}
