package org.phraselab.runtime.internal.smt.ready;

import com.typesafe.config.Config;
import java.nio.file.Path;
import java.util.Optional;
import java.util.TreeSet;
import org.phraselab.api.align.Aligner;
import org.phraselab.api.align.ReusableAligner;
import org.phraselab.runtime.internal.engine.config.Hocon;
import org.phraselab.runtime.internal.engine.extensions.Configured;
import org.phraselab.runtime.internal.engine.graph.Graph;
import org.phraselab.runtime.internal.engine.graph.Input;
import org.phraselab.runtime.internal.engine.graph.PlannedBlock;
import org.phraselab.runtime.internal.engine.graph.Step;
import org.phraselab.runtime.internal.smt.align.AlignSteps;
import org.phraselab.runtime.internal.smt.align.AlignerSetup;
import org.phraselab.runtime.internal.smt.align.FoundLinks;
import org.phraselab.runtime.internal.smt.align.LinksFolder;
import org.phraselab.runtime.internal.smt.align.SavedAligner;
import org.phraselab.runtime.internal.smt.text.TrainSteps;

/** The graph of the command {@code align}: an aligner that is trained, saved or applied. */
public final class ReadyAlignment {
  private final Graph graph;
  private final AlignSteps steps;
  private final TrainSteps training;
  private final AlignerSetup setup;

  public ReadyAlignment(Graph graph, ReadyText text, AlignerSetup setup) {
    this.graph = graph;
    this.setup = setup;
    steps = new AlignSteps(graph, text.pairs());
    training = new TrainSteps(graph, "", text, this::noLinks, this::noLinks);
  }

  private <T> Input<T> noLinks() {
    throw setup
        .aligner()
        .place()
        .error(
            "this asks for a resource that learns from word links, which align has yet to make.");
  }

  /** Trains the aligner on the text. The result is a {@link LinksFolder}. */
  public Step align(FoundLinks.Request request) {
    return steps.align(
        "", training.plan(setup.aligner()), request.directions(), request.posteriors());
  }

  /** Trains it for later use. The result is a {@link SavedAligner}. */
  public Step train() {
    Config settings = setup.settings(Path::toString);
    PlannedBlock<Aligner> planned = training.plan(setup.reusable());
    return graph
        .step("train", "aligner")
        .reading(steps.pairs())
        .using(planned)
        .with("settings", Hocon.render(settings))
        .build(
            folders ->
                new SavedAligner(folders.output())
                    .train((ReusableAligner) planned.create(), steps.pairs().open(), settings));
  }

  /** Applies the {@link SavedAligner} in a folder. The result is a {@link LinksFolder}. */
  public Step apply(Path saved, FoundLinks.Request request) {
    Configured<Aligner> block = setup.reusable();
    return graph
        .step("apply", "aligner")
        .reading(steps.pairs())
        .reading(saved)
        .with("block", block.identity(Path::toString))
        .with("directions", new TreeSet<>(request.directions()))
        .with("posteriors", request.posteriors())
        .build(
            folders ->
                new LinksFolder(folders.output())
                    .align(
                        ((ReusableAligner) block.create(graph.services()))
                            .load(new SavedAligner(saved).model()),
                        steps.pairs().open(),
                        request.directions(),
                        request.posteriors()));
  }

  /** Merges the directions; see {@link AlignSteps#symmetrize}. */
  public Step symmetrize(Step aligned, Optional<Path> learned) {
    return steps.symmetrize("", aligned, training.plan(setup.symmetrizer()), learned);
  }
}
