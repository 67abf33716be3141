package org.phraselab.runtime.internal.lab.study;

import com.google.common.collect.Iterables;
import com.typesafe.config.Config;
import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.phraselab.runtime.internal.engine.extensions.CheckedBlock;
import org.phraselab.runtime.internal.engine.extensions.Configured;
import org.phraselab.runtime.internal.engine.extensions.Extensions;
import org.phraselab.runtime.internal.engine.extensions.loading.Plugin;
import org.phraselab.runtime.internal.engine.files.FileTrees;
import org.phraselab.runtime.internal.engine.graph.Snapshot;
import org.phraselab.runtime.internal.engine.inputs.FileSpec;
import org.phraselab.runtime.internal.engine.text.TextReader;
import org.phraselab.runtime.internal.formats.corpus.NamedCorpus;
import org.phraselab.runtime.internal.formats.corpus.Side;
import org.phraselab.runtime.internal.formats.links.GoldFile;
import org.phraselab.runtime.internal.lab.records.Provenance;
import org.phraselab.runtime.internal.lab.study.variants.Variant;
import org.phraselab.runtime.internal.smt.pipeline.Pipeline;
import org.phraselab.runtime.internal.smt.pipeline.Planner;
import org.phraselab.runtime.internal.smt.pipeline.TrialSetup;
import org.phraselab.runtime.internal.smt.plan.SetupReader;
import org.phraselab.runtime.internal.smt.text.HeldOut;

/** One variant, checked and planned for each of its seeds. */
public final class VariantPlan {
  private static final long LARGEST_SCRIPT = 1 << 20;

  private final Snapshot snapshot;
  private final Variant variant;
  private final List<Pipeline> runs;
  private final SetupReader reader;

  /** Checks the config and its local files, and plans. It downloads nothing. */
  public VariantPlan(Planner planner, Snapshot snapshot, Variant variant) {
    this.snapshot = snapshot;
    this.variant = variant;
    runs =
        variant.seeds().stream()
            .map(seed -> planner.run(snapshot, variant.config(), seed))
            .toList();
    reader = runs.get(0).reader();
  }

  public Variant variant() {
    return variant;
  }

  public List<Pipeline> runs() {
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

  /** Where those that did not come with Phraselab are named to be. */
  List<Path> pluginPaths() {
    return reader.withNested().stream()
        .flatMap(each -> Extensions.pathsIn(each.top().values().toConfig()).stream())
        .distinct()
        .toList();
  }

  /**
   * Downloads what is missing and reads the small texts, so that their mistakes come before long
   * work. What a step makes can be read only later.
   *
   * @param checked what other variants have read; this adds to it
   */
  public void checkInputs(Set<String> checked) throws IOException {
    for (SetupReader each : reader.withNested()) {
      for (NamedCorpus corpus : each.corpora()) {
        for (FileSpec file : files(corpus).filter(this::isGiven).toList()) {
          snapshot.engine().inputs().fetch(file);
        }
      }
    }
    TrialSetup trial = runs.get(0).trial();
    for (NamedCorpus corpus :
        Iterables.concat(trial.dev().stream().toList(), trial.tests().values())) {
      HeldOut set = new HeldOut(runs.get(0).system().text(), corpus);
      if (files(corpus).allMatch(this::isGiven) && checked.add(set.identity())) {
        set.read();
      }
    }
    Optional<GoldFile> gold = trial.gold().filter(file -> isGiven(file.path()));
    if (gold.isPresent() && checked.add(gold.get().toString())) {
      gold.get().read(TextReader.standard());
    }
  }

  private static Stream<FileSpec> files(NamedCorpus corpus) {
    return corpus.allFiles().stream();
  }

  private boolean isGiven(FileSpec file) {
    return !(file instanceof FileSpec.Local local) || isGiven(local.path());
  }

  private boolean isGiven(Path file) {
    return snapshot.stepFile(file).isEmpty();
  }

  /** Every file that the config names, with its digest. */
  public List<Provenance.Input> inputs() {
    Map<String, Provenance.Input> inputs = new LinkedHashMap<>();
    BiConsumer<String, Path> add =
        (key, file) -> {
          if (isGiven(file)) {
            inputs.computeIfAbsent(
                file.toString(), name -> new Provenance.Input(key, name, snapshot.digest(file)));
          }
        };
    BiConsumer<String, FileSpec> addSpec =
        (key, file) -> {
          if (file instanceof FileSpec.Remote remote) {
            String url = remote.url().toString();
            inputs.putIfAbsent(url, new Provenance.Input(key, url, remote.sha256()));
          } else {
            add.accept(key, ((FileSpec.Local) file).path());
          }
        };
    for (SetupReader each : reader.withNested()) {
      for (NamedCorpus corpus : each.corpora()) {
        for (Side side : Side.values()) {
          corpus
              .filesByKey(side)
              .forEach((key, files) -> files.forEach(file -> addSpec.accept(key, file)));
        }
      }
      each.files().forEach(file -> add.accept(file.key(), file.path()));
      each.blocks().forEach(block -> addFiles(block, add));
    }
    return List.copyOf(inputs.values());
  }

  private static void addFiles(CheckedBlock<?> block, BiConsumer<String, Path> add) {
    block.files().forEach(file -> add.accept(block.place().key(), file));
    block.resources().forEach(resource -> addFiles(resource, add));
  }

  /** Whether it runs an outside program. */
  boolean runsCommands() {
    return commands().findAny().isPresent();
  }

  private Stream<Configured<?>> commands() {
    return reader.withNested().stream()
        .flatMap(each -> each.blocks().stream())
        .flatMap(block -> block.commands().stream());
  }

  /** Copies the scripts of its commands into a record: their small inputs, corpora apart. */
  void copyScripts(Path record) throws IOException {
    List<Path> corpora =
        FileSpec.localPaths(
            reader.withNested().stream()
                .flatMap(each -> each.corpora().stream())
                .flatMap(VariantPlan::files)
                .toList());
    for (Path file : commands().flatMap(each -> each.files().stream()).distinct().toList()) {
      if (isGiven(file)
          && !corpora.contains(file)
          && Files.isRegularFile(file)
          && Files.size(file) <= LARGEST_SCRIPT) {
        Closeable unchanged = snapshot.whileUnchanged(List.of(file));
        FileTrees.copy(file, RecordedConfig.script(record, snapshot.digest(file), file.toString()));
        unchanged.close();
      }
    }
  }
}
