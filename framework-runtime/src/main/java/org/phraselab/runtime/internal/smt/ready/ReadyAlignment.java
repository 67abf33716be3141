package org.phraselab.runtime.internal.smt.ready;

import com.typesafe.config.Config;
import java.nio.file.Path;
import java.util.Set;
import java.util.TreeSet;
import org.phraselab.api.InputException;
import org.phraselab.api.align.Aligner;
import org.phraselab.api.align.Direction;
import org.phraselab.api.align.ReusableAligner;
import org.phraselab.api.align.Symmetrizer;
import org.phraselab.api.corpus.AlignedCorpus;
import org.phraselab.runtime.internal.engine.config.Hocon;
import org.phraselab.runtime.internal.engine.extensions.Configured;
import org.phraselab.runtime.internal.engine.graph.Graph;
import org.phraselab.runtime.internal.engine.graph.Input;
import org.phraselab.runtime.internal.engine.graph.PlannedBlock;
import org.phraselab.runtime.internal.engine.graph.Step;
import org.phraselab.runtime.internal.smt.align.AlignSteps;
import org.phraselab.runtime.internal.smt.align.LinksFolder;
import org.phraselab.runtime.internal.smt.align.SavedAligner;
import org.phraselab.runtime.internal.smt.text.TrainSteps;

/** The graph of the command {@code align}: an aligner that is trained, saved or applied. */
public final class ReadyAlignment {
  private final Graph graph;
  private final AlignSteps steps;
  private final TrainSteps training;
  private final Configured<Aligner> aligner;

  public ReadyAlignment(Graph graph, ReadyText text, Configured<Aligner> aligner) {
    this.graph = graph;
    this.aligner = aligner;
    steps = new AlignSteps(graph, text.pairs());
    training = new TrainSteps(graph, "", text, this::noLinks, this::noLinks);
  }

  private <T> Input<T> noLinks() {
    throw aligner
        .place()
        .error(
            "this asks for a resource that learns from word links, which align has yet to make.");
  }

  /** Trains the aligner on the text. The result is a {@link LinksFolder}. */
  public Step align(Set<Direction> directions) {
    return steps.align("", training.plan(aligner), directions);
  }

  /** Trains it for later use. The result is a {@link SavedAligner} with these settings. */
  public Step train(Config settings) {
    PlannedBlock<Aligner> planned = training.plan(reusable());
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
  public Step apply(Path saved, Set<Direction> directions) {
    Configured<Aligner> block = reusable();
    return graph
        .step("apply", "aligner")
        .reading(steps.pairs())
        .reading(saved)
        .with("block", block.identity(Path::toString))
        .with("directions", new TreeSet<>(directions))
        .build(
            folders ->
                new LinksFolder(folders.output())
                    .apply(
                        (ReusableAligner) block.create(graph.services()),
                        new SavedAligner(saved).model(),
                        steps.pairs().open(),
                        directions));
  }

  public Input<AlignedCorpus> symmetrize(Step aligned, Configured<Symmetrizer> symmetrizer) {
    return steps.symmetrize("", aligned, training.plan(symmetrizer));
  }

  private Configured<Aligner> reusable() {
    if (!aligner.is(ReusableAligner.class)) {
      throw new InputException(
          "The aligner '" + aligner.type() + "' keeps no model. Leave out --save and --model.");
    }
    return aligner;
  }
}
