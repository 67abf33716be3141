package org.phraselab.runtime.internal.smt.pipeline;

import com.typesafe.config.Config;
import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.phraselab.runtime.internal.engine.extensions.CheckedBlock;
import org.phraselab.runtime.internal.engine.extensions.loading.Plugin;
import org.phraselab.runtime.internal.engine.inputs.FileSpec;
import org.phraselab.runtime.internal.formats.corpus.NamedCorpus;
import org.phraselab.runtime.internal.formats.corpus.Side;
import org.phraselab.runtime.internal.lab.records.Provenance;
import org.phraselab.runtime.internal.lab.study.variants.Variant;
import org.phraselab.runtime.internal.smt.setup.SetupReader;
import org.phraselab.runtime.internal.smt.setup.SystemSetup;
import org.phraselab.runtime.internal.smt.setup.TrialSetup;

/** One variant, checked and planned for each of its seeds. */
public final class VariantPlan {
  private final Planning planning;
  private final Variant variant;
  private final SetupReader reader;
  private final TrialSetup trial;
  private final SystemPlan system;
  private final List<RunPlan> runs;

  /** Checks the config and its local files, and plans. It downloads and computes nothing. */
  public VariantPlan(Planning planning, Variant variant) {
    this.planning = planning;
    this.variant = variant;
    reader = planning.reader(variant.config());
    SystemSetup setup = SystemSetup.read(reader);
    trial = TrialSetup.read(reader, setup);
    reader.blocks().forEach(planning::probe);
    system = new SystemPlan(planning, setup);
    runs = variant.seeds().stream().map(seed -> new RunPlan(system, trial, seed)).toList();
  }

  public Variant variant() {
    return variant;
  }

  public List<RunPlan> runs() {
    return runs;
  }

  /** The config with every default filled in and absolute paths, but without its plugins. */
  public Config resolved() {
    return reader.resolved();
  }

  /** The plugins that it uses. */
  public List<Plugin> plugins() {
    return reader.plugins();
  }

  /**
   * Downloads what is missing and reads the small texts, so that their mistakes come before long
   * work.
   *
   * @param checked what other variants have read; this adds to it
   */
  public void checkInputs(Set<String> checked) throws IOException {
    for (NamedCorpus corpus : reader.corpora()) {
      corpus.block().fetch(planning.lab().inputs());
    }
    for (NamedCorpus corpus :
        Stream.concat(trial.dev().stream(), trial.tests().values().stream()).toList()) {
      HeldOut set = new HeldOut(system, corpus);
      if (checked.add(set.identity())) {
        set.read();
      }
    }
    if (trial.gold().isPresent() && checked.add(trial.gold().get().toString())) {
      CountStep.readGold(trial.gold().get());
    }
  }

  /** Every file that the config names, with its digest. */
  public List<Provenance.Input> inputs() {
    Map<String, Provenance.Input> inputs = new LinkedHashMap<>();
    Consumer<Provenance.Input> add = input -> inputs.putIfAbsent(input.location(), input);
    for (NamedCorpus corpus : reader.corpora()) {
      for (Side side : Side.values()) {
        String key = corpus.key() + (corpus.block().pairs().isEmpty() ? "." + side.key() : "");
        corpus.files(side).forEach(file -> add.accept(input(key, file)));
      }
    }
    trial.gold().ifPresent(gold -> add.accept(input("corpus.train.gold", gold)));
    reader.blocks().forEach(block -> addFiles(block, add));
    return List.copyOf(inputs.values());
  }

  private void addFiles(CheckedBlock<?> block, Consumer<Provenance.Input> add) {
    block.files().forEach(file -> add.accept(input(block.place().key(), file)));
    block.resources().forEach(resource -> addFiles(resource, add));
  }

  private Provenance.Input input(String key, FileSpec file) {
    return file instanceof FileSpec.Remote remote
        ? new Provenance.Input(key, remote.url().toString(), remote.sha256())
        : input(key, ((FileSpec.Local) file).path());
  }

  private Provenance.Input input(String key, Path file) {
    return new Provenance.Input(key, file.toString(), planning.digest(file));
  }
}
