package org.phraselab.runtime.internal.smt.pipeline;

import com.google.common.base.Suppliers;
import com.typesafe.config.Config;
import com.typesafe.config.ConfigObject;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.phraselab.api.corpus.Sentence;
import org.phraselab.api.step.Experiment;
import org.phraselab.api.table.PhraseTable;
import org.phraselab.runtime.internal.engine.config.Block;
import org.phraselab.runtime.internal.engine.config.LayeredConfig;
import org.phraselab.runtime.internal.engine.extensions.Extensions;
import org.phraselab.runtime.internal.engine.extensions.Place;
import org.phraselab.runtime.internal.engine.graph.Graph;
import org.phraselab.runtime.internal.engine.graph.Input;
import org.phraselab.runtime.internal.smt.decode.Decoder;
import org.phraselab.runtime.internal.smt.decode.FinalText;
import org.phraselab.runtime.internal.smt.decode.SystemPlan;
import org.phraselab.runtime.internal.smt.decode.SystemSetup;
import org.phraselab.runtime.internal.smt.decode.TranslationSystem;
import org.phraselab.runtime.internal.smt.plan.Experiments;
import org.phraselab.runtime.internal.smt.plan.SetupReader;
import org.phraselab.runtime.internal.smt.text.TextProcessor;
import org.phraselab.runtime.internal.smt.tune.TuneStep;

/**
 * Plans the baseline of an experiment that a setting names, as a file or as a block, in the graph
 * of the experiment that names it.
 *
 * @param chain the files that have led here, to find one that needs itself
 */
public record OtherExperiments(List<Path> chain) implements Experiments {
  private static final List<String> FURTHER_KEYS = List.of("tuner", "seeds");

  @Override
  public Nested plan(SetupReader outer, Place setting) {
    List<Path> longer = new ArrayList<>(chain);
    Config config = baseline(read(setting, longer));
    Graph graph =
        outer.graph().nested(setting.key().replaceFirst("^steps\\.(.*)\\.experiment$", "$1"));
    Extensions extensions = outer.extensions();
    if (config.hasPath("plugins.paths")) {
      graph.snapshot().requireTrust();
      extensions = graph.snapshot().engine().extensions(config);
    }
    SetupReader reader = new SetupReader(graph, config, extensions, new OtherExperiments(longer));
    SystemSetup setup = SystemSetup.read(reader);
    TrialSetup trial = TrialSetup.read(reader, setup);
    SystemPlan system = new SystemPlan(graph, setup);
    long seed =
        reader.top().get("seeds").elements().stream().findFirst().map(Place::whole).orElse(1L);
    Input<TranslationSystem> tuned =
        system.with(new TuneStep(system, trial.tuning(), trial.dev(), seed).weights());
    Input<PhraseTable> table = system.mainTable().table();
    return new Nested(
        reader,
        new Input<>(
            recipe -> recipe.reading(tuned),
            () -> new Loaded(Suppliers.memoize(tuned::get), Suppliers.memoize(table::get))));
  }

  private static Config read(Place setting, List<Path> chain) {
    if (setting.value() instanceof ConfigObject block) {
      return LayeredConfig.ofBlock(block.toConfig()).resolved();
    }
    Path file = setting.path();
    if (!Files.isRegularFile(file)) {
      throw setting.error("there is no experiment file " + file + ".");
    }
    boolean again = chain.contains(file);
    chain.add(file);
    if (again) {
      throw setting.error(
          "the experiments form a cycle, in which each needs the next: "
              + chain.stream().map(Path::toString).collect(Collectors.joining(" -> "))
              + ". Name an experiment that does not use this step.");
    }
    return LayeredConfig.read(file, List.of()).resolved();
  }

  /** Its test sets and variants are not needed, so their files need not be there. */
  private static Config baseline(Config experiment) {
    List<String> keys = Stream.concat(SystemSetup.KEYS.stream(), FURTHER_KEYS.stream()).toList();
    return SystemSetup.withoutTests(Block.root(experiment).only(keys).values().toConfig());
  }

  private record Loaded(Supplier<TranslationSystem> system, Supplier<PhraseTable> table)
      implements Experiment {
    @Override
    public String translate(String line) {
      return system.get().translate(line);
    }

    @Override
    public List<Scored> nBest(String line, int count) {
      TextProcessor text = system.get().text();
      Sentence source = text.source(Sentence.of(line));
      Decoder.Request request =
          new Decoder.Request(Math.min(count, Decoder.MAX_TRANSLATIONS), false, false);
      return system.get().decoder().decode(source, request).translations().stream()
          .map(each -> new Scored(FinalText.of(text, source, each), each.modelScore()))
          .toList();
    }

    @Override
    public PhraseTable phraseTable() {
      return table.get();
    }
  }
}
