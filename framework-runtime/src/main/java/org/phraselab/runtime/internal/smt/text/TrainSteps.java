package org.phraselab.runtime.internal.smt.text;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.phraselab.api.InputException;
import org.phraselab.api.corpus.AlignedCorpus;
import org.phraselab.api.corpus.Corpus;
import org.phraselab.api.corpus.ParallelCorpus;
import org.phraselab.api.step.Folders;
import org.phraselab.api.table.PhraseTable;
import org.phraselab.api.training.Resource;
import org.phraselab.api.training.Trainable;
import org.phraselab.api.training.TrainingData;
import org.phraselab.api.training.TrainingData.Part;
import org.phraselab.runtime.internal.engine.extensions.CheckedBlock;
import org.phraselab.runtime.internal.engine.extensions.Configured;
import org.phraselab.runtime.internal.engine.graph.Graph;
import org.phraselab.runtime.internal.engine.graph.Input;
import org.phraselab.runtime.internal.engine.graph.PlannedBlock;
import org.phraselab.runtime.internal.engine.graph.Recipe;
import org.phraselab.runtime.internal.engine.graph.Step;
import org.phraselab.runtime.internal.engine.graph.TrainedModel;
import org.phraselab.runtime.internal.formats.corpus.Side;
import org.phraselab.runtime.internal.smt.plan.LearnedFigures;

/**
 * Trains resources and features on one text with its links and table, each in a step of its own.
 */
public final class TrainSteps {
  private final Graph graph;
  private final String suffix;
  private final TrainingText text;
  private final Supplier<Input<AlignedCorpus>> aligned;
  private final Supplier<Input<PhraseTable>> table;
  private final Set<CheckedBlock<?>> underway = new HashSet<>();

  /**
   * Trains on these, of which only those are planned that something learns from.
   *
   * @param suffix what ends the names of the steps of resources
   */
  public TrainSteps(
      Graph graph,
      String suffix,
      TrainingText text,
      Supplier<Input<AlignedCorpus>> aligned,
      Supplier<Input<PhraseTable>> table) {
    this.graph = graph;
    this.suffix = suffix;
    this.text = text;
    this.aligned = aligned;
    this.table = table;
  }

  /** Plans the training of the resources that a block asks for. */
  public <T> PlannedBlock<T> plan(CheckedBlock<T> block) {
    if (!underway.add(block)) {
      throw block.place().error("this asks for a resource that learns from its own result.");
    }
    Map<String, TrainedModel<?>> resources = new LinkedHashMap<>();
    for (Configured<Resource<?>> resource : block.resources()) {
      String object = resource.place().key() + suffix;
      resources.put(PlannedBlock.identity(resource), train(object, plan(resource)));
    }
    underway.remove(block);
    return new PlannedBlock<>(graph, block, resources);
  }

  /** Plans the training of something {@link Trainable}. */
  public <T> TrainedModel<T> train(String object, PlannedBlock<T> planned) {
    Data data = new Data((Trainable<?>) planned.probe(), planned.block());
    Recipe recipe = graph.step("train", object).using(planned);
    data.inputs.forEach(recipe::reading);
    Step step =
        recipe.build(
            folders -> {
              Training training = new Training(data, folders);
              ((Trainable<?>) planned.create()).train(training, folders.output());
              training.learned.write(folders.output());
            });
    return new TrainedModel<>(planned, step);
  }

  /** The parts that are in the step's key. Asking for another fails. */
  private final class Data {
    private final CheckedBlock<?> block;
    private final Set<Part> declared;
    private final List<Input<?>> inputs = new ArrayList<>();
    private final Supplier<Corpus> source;
    private final Supplier<Corpus> target;
    private final Supplier<TrainingText.FurtherText> further;
    private final Supplier<ParallelCorpus> pairs;
    private final Supplier<AlignedCorpus> links;
    private final Supplier<PhraseTable> phrases;
    private final Optional<Input<ParallelCorpus>> dev;

    Data(Trainable<?> learner, CheckedBlock<?> block) {
      this.block = block;
      declared = learner.learnsFrom();
      dev = learner.usesDevSet() ? Optional.of(text.devSet()) : Optional.empty();
      dev.ifPresent(inputs::add);
      source = ofText(Part.SOURCE_TEXT, () -> text.side(Side.SOURCE));
      target = ofText(Part.TARGET_TEXT, () -> text.side(Side.TARGET));
      further = part(Part.TARGET_TEXT, text::furtherTarget);
      pairs = ofText(Part.PARALLEL_CORPUS, text::pairs);
      links = ofText(Part.ALIGNED_CORPUS, aligned);
      phrases = part(Part.PHRASE_COUNTS, table);
    }

    /** A learner that names files of target text may never ask for the training text's. */
    private <T> Supplier<T> ofText(Part part, Supplier<Input<T>> plan) {
      if (text.isGiven() || !declared.contains(part)) {
        return part(part, plan);
      }
      InputException missing =
          block
              .place()
              .error(UntrainedText.NEEDS_CORPUS + " Give that, or a ready model, or remove this.");
      if (part != Part.TARGET_TEXT || block.files().isEmpty()) {
        throw missing;
      }
      return () -> {
        throw missing;
      };
    }

    private <T> Supplier<T> part(Part part, Supplier<Input<T>> plan) {
      if (!declared.contains(part)) {
        return () -> {
          throw new IllegalStateException("To read " + part + ", declare it in learnsFrom().");
        };
      }
      Input<T> input = plan.get();
      inputs.add(input);
      return input::get;
    }
  }

  /** What one attempt at training reads, and what it notes. */
  private final class Training implements TrainingData {
    private final Data data;
    private final Folders folders;
    private final LearnedFigures learned = new LearnedFigures();

    Training(Data data, Folders folders) {
      this.data = data;
      this.folders = folders;
    }

    @Override
    public ParallelCorpus devSet() {
      return data.dev
          .orElseThrow(
              () ->
                  new IllegalStateException("To read the dev set, return true from usesDevSet()."))
          .get();
    }

    @Override
    public void note(String figure, double value) {
      learned.note(figure, value);
    }

    @Override
    public void note(String curve, double x, double y) {
      learned.note(curve, x, y);
    }

    @Override
    public Optional<Path> checkpoints() throws IOException {
      return Optional.of(Files.createDirectories(folders.checkpoint()));
    }

    @Override
    public Corpus sourceText() {
      return data.source.get();
    }

    @Override
    public Corpus targetText() {
      return data.target.get();
    }

    @Override
    public Corpus readAsTarget(Path file) throws IOException {
      return data.further
          .get()
          .read(file, graph.services().scratch().newFolder().resolve("text.corpus"));
    }

    @Override
    public ParallelCorpus parallelCorpus() {
      return data.pairs.get();
    }

    @Override
    public AlignedCorpus alignedCorpus() {
      return data.links.get();
    }

    @Override
    public PhraseTable phraseTable() {
      return data.phrases.get();
    }
  }
}
