package org.phraselab.runtime.internal.smt.ready;

import java.nio.file.Path;
import java.util.List;
import org.phraselab.api.corpus.Corpus;
import org.phraselab.api.lm.LanguageModel;
import org.phraselab.runtime.internal.engine.extensions.Configured;
import org.phraselab.runtime.internal.engine.graph.Graph;
import org.phraselab.runtime.internal.engine.graph.Input;
import org.phraselab.runtime.internal.engine.graph.PlannedBlock;
import org.phraselab.runtime.internal.engine.graph.Recipe;
import org.phraselab.runtime.internal.engine.graph.Step;
import org.phraselab.runtime.internal.engine.text.TextReader;

/** The graph of the command {@code lm train}. */
public record ReadyLanguageModel(Graph graph, Step step) {
  private static final String MODEL = "model";

  /** Plans the estimation of a model from tokenized texts. */
  public static ReadyLanguageModel plan(
      Graph graph,
      TextReader reader,
      List<Path> files,
      Configured<LanguageModel> block,
      int order) {
    PlannedBlock<LanguageModel> estimator = PlannedBlock.alone(graph, block);
    List<Input<Corpus>> texts =
        files.stream().map(file -> ReadyText.oneSide(graph, reader, file)).toList();
    Recipe recipe =
        graph.step("train", "lm").using(estimator).with("order", order).with("reader", reader);
    texts.forEach(recipe::reading);
    return new ReadyLanguageModel(
        graph,
        recipe.build(
            folders ->
                estimator
                    .create()
                    .train(
                        texts.stream().map(Input::get).toList(),
                        order,
                        folders.output().resolve(MODEL))));
  }

  /** The binary model, once the step is computed. */
  public Path file() {
    return graph.folder(step).resolve(MODEL);
  }
}
