package org.phraselab.runtime.internal.smt.align;

import com.typesafe.config.Config;
import com.typesafe.config.ConfigFactory;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import org.phraselab.api.InputException;
import org.phraselab.api.Progress;
import org.phraselab.api.align.Aligner;
import org.phraselab.api.align.Direction;
import org.phraselab.api.align.LinkEvidence;
import org.phraselab.api.align.Posteriors;
import org.phraselab.api.align.ReusableAligner;
import org.phraselab.api.align.TrainedSymmetrizer;
import org.phraselab.api.corpus.Corpus;
import org.phraselab.api.corpus.Links;
import org.phraselab.api.corpus.ParallelCorpus;
import org.phraselab.api.corpus.Phrase;
import org.phraselab.api.text.PairFilter;
import org.phraselab.api.text.TrainedFilter;
import org.phraselab.runtime.internal.engine.config.LayeredConfig;
import org.phraselab.runtime.internal.engine.extensions.Names;
import org.phraselab.runtime.internal.engine.extensions.Services;
import org.phraselab.runtime.internal.engine.graph.Engine;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** A saved aligner that stays open, and aligns a few pairs at a time. Threads may share it. */
public final class LoadedAligner {
  private static final Logger LOG = LoggerFactory.getLogger(LoadedAligner.class);

  private static final List<String> KEYS =
      List.of(AlignerSetup.ALIGNER, AlignerSetup.SYMMETRIZER, AlignerSetup.FILTER, "plugins");

  private final Aligner aligner;
  private final Symmetrization symmetrization;
  private final boolean needsEvidence;
  private final Optional<PairFilter> filter;
  private final Set<String> noticesGiven = ConcurrentHashMap.newKeySet();

  /** Opens the model. The setup must be {@linkplain #canLoad loadable}. */
  public LoadedAligner(SavedAligner saved, AlignerSetup setup, Services services)
      throws IOException {
    Services silent =
        new Services(
            services.workers(), services.scratch(), Progress.silent(), services.textFiles());
    aligner = ((ReusableAligner) setup.reusable().create(silent)).load(saved.model());
    symmetrization =
        new Symmetrization(setup.symmetrizer().create(silent), silent.workers())
            .loaded(saved.symmetrizerModel());
    needsEvidence = Symmetrization.needsEvidence(setup.symmetrizer());
    filter = ofSinglePairs(setup.filter().create(silent));
  }

  /** Opens a saved aligner, with lines of HOCON over its settings. */
  public static LoadedAligner open(Path folder, List<String> lines, Engine engine)
      throws IOException {
    SavedAligner saved = new SavedAligner(folder);
    Config settings = saved.under(LayeredConfig.amend(ConfigFactory.empty(), lines));
    for (String key : new TreeSet<>(settings.root().keySet())) {
      if (!KEYS.contains(key)) {
        throw new InputException("Unknown key '" + key + "'. " + Names.advice(key, KEYS));
      }
    }
    AlignerSetup setup = AlignerSetup.of(settings, engine.extensions(settings));
    if (!canLoad(saved, setup)) {
      throw new InputException(
          ("The symmetrizer '" + setup.symmetrizer().type() + "' has to learn from a corpus.")
              + " Name it when you train the aligner with 'align --save'.");
    }
    return new LoadedAligner(saved, setup, engine.services());
  }

  /** Whether nothing has yet to learn from the whole text. */
  public static boolean canLoad(SavedAligner saved, AlignerSetup setup) {
    return setup.symmetrizer().resources().isEmpty()
        && (!setup.symmetrizer().is(TrainedSymmetrizer.class)
            || saved.learnedBy(setup.symmetrizer()).isPresent());
  }

  /** Aligns tokenized sentences with their translations. */
  public FoundLinks align(List<String> sources, List<String> targets, FoundLinks.Request request)
      throws IOException {
    ParallelCorpus corpus = filtered(sources, targets);
    FoundLinks.Request needed = request.ofAligner(needsEvidence);
    List<LinkEvidence> evidence = new ArrayList<>();
    CheckedSink sink =
        new CheckedSink(
            corpus,
            needed.directions(),
            needed.posteriors(),
            (forward, reverse, posteriors) -> {
              Phrase source = corpus.source().sentence(evidence.size());
              Phrase target = corpus.target().sentence(evidence.size());
              evidence.add(new LinkEvidence(source, target, forward, reverse, posteriors));
            });
    sink.run(aligner);
    sink.notice().ifPresent(this::notice);
    return new Found(
        corpus, evidence, request.symmetrized() ? symmetrization.merge(evidence) : List.of());
  }

  private ParallelCorpus filtered(List<String> sources, List<String> targets) {
    ParallelCorpus all = new ParallelCorpus(Corpus.of(sources), Corpus.of(targets));
    List<String> keptSources = new ArrayList<>(sources);
    List<String> keptTargets = new ArrayList<>(targets);
    boolean allKept = true;
    for (int pair = 0; pair < all.size(); pair++) {
      Optional<String> reason =
          all.source().length(pair) == 0 || all.target().length(pair) == 0
              ? Optional.of("an empty side")
              : reject(all.source().sentence(pair), all.target().sentence(pair));
      if (reason.isPresent()) {
        notice("Pairs with " + reason.get() + " get no links.");
        keptSources.set(pair, "");
        keptTargets.set(pair, "");
        allKept = false;
      }
    }
    return allKept ? all : new ParallelCorpus(Corpus.of(keptSources), Corpus.of(keptTargets));
  }

  /** A filter that judges a whole corpus has none here, so only those before it apply. */
  private static Optional<PairFilter> ofSinglePairs(PairFilter filter) {
    return filter instanceof TrainedFilter trained
        ? trained.first().flatMap(LoadedAligner::ofSinglePairs)
        : Optional.of(filter);
  }

  private Optional<String> reject(Phrase source, Phrase target) {
    return filter.flatMap(rule -> rule.reject(source, target));
  }

  private void notice(String message) {
    if (noticesGiven.add(message)) {
      LOG.warn("{}", message);
    }
  }

  private record Found(ParallelCorpus corpus, List<LinkEvidence> evidence, List<Links> merged)
      implements FoundLinks {
    @Override
    public Links symmetrized(int pair) {
      return merged.get(pair);
    }

    @Override
    public Links of(Direction direction, int pair) {
      LinkEvidence found = evidence.get(pair);
      return direction == Direction.FORWARD ? found.forward() : found.reverse();
    }

    @Override
    public Posteriors posteriors(int pair) {
      return evidence.get(pair).posteriors();
    }
  }
}
