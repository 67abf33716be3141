package org.phraselab.runtime.internal.smt.plan;

import java.io.IOException;
import java.util.Map;
import org.phraselab.runtime.internal.engine.graph.Graph;
import org.phraselab.runtime.internal.engine.graph.Input;
import org.phraselab.runtime.internal.engine.graph.Recipe;
import org.phraselab.runtime.internal.engine.graph.Step;

/** A step whose result is a few named figures. */
public record CountStep(Graph graph, Step step) {
  private static final StoredLines FIGURES = new StoredLines("figures");

  /** Plans a step that stores what the input gives. */
  public static CountStep of(Graph graph, Recipe recipe, Input<Map<String, Double>> figures) {
    return new CountStep(
        graph,
        recipe
            .reading(figures)
            .build(folders -> FIGURES.writeNamed(folders.output(), figures.open())));
  }

  public Map<String, Double> figures() throws IOException {
    return FIGURES.readNamed(graph.folder(step));
  }
}
