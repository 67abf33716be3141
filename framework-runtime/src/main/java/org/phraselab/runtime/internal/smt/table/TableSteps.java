package org.phraselab.runtime.internal.smt.table;

import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.phraselab.api.corpus.AlignedCorpus;
import org.phraselab.api.step.Folders;
import org.phraselab.api.step.Task;
import org.phraselab.api.table.Extractor;
import org.phraselab.api.table.PhraseTable;
import org.phraselab.api.table.PhraseTableStore;
import org.phraselab.api.table.TableInput;
import org.phraselab.runtime.internal.engine.graph.Graph;
import org.phraselab.runtime.internal.engine.graph.Input;
import org.phraselab.runtime.internal.engine.graph.PlannedBlock;
import org.phraselab.runtime.internal.engine.graph.Recipe;
import org.phraselab.runtime.internal.engine.graph.Step;
import org.phraselab.runtime.internal.smt.align.AlignSteps;
import org.phraselab.runtime.internal.smt.text.TrainSteps;
import org.phraselab.runtime.internal.smt.text.TrainingText;

/**
 * The steps from one training text to its phrase table. Each is planned when it is first asked for,
 * so a table that learns from nothing needs no corpus.
 */
public final class TableSteps {
  private static final String LIMIT = "limit";

  private final Graph graph;
  private final TableSetup setup;
  private final TrainingText text;
  private final TrainSteps training;
  private final Map<Integer, Input<AlignedCorpus>> links = new HashMap<>();
  private @Nullable Built built;

  private record Built(PlannedBlock<PhraseTableStore> store, Step step) {}

  public TableSteps(Graph graph, TableSetup setup, TrainingText text) {
    this.graph = graph;
    this.setup = setup;
    this.text = text;
    this.training = new TrainSteps(graph, setup.suffix(), text, () -> aligned(0), this::table);
  }

  public TableSetup setup() {
    return setup;
  }

  public TrainingText text() {
    return text;
  }

  /** The steps that train on this table's data. */
  public TrainSteps training() {
    return training;
  }

  /** The pairs with the links of one of the table's alignments. */
  public Input<AlignedCorpus> aligned(int alignment) {
    Input<AlignedCorpus> corpus = links.get(alignment);
    if (corpus == null) {
      String object = (alignment == 0 ? "" : String.valueOf(alignment + 1)) + setup.suffix();
      AlignSteps steps = new AlignSteps(graph, text.pairs());
      corpus = setup.alignments().get(alignment).plan(steps, training, object);
      links.put(alignment, corpus);
    }
    return corpus;
  }

  /** The table. Its limit is applied later, by the search. */
  public Input<PhraseTable> table() {
    Input<PhraseTable> plain = withoutLayers();
    if (!text.hasTargetLayers() || !learnsFromLinks()) {
      return plain;
    }
    Input<AlignedCorpus> corpus = aligned(0);
    Step layers =
        graph
            .step("count", "target layers" + setup.suffix())
            .reading(plain)
            .reading(corpus)
            .build(folders -> TargetLayers.write(plain.open(), corpus.open(), folders.output()));
    return new Input<>(
        recipe -> recipe.reading(plain).after(layers),
        () -> TargetLayers.attach(plain.open(), graph.folder(layers)));
  }

  private Input<PhraseTable> withoutLayers() {
    Built table = built();
    return new Input<>(
        recipe -> recipe.using(table.store(), LIMIT).after(table.step()),
        () -> table.store().create().open(graph.folder(table.step())));
  }

  /** The step that builds it. */
  public Step step() {
    return built().step();
  }

  /** Whether the table is made from word links, which a ready one is not. */
  public boolean learnsFromLinks() {
    return built().store().probe().learnsFrom().contains(TableInput.Part.ALIGNED_CORPUS);
  }

  /** The most translations of a phrase that the search sees. */
  public int limit() {
    return built().store().probe().limit();
  }

  private Built built() {
    if (built == null) {
      PlannedBlock<PhraseTableStore> store = training.plan(setup.store());
      built = new Built(store, build(store));
    }
    return built;
  }

  private Step build(PlannedBlock<PhraseTableStore> store) {
    Set<TableInput.Part> parts = store.probe().learnsFrom();
    Optional<PlannedBlock<Extractor>> extractor =
        parts.contains(TableInput.Part.EXTRACTOR)
            ? Optional.of(training.plan(setup.extractor()))
            : Optional.empty();
    List<Input<AlignedCorpus>> alignments =
        parts.contains(TableInput.Part.ALIGNED_CORPUS)
            ? IntStream.range(0, setup.alignments().size()).mapToObj(this::aligned).toList()
            : List.of();
    String verb = parts.isEmpty() ? "convert" : extractor.isPresent() ? "extract" : "index";
    Recipe recipe = graph.step(verb, setup.suffix()).using(store, LIMIT);
    extractor.ifPresent(recipe::using);
    alignments.forEach(recipe::reading);
    return recipe.build(new Building(store, new Given(alignments, extractor)));
  }

  private record Building(PlannedBlock<PhraseTableStore> store, TableInput input)
      implements Task.Sharded {
    @Override
    public void run(Folders folders) throws IOException {
      store.create().build(input, folders.output());
    }

    @Override
    public int shards(int offered) {
      return store.probe() instanceof PhraseTableStore.Sharded ? offered : 1;
    }

    @Override
    public void runShard(int shard, int shards, Folders folders) throws IOException {
      ((PhraseTableStore.Sharded) store.create())
          .buildShard(input, shard, shards, folders.output());
    }

    @Override
    public void join(List<Path> shards, Folders folders) throws IOException {
      ((PhraseTableStore.Sharded) store.create()).join(input, shards, folders.output());
    }
  }

  private record Given(
      List<Input<AlignedCorpus>> links, Optional<PlannedBlock<Extractor>> plannedExtractor)
      implements TableInput {
    @Override
    public List<AlignedCorpus> alignments() {
      return links.isEmpty()
          ? TableInput.none().alignments()
          : links.stream().map(Input::get).toList();
    }

    @Override
    public Extractor extractor() {
      return plannedExtractor
          .map(PlannedBlock::create)
          .orElseGet(() -> TableInput.none().extractor());
    }
  }
}
