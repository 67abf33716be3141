package org.phraselab.runtime.internal.app.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import org.phraselab.api.align.TrainedSymmetrizer;
import org.phraselab.api.corpus.Alignment;
import org.phraselab.runtime.internal.engine.cache.Manifest;
import org.phraselab.runtime.internal.engine.files.Draft;
import org.phraselab.runtime.internal.engine.graph.Step;
import org.phraselab.runtime.internal.smt.align.AlignSteps;
import org.phraselab.runtime.internal.smt.align.AlignerSetup;
import org.phraselab.runtime.internal.smt.align.FoundLinks;
import org.phraselab.runtime.internal.smt.align.LinksFolder;
import org.phraselab.runtime.internal.smt.align.SavedAligner;
import org.phraselab.runtime.internal.smt.align.Symmetrization;
import org.phraselab.runtime.internal.smt.ready.ReadyAlignment;
import org.phraselab.runtime.internal.smt.ready.ReadyText;

/** Runs the steps that align a whole text for the command {@code align}. */
record AlignWork(CommandGraph work, ReadyText text, AlignerSetup setup) {
  /**
   * Finds what is asked for.
   *
   * @param model a saved aligner to apply, instead of training one
   * @param saving where to keep the aligner that is trained
   */
  FoundLinks run(FoundLinks.Request request, Optional<Path> model, Optional<Draft> saving)
      throws IOException {
    ReadyAlignment alignment = new ReadyAlignment(work.graph(), text, setup);
    Optional<Step> training = saving.map(draft -> alignment.train());
    Optional<Path> learned =
        model.flatMap(folder -> new SavedAligner(folder).learnedBy(setup.symmetrizer()));
    boolean learns = setup.symmetrizer().is(TrainedSymmetrizer.class) && learned.isEmpty();
    boolean merges = request.symmetrized() || (learns && saving.isPresent());
    if (learns && merges) {
      ((TrainedSymmetrizer) setup.symmetrizer().create(work.graph().services()))
          .check(work.open(text.pairs()));
    }
    FoundLinks.Request needed =
        new FoundLinks.Request(request.directions(), merges, request.posteriors())
            .ofAligner(Symmetrization.needsEvidence(setup.symmetrizer()));

    Optional<Path> saved = training.isPresent() ? Optional.of(work.folder(training.get())) : model;
    Step aligned =
        saved.isPresent() ? alignment.apply(saved.get(), needed) : alignment.align(needed);
    Optional<Path> merged =
        merges
            ? Optional.of(work.folder(alignment.symmetrize(aligned, learned)))
            : Optional.empty();
    if (saving.isPresent()) {
      save(saved.orElseThrow(), merged.filter(folder -> learns), saving.get());
    }
    return new LinksFolder(work.folder(aligned))
        .found(
            work.open(text.pairs()),
            merged.isPresent()
                ? Optional.of(Alignment.open(AlignSteps.linksFile(merged.get())))
                : Optional.empty());
  }

  private void save(Path trained, Optional<Path> symmetrized, Draft draft) throws IOException {
    draft.fill(
        folder -> {
          Manifest.copySealedFiles(trained, folder);
          if (symmetrized.isPresent()) {
            new SavedAligner(folder).addSymmetrizer(AlignSteps.learnedIn(symmetrized.get()), setup);
          }
        });
    draft.publish();
  }
}
