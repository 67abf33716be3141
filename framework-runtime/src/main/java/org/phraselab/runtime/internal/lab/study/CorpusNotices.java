package org.phraselab.runtime.internal.lab.study;

import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.phraselab.runtime.internal.engine.graph.Snapshot;
import org.phraselab.runtime.internal.engine.inputs.FileSpec;
import org.phraselab.runtime.internal.formats.corpus.CorpusFiles;
import org.phraselab.runtime.internal.formats.corpus.NamedCorpus;
import org.phraselab.runtime.internal.smt.pipeline.Pipeline;
import org.phraselab.runtime.internal.smt.text.CorpusMistakes;
import org.phraselab.runtime.internal.smt.text.HeldOut;
import org.phraselab.runtime.internal.smt.text.TextPreparation;
import org.phraselab.runtime.internal.smt.text.TextSteps;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Tells the user of likely slips in a variant's corpora, before anything is trained on them. */
final class CorpusNotices {
  private static final Logger LOG = LoggerFactory.getLogger(CorpusNotices.class);

  private final Set<List<String>> checked = new HashSet<>();

  private final boolean readsTraining;
  private final boolean fetches;

  private CorpusNotices(boolean readsTraining, boolean fetches) {
    this.readsTraining = readsTraining;
    this.fetches = fetches;
  }

  /** A run whose steps are all cached does not wait for the training text to be read. */
  static CorpusNotices beforeRun(boolean hasWork) {
    return new CorpusNotices(hasWork, true);
  }

  /** A dry run downloads nothing, and leaves pipes alone. */
  static CorpusNotices forDryRun() {
    return new CorpusNotices(true, false);
  }

  /** Texts that a step has yet to make are passed over. */
  void give(List<VariantPlan> variants) throws IOException {
    for (VariantPlan variant : variants) {
      try {
        give(variant.runs().get(0));
      } catch (CancellationException e) {
        throw e;
      } catch (RuntimeException e) {
        // The step that reads the text reports this, and fails only the variants that need it.
        LOG.debug("The corpora of {} were not checked.", variant.variant().name(), e);
      }
    }
  }

  private void give(Pipeline plan) throws IOException {
    TextSteps text = plan.system().text();
    Snapshot snapshot = text.graph().snapshot();
    Predicate<NamedCorpus> isGiven = corpus -> isGiven(corpus, snapshot);
    Optional<NamedCorpus> train =
        plan.system().setup().train().filter(isGiven).filter(corpus -> readsTraining);
    Optional<NamedCorpus> dev = plan.trial().dev().filter(isGiven);
    List<NamedCorpus> tests = plan.trial().tests().values().stream().filter(isGiven).toList();
    if (!checked.add(
        Stream.of(train.stream(), dev.stream(), tests.stream())
            .flatMap(each -> each)
            .map(each -> new HeldOut(text, each).identity())
            .toList())) {
      return;
    }
    List<CorpusMistakes.Named> sets = new ArrayList<>();
    for (NamedCorpus test : tests) {
      sets.add(read(text, test));
    }
    CorpusMistakes mistakes =
        new CorpusMistakes(
            dev.isEmpty() ? Optional.empty() : Optional.of(read(text, dev.get())), sets);
    if (train.isPresent()) {
      CorpusFiles files = train.get().block().fetch(snapshot.engine().inputs());
      new TextPreparation(text.settings().instance()).read(files, mistakes::training);
    }
    mistakes.notices().forEach(notice -> LOG.warn("{}", notice));
  }

  private static CorpusMistakes.Named read(TextSteps text, NamedCorpus set) throws IOException {
    return new CorpusMistakes.Named(set.key(), new HeldOut(text, set).read());
  }

  private boolean isGiven(NamedCorpus corpus, Snapshot snapshot) {
    return corpus.allFiles().stream()
        .allMatch(
            file ->
                file instanceof FileSpec.Local local
                    ? snapshot.stepFile(local.path()).isEmpty()
                        && (fetches || Files.isRegularFile(local.path()))
                    : fetches);
  }
}
