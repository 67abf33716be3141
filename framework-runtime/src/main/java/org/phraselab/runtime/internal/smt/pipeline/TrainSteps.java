package org.phraselab.runtime.internal.smt.pipeline;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.phraselab.api.corpus.AlignedCorpus;
import org.phraselab.api.corpus.Corpus;
import org.phraselab.api.corpus.ParallelCorpus;
import org.phraselab.api.table.PhraseTable;
import org.phraselab.api.training.Resource;
import org.phraselab.api.training.Trainable;
import org.phraselab.api.training.TrainingData;
import org.phraselab.runtime.internal.engine.cache.Step;
import org.phraselab.runtime.internal.engine.extensions.CheckedBlock;
import org.phraselab.runtime.internal.engine.extensions.Configured;
import org.phraselab.runtime.internal.formats.corpus.Side;
import org.phraselab.runtime.internal.smt.text.FilteredPairs;
import org.phraselab.runtime.internal.smt.text.TextPreparation;

/** Trains resources and features on one table's data, each in a step of its own. */
final class TrainSteps {
  private final Planner planner;
  private final TableSteps table;

  TrainSteps(Planner planner, TableSteps table) {
    this.planner = planner;
    this.table = table;
  }

  /** Plans the training of the resources that a block asks for. */
  <T> Wired<T> wire(CheckedBlock<T> block) {
    Map<String, TrainedModel<?>> resources = new LinkedHashMap<>();
    for (Configured<Resource<?>> resource : block.resources()) {
      String object = resource.place().key() + table.suffix();
      resources.put(Wired.identity(resource), train(object, wire(resource)));
    }
    return new Wired<>(planner, block, resources);
  }

  /** Plans the training of something {@link Trainable}. */
  <T> TrainedModel<T> train(String object, Wired<T> wired) {
    Set<TrainingData.Part> declared = ((Trainable<?>) wired.probe()).learnsFrom();
    Planner.Recipe recipe = planner.step("train", object).using(wired);
    Map<TrainingData.Part, List<Step>> parts = new EnumMap<>(TrainingData.Part.class);
    for (TrainingData.Part part : TrainingData.Part.values()) {
      if (declared.contains(part)) {
        parts.put(part, steps(part));
        recipe.after(parts.get(part));
      }
    }
    Step step =
        recipe.build(
            folders -> ((Trainable<?>) wired.create()).train(new Data(parts), folders.output()));
    return new TrainedModel<>(wired, step);
  }

  private List<Step> steps(TrainingData.Part part) {
    TextSteps text = table.text();
    return switch (part) {
      case SOURCE_TEXT -> List.of(text.side(Side.SOURCE));
      case TARGET_TEXT -> List.of(text.side(Side.TARGET), text.targetModelStep());
      case PARALLEL_CORPUS -> List.of(text.pairs());
      case ALIGNED_CORPUS -> List.of(text.pairs(), table.links(0));
      case PHRASE_COUNTS -> table.steps();
    };
  }

  @FunctionalInterface
  private interface Opener<T> {
    T open(List<Step> steps) throws IOException;
  }

  /** Gives only the parts that are in the step's key. */
  private final class Data implements TrainingData {
    private final Map<Part, List<Step>> parts;

    Data(Map<Part, List<Step>> parts) {
      this.parts = parts;
    }

    @Override
    public Corpus sourceText() {
      return open(Part.SOURCE_TEXT, steps -> TextPreparation.corpus(planner.folder(steps.get(0))));
    }

    @Override
    public Corpus targetText() {
      return open(Part.TARGET_TEXT, steps -> TextPreparation.corpus(planner.folder(steps.get(0))));
    }

    @Override
    public Corpus readAsTarget(Path file) throws IOException {
      Path corpus = planner.services().scratch().newFolder().resolve("text.corpus");
      TextPreparation preparation = new TextPreparation(table.text().settings().create());
      return open(
          Part.TARGET_TEXT,
          steps -> preparation.readAsTarget(table.text().models(steps.get(1)), file, corpus));
    }

    @Override
    public ParallelCorpus parallelCorpus() {
      return open(Part.PARALLEL_CORPUS, steps -> FilteredPairs.open(planner.folder(steps.get(0))));
    }

    @Override
    public AlignedCorpus alignedCorpus() {
      return open(
          Part.ALIGNED_CORPUS, steps -> new AlignSteps(planner, steps.get(0)).open(steps.get(1)));
    }

    @Override
    public PhraseTable phraseTable() {
      return open(Part.PHRASE_COUNTS, steps -> table.open());
    }

    private <T> T open(Part part, Opener<T> opener) {
      List<Step> steps = parts.get(part);
      if (steps == null) {
        throw new IllegalStateException("To read " + part + ", declare it in learnsFrom().");
      }
      try {
        return opener.open(steps);
      } catch (IOException e) {
        throw new UncheckedIOException(e.getMessage(), e);
      }
    }
  }
}
