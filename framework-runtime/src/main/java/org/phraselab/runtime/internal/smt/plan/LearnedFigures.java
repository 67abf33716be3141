package org.phraselab.runtime.internal.smt.plan;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.phraselab.runtime.internal.engine.graph.Graph;
import org.phraselab.runtime.internal.engine.graph.Step;

/** The figures and curves that a step notes about what it learned. They lie beside its result. */
public final class LearnedFigures {
  private static final StoredLines FIGURES = new StoredLines("phraselab-figures");

  /** For each point, "x" or "y", its place in its curve, and the curve's name. */
  private static final StoredLines CURVES = new StoredLines("phraselab-curves");

  private final Map<String, Double> figures = new TreeMap<>();
  private final Map<String, List<double[]>> curves = new TreeMap<>();

  /** What all of these computed steps noted. Each name begins with what its step trained. */
  public static LearnedFigures of(Graph graph, List<Step> steps) throws IOException {
    LearnedFigures all = new LearnedFigures();
    for (Step step : steps) {
      Path folder = graph.folder(step);
      String owner = step.name().replaceFirst("^train ", "") + ".";
      read(FIGURES, folder).forEach((name, value) -> all.figures.put(owner + name, value));
      Map<String, Double> numbers = read(CURVES, folder);
      numbers.forEach(
          (key, x) -> {
            if (key.startsWith("x")) {
              double y = numbers.getOrDefault("y" + key.substring(1), Double.NaN);
              all.note(owner + key.substring(key.indexOf(' ') + 1), x, y);
            }
          });
    }
    return all;
  }

  private static Map<String, Double> read(StoredLines file, Path folder) throws IOException {
    return Files.exists(folder.resolve(file.kind())) ? file.readNamed(folder) : Map.of();
  }

  public synchronized void note(String figure, double value) {
    figures.put(figure, finite(figure, value));
  }

  public synchronized void note(String curve, double x, double y) {
    double[] point = {finite(curve, x), finite(curve, y)};
    curves.computeIfAbsent(curve, name -> new ArrayList<>()).add(point);
  }

  private static double finite(String name, double value) {
    if (!Double.isFinite(value)) {
      throw new IllegalArgumentException("The figure '" + name + "' must be finite, not " + value);
    }
    return value;
  }

  public synchronized Map<String, Double> figures() {
    return Collections.unmodifiableMap(figures);
  }

  /** The points of each curve, as x and y. */
  public synchronized Map<String, List<double[]>> curves() {
    return Collections.unmodifiableMap(curves);
  }

  /** Adds what was noted, if anything, to a step's result. */
  public synchronized void write(Path folder) throws IOException {
    if (!figures.isEmpty()) {
      FIGURES.writeNamed(folder, figures);
    }
    Map<String, Double> numbers = new LinkedHashMap<>();
    curves.forEach(
        (name, points) -> {
          for (int i = 0; i < points.size(); i++) {
            numbers.put("x" + i + " " + name, points.get(i)[0]);
            numbers.put("y" + i + " " + name, points.get(i)[1]);
          }
        });
    if (!numbers.isEmpty()) {
      CURVES.writeNamed(folder, numbers);
    }
  }
}
