package org.phraselab.runtime.internal.smt.pipeline;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.phraselab.api.Component;
import org.phraselab.api.corpus.AlignedCorpus;
import org.phraselab.api.table.Extractor;
import org.phraselab.api.table.PhraseTable;
import org.phraselab.api.table.PhraseTableStore;
import org.phraselab.api.table.TableInput;
import org.phraselab.runtime.internal.engine.cache.Step;
import org.phraselab.runtime.internal.engine.extensions.Configured;
import org.phraselab.runtime.internal.smt.setup.TableSetup;

/**
 * The steps from one training text to its phrase table. Each is planned when it is first asked for,
 * so a table that learns from nothing needs no corpus.
 */
final class TableSteps {
  private final Planner planner;
  private final TableSetup setup;
  private final TextSteps text;
  private final TrainSteps training;
  private final Map<Integer, Step> links = new HashMap<>();
  private final Set<Configured<?>> underway = new HashSet<>();
  private @Nullable Built table;

  private record Built(Wired<PhraseTableStore> store, Step step) {}

  TableSteps(Planner planner, TableSetup setup, TextSteps mainText) {
    this.planner = planner;
    this.setup = setup;
    this.text = setup.corpus().map(own -> mainText.further(own, suffix(setup))).orElse(mainText);
    this.training = new TrainSteps(planner, this);
  }

  private static String suffix(TableSetup setup) {
    return setup.name().equals(TableSetup.MAIN) ? "" : " for " + setup.name();
  }

  /** What ends the names of this table's steps. */
  String suffix() {
    return suffix(setup);
  }

  TableSetup setup() {
    return setup;
  }

  TextSteps text() {
    return text;
  }

  /** The steps that train on this table's data. */
  TrainSteps training() {
    return training;
  }

  AlignSteps aligning() {
    return new AlignSteps(planner, text.pairs());
  }

  /** The symmetrized links of one of the table's alignments. */
  Step links(int alignment) {
    Step step = links.get(alignment);
    if (step == null) {
      TableSetup.Aligning how = setup.alignments().get(alignment);
      String object = (alignment == 0 ? "" : String.valueOf(alignment + 1)) + suffix();
      Step aligned = aligning().align(object, wire(how.aligner()));
      step = aligning().symmetrize(object, aligned, wire(how.symmetrizer()));
      links.put(alignment, step);
    }
    return step;
  }

  Step table() {
    return built().step();
  }

  Wired<PhraseTableStore> store() {
    return built().store();
  }

  PhraseTable open() throws IOException {
    return store().create().open(planner.folder(table()));
  }

  /** The steps whose results opening the table may read. */
  List<Step> steps() {
    return Stream.concat(store().resourceSteps().stream(), Stream.of(table())).toList();
  }

  private Built built() {
    if (table == null) {
      Wired<PhraseTableStore> store = wire(setup.store());
      table = new Built(store, build(store));
    }
    return table;
  }

  private Step build(Wired<PhraseTableStore> store) {
    Set<TableInput.Part> parts = store.probe().learnsFrom();
    Optional<Wired<Extractor>> extractor =
        parts.contains(TableInput.Part.EXTRACTOR)
            ? Optional.of(wire(setup.extractor()))
            : Optional.empty();
    String verb = parts.isEmpty() ? "convert" : extractor.isPresent() ? "extract" : "index";
    Planner.Recipe recipe = planner.step(verb, suffix()).using(store, "limit");
    extractor.ifPresent(recipe::using);
    Optional<AlignSteps> aligning = Optional.empty();
    List<Step> alignments = new ArrayList<>();
    if (parts.contains(TableInput.Part.ALIGNED_CORPUS)) {
      aligning = Optional.of(aligning());
      IntStream.range(0, setup.alignments().size()).forEach(each -> alignments.add(links(each)));
      recipe.after(text.pairs()).after(alignments);
    }
    TableInput input = new Input(aligning, alignments, extractor);
    Step whole = recipe.build(folders -> store.create().build(input, folders.output()));
    boolean cut =
        planner.planning().shards() > 1 && store.probe() instanceof PhraseTableStore.Sharded;
    return cut ? inShards(recipe, whole, store, input) : whole;
  }

  private Step inShards(
      Planner.Recipe recipe, Step whole, Wired<PhraseTableStore> store, TableInput input) {
    int shards = planner.planning().shards();
    Supplier<PhraseTableStore.Sharded> sharded = () -> (PhraseTableStore.Sharded) store.create();
    IntFunction<Step> part =
        shard ->
            recipe.part(
                whole,
                "shard " + (shard + 1) + " of " + shards,
                folders -> sharded.get().buildShard(input, shard, shards, folders.output()));
    List<Step> parts = IntStream.range(0, shards).mapToObj(part).toList();
    return recipe.assemble(
        whole,
        parts,
        folders ->
            sharded
                .get()
                .join(input, parts.stream().map(planner::folder).toList(), folders.output()));
  }

  private <T extends Component> Wired<T> wire(Configured<T> block) {
    if (!underway.add(block)) {
      throw block.place().error("this asks for a resource that learns from its own result.");
    }
    Wired<T> wired = training.wire(block);
    underway.remove(block);
    return wired;
  }

  private record Input(
      Optional<AlignSteps> aligning, List<Step> links, Optional<Wired<Extractor>> wiredExtractor)
      implements TableInput {
    @Override
    public List<AlignedCorpus> alignments() {
      if (aligning.isEmpty()) {
        return TableInput.none().alignments();
      }
      List<AlignedCorpus> alignments = new ArrayList<>();
      try {
        for (Step step : links) {
          alignments.add(aligning.get().open(step));
        }
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
      return alignments;
    }

    @Override
    public Extractor extractor() {
      return wiredExtractor.map(Wired::create).orElseGet(() -> TableInput.none().extractor());
    }
  }
}
