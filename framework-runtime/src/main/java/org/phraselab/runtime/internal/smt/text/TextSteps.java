package org.phraselab.runtime.internal.smt.text;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.phraselab.api.InputException;
import org.phraselab.api.corpus.AlignedCorpus;
import org.phraselab.api.corpus.Corpus;
import org.phraselab.api.corpus.ParallelCorpus;
import org.phraselab.runtime.internal.engine.extensions.CheckedBlock;
import org.phraselab.runtime.internal.engine.graph.Graph;
import org.phraselab.runtime.internal.engine.graph.Input;
import org.phraselab.runtime.internal.engine.graph.PlannedBlock;
import org.phraselab.runtime.internal.engine.graph.Recipe;
import org.phraselab.runtime.internal.engine.graph.Step;
import org.phraselab.runtime.internal.formats.corpus.CorpusFiles;
import org.phraselab.runtime.internal.formats.corpus.NamedCorpus;
import org.phraselab.runtime.internal.formats.corpus.Side;

/** Prepares each side of one training text, and filters its pairs. */
public final class TextSteps implements TrainingText {
  private static final String FILTER = "filter";
  private static final String SPLITTER = "splitter";

  /** Given to parts that have learned nothing, and so have nothing to read. */
  private static final Path NO_MODELS = Path.of("no-models");

  private final Graph graph;
  private final PlannedBlock<TextSettings> text;
  private final Optional<NamedCorpus> corpus;
  private final Optional<TextSteps> main;
  private final String suffix;
  private final Linker linker;
  private final Supplier<Optional<NamedCorpus>> dev;
  private boolean usesDevSet;
  private final Map<Side, Step> sides = new EnumMap<>(Side.class);
  private final Map<Side, Step> rewritten = new EnumMap<>(Side.class);

  /** Plans the alignment of a text that is not finished yet, for a rewriter to learn from. */
  @FunctionalInterface
  public interface Linker {
    /** The suffix ends the names of the steps. */
    Input<AlignedCorpus> align(TrainingText text, String suffix);
  }

  /**
   * The steps of {@code corpus.train}, from which the text models learn. The dev set is asked for
   * only if a trainer wants it.
   */
  public TextSteps(
      Graph graph,
      CheckedBlock<TextSettings> text,
      Optional<NamedCorpus> train,
      Supplier<Optional<NamedCorpus>> dev,
      Linker linker) {
    this(graph, PlannedBlock.alone(graph, text), train, Optional.empty(), "", dev, linker);
  }

  private TextSteps(
      Graph graph,
      PlannedBlock<TextSettings> text,
      Optional<NamedCorpus> corpus,
      Optional<TextSteps> main,
      String suffix,
      Supplier<Optional<NamedCorpus>> dev,
      Linker linker) {
    this.dev = dev;
    this.graph = graph;
    this.linker = linker;
    this.text = text;
    this.corpus = corpus;
    this.main = main;
    this.suffix = suffix;
  }

  /** The steps of a further text, which is cased and split as this one is. */
  public TextSteps further(NamedCorpus other, String otherSuffix) {
    return new TextSteps(
        graph, text, Optional.of(other), Optional.of(this), otherSuffix, dev, linker);
  }

  public Graph graph() {
    return graph;
  }

  public PlannedBlock<TextSettings> settings() {
    return text;
  }

  @Override
  public Input<Corpus> side(Side side) {
    return corpus(prepared(side));
  }

  private Input<Corpus> corpus(Step step) {
    return new Input<>(
        recipe -> recipe.after(step), () -> TextPreparation.corpus(graph.folder(step)));
  }

  /** The step that holds a side's final text, and all its models. */
  private Step prepared(Side side) {
    return rewritten.computeIfAbsent(side, this::rewrite);
  }

  /** The same before any rewriter that learns from links. */
  private Step begun(Side side) {
    return sides.computeIfAbsent(side, this::prepare);
  }

  private Step rewrite(Side side) {
    Step step = begun(side);
    for (int number : main.isPresent() ? List.<Integer>of() : text.probe().linkLearners(side)) {
      Step before = step;
      String name = side.key() + " rewriter " + (number + 1);
      Unfinished sofar =
          side == Side.SOURCE
              ? new Unfinished(before, begun(Side.TARGET), " for " + name)
              : new Unfinished(begun(Side.SOURCE), before, " for " + name);
      Input<AlignedCorpus> aligned = linker.align(sofar, sofar.ending);
      step =
          usingSettings(graph.step("train", name), side)
              .after(before)
              .reading(aligned)
              .with("side", side)
              .with("rewriter", number)
              .build(
                  folders ->
                      new TextPreparation(text.create())
                          .rewrite(
                              graph.folder(before),
                              side,
                              number,
                              aligned.open(),
                              folders.output()));
    }
    graph.offer(
        "prepare " + side.key() + suffix,
        step,
        (result, file) -> write(TextPreparation.corpus(result), file));
    return step;
  }

  /** The two sides as a rewriter that learns from links gets them. */
  private final class Unfinished implements TrainingText {
    private final Step source;
    private final Step target;
    private final String ending;

    Unfinished(Step source, Step target, String ending) {
      this.source = source;
      this.target = target;
      this.ending = ending;
    }

    @Override
    public Input<Corpus> side(Side side) {
      return corpus(side == Side.SOURCE ? source : target);
    }

