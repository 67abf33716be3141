package org.phraselab.runtime.internal.app.cli;

import com.beust.jcommander.Parameter;
import com.beust.jcommander.ParametersDelegate;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.phraselab.api.InputException;
import org.phraselab.api.corpus.AlignedCorpus;
import org.phraselab.runtime.internal.formats.moses.ini.MosesIni;
import org.phraselab.runtime.internal.lab.records.RecordStore;
import org.phraselab.runtime.internal.lab.systems.SystemLoader;
import org.phraselab.runtime.internal.lab.systems.moses.MosesLoader;
import org.phraselab.runtime.internal.smt.decode.TranslationSystem;

/** The options that name a system to translate with. */
final class SystemOptions {
  @Parameter(names = "--run", description = "RUN: A recorded run.")
  private @Nullable String run;

  @Parameter(names = "--model", description = "DIR: A model that 'export' wrote.")
  private @Nullable Path model;

  @Parameter(names = "--moses-ini", description = "FILE: A phrase-based Moses model.")
  private @Nullable Path mosesIni;

  @ParametersDelegate private final TrustOption trust = new TrustOption();

  private Map<String, List<Integer>> unlisted = Map.of();

  /** Checks the options before any work. */
  void check() {
    if (Stream.of(run, model, mosesIni).filter(Objects::nonNull).count() != 1) {
      throw new InputException("Name one system: --run RUN, --model DIR or --moses-ini FILE.");
    }
  }

  boolean isGiven() {
    return Stream.of(run, model, mosesIni).anyMatch(Objects::nonNull);
  }

  /** The aligned text that the system learned from, which only a run has. */
  Optional<AlignedCorpus> trainingText(Context context) throws IOException {
    return run == null
        ? Optional.empty()
        : context
            .get(SystemLoader.class)
            .trainingText(context.get(RecordStore.class).resolveOne(run), trust.isGiven());
  }

  TranslationSystem load(Context context, List<String> setLines) throws IOException {
    SystemLoader loader = context.get(SystemLoader.class);
    if (run != null) {
      return loader.fromRun(run, setLines, trust.isGiven());
    }
    if (model != null) {
      return loader.fromModel(model, setLines, trust.isGiven());
    }
    MosesIni ini = MosesIni.read(Objects.requireNonNull(mosesIni), context.services().textFiles());
    unlisted = ini.untuneable();
    return context.get(MosesLoader.class).load(ini, setLines);
  }

  /** By feature, the places of the scores that the loaded system's n-best lists leave out. */
  Map<String, List<Integer>> unlisted() {
    return unlisted;
  }
}