    @Override
    public Input<ParallelCorpus> pairs() {
      return filter(source, target, ending);
    }

    @Override
    public Input<FurtherText> furtherTarget() {
      return furtherTargetLike(target);
    }
  }

  private Step prepare(Side side) {
    NamedCorpus named =
        corpus.orElseThrow(
            () ->
                new InputException(
                    "The config needs a training text: corpus.train { source = ..., target = ... }."));
    Optional<Step> pattern = main.map(steps -> steps.prepared(side));
    return reading(usingSettings(graph.step("prepare", side.key() + suffix), side), named, side)
        .with("side", side)
        .after(pattern.stream().toList())
        .build(
            folders -> {
              CorpusFiles files = named.block().fetch(graph.snapshot().engine().inputs());
              TextPreparation preparation = new TextPreparation(text.create());
              if (pattern.isPresent()) {
                preparation.prepareLike(models(pattern.get()), files, side, folders.output());
              } else {
                preparation.prepare(files, side, folders.output());
              }
            });
  }

  /** Makes a step depend on one side of a text, with its layers and labels. */
  static Recipe reading(Recipe recipe, NamedCorpus text, Side side) {
    recipe.reading(text.files(side)).with("one file", !text.block().pairs().isEmpty());
    recipe.with("subset", text.block().subset());
    if (text.block().subset().joinsSides()) {
      recipe.reading(text.allFiles());
    }
    text.block()
        .annotations()
        .byKey(side)
        .forEach((key, files) -> recipe.with("carries", key).reading(files));
    // Both sides have the label "part", which says where each of the source's files ends.
    return side == Side.TARGET
            && text.files(Side.SOURCE).size() > 1
            && text.files(Side.SOURCE).size() != text.files(side).size()
        ? recipe.reading(text.files(Side.SOURCE))
        : recipe;
  }

  @Override
  public boolean isGiven() {
    return corpus.isPresent();
  }

  @Override
  public boolean hasTargetLayers() {
    return corpus.map(named -> named.block().hasTargetLayers()).orElse(false);
  }

  private static void write(Corpus corpus, Path file) throws IOException {
    try (Writer out = Files.newBufferedWriter(file)) {
      for (int sentence = 0; sentence < corpus.size(); sentence++) {
        out.write(corpus.sentence(sentence) + "\n");
      }
    }
  }

  private Recipe usingSettings(Recipe recipe, Side side) {
    return side == Side.SOURCE
        ? recipe.using(text, FILTER, "target-rewriters")
        : recipe.using(text, FILTER, SPLITTER, "source-rewriters");
  }

  @Override
  public Input<ParallelCorpus> pairs() {
    return filter(prepared(Side.SOURCE), prepared(Side.TARGET), suffix);
  }

  private Input<ParallelCorpus> filter(Step source, Step target, String ending) {
    Step step =
        graph
            .step(FILTER, ending)
            .after(List.of(source, target))
            .using(text)
            .build(
                folders ->
                    new TextPreparation(text.create())
                        .filter(graph.folder(source), graph.folder(target), folders.output()));
    return new Input<>(recipe -> recipe.after(step), () -> FilteredPairs.open(graph.folder(step)));
  }

  @Override
  public Input<FurtherText> furtherTarget() {
    if (!isGiven()) {
      return new Input<>(
          recipe -> usingSettings(recipe, Side.TARGET),
          () ->
              (file, corpusFile) ->
                  new TextPreparation(text.create()).readAsTarget(NO_MODELS, file, corpusFile));
    }
    return furtherTargetLike(main.orElse(this).prepared(Side.TARGET));
  }

  private Input<FurtherText> furtherTargetLike(Step step) {
    return new Input<>(
        recipe -> usingSettings(recipe, Side.TARGET).after(step),
        () ->
            (file, corpusFile) ->
                new TextPreparation(text.create()).readAsTarget(models(step), file, corpusFile));
  }

  @Override
  public Input<ParallelCorpus> devSet() {
    if (main.isPresent()) {
      return main.get().devSet();
    }
    usesDevSet = true;
    return dev.get()
        .map(named -> new HeldOut(this, named).tokens())
        .orElseGet(TrainingText.super::devSet);
  }

  /** Whether anything that was planned so far learns from the dev set. */
  public boolean usesDevSet() {
    return usesDevSet;
  }

  /** The steps that hold the text models: none without a training text. */
  public List<Step> modelSteps() {
    return corpus.isEmpty() ? List.of() : List.of(prepared(Side.SOURCE), prepared(Side.TARGET));
  }

  /** What treats single lines as the training text was treated. */
  public Input<TextProcessor> processor() {
    if (!isGiven()) {
      UntrainedText.check(text.block().place(), text.probe());
    }
    return new Input<>(
        recipe -> recipe.using(text, FILTER).after(modelSteps()),
        () ->
            corpus.isEmpty()
                ? TextProcessor.load(text.create(), NO_MODELS, NO_MODELS)
                : TextProcessor.load(
                    text.create(), models(prepared(Side.SOURCE)), models(prepared(Side.TARGET))));
  }

  /** Whether the system takes and gives tokenized text. */
  public boolean isTokenized() {
    return text.probe().tokenizer().expectsTokenizedText();
  }

  private Path models(Step prepared) {
    return TextPreparation.models(graph.folder(prepared));
  }
}
