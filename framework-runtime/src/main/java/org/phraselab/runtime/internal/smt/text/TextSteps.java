package org.phraselab.runtime.internal.smt.text;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.phraselab.api.InputException;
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

  private final Graph graph;
  private final PlannedBlock<TextSettings> text;
  private final Optional<NamedCorpus> corpus;
  private final Optional<TextSteps> main;
  private final String suffix;
  private final Map<Side, Step> sides = new EnumMap<>(Side.class);

  /** The steps of {@code corpus.train}, from which the text models learn. */
  public TextSteps(Graph graph, CheckedBlock<TextSettings> text, Optional<NamedCorpus> train) {
    this(graph, PlannedBlock.alone(graph, text), train, Optional.empty(), "");
  }

  private TextSteps(
      Graph graph,
      PlannedBlock<TextSettings> text,
      Optional<NamedCorpus> corpus,
      Optional<TextSteps> main,
      String suffix) {
    this.graph = graph;
    this.text = text;
    this.corpus = corpus;
    this.main = main;
    this.suffix = suffix;
  }

  /** The steps of a further text, which is cased and split as this one is. */
  public TextSteps further(NamedCorpus other, String otherSuffix) {
    return new TextSteps(graph, text, Optional.of(other), Optional.of(this), otherSuffix);
  }

  public Graph graph() {
    return graph;
  }

  public PlannedBlock<TextSettings> settings() {
    return text;
  }

  @Override
  public Input<Corpus> side(Side side) {
    Step step = prepared(side);
    return new Input<>(
        recipe -> recipe.after(step), () -> TextPreparation.corpus(graph.folder(step)));
  }

  private Step prepared(Side side) {
    return sides.computeIfAbsent(side, this::prepare);
  }

  private Step prepare(Side side) {
    NamedCorpus named =
        corpus.orElseThrow(
            () ->
                new InputException(
                    "The config needs a training text: corpus.train { source = ..., target = ... }."));
    Optional<Step> pattern = main.map(steps -> steps.prepared(side));
    Step step =
        usingSettings(graph.step("prepare", side.key() + suffix), side)
            .with("side", side)
            .reading(named.files(side))
            .with("one file", !named.block().pairs().isEmpty())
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
    graph.offer(
        "prepare " + side.key() + suffix,
        step,
        (result, file) -> write(TextPreparation.corpus(result), file));
    return step;
  }

  private static void write(Corpus corpus, Path file) throws IOException {
    try (Writer out = Files.newBufferedWriter(file)) {
      for (int sentence = 0; sentence < corpus.size(); sentence++) {
        out.write(corpus.sentence(sentence) + "\n");
      }
    }
  }

  private Recipe usingSettings(Recipe recipe, Side side) {
    return side == Side.SOURCE ? recipe.using(text, FILTER) : recipe.using(text, FILTER, SPLITTER);
  }

  @Override
  public Input<ParallelCorpus> pairs() {
    Step source = prepared(Side.SOURCE);
    Step target = prepared(Side.TARGET);
    Step step =
        graph
            .step(FILTER, suffix)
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
    Step step = main.orElse(this).prepared(Side.TARGET);
    return new Input<>(
        recipe -> usingSettings(recipe, Side.TARGET).after(step),
        () ->
            (file, corpusFile) ->
                new TextPreparation(text.create()).readAsTarget(models(step), file, corpusFile));
  }

  /** The steps that hold the text models: none without a training text. */
  public List<Step> modelSteps() {
    return corpus.isEmpty() ? List.of() : List.of(prepared(Side.SOURCE), prepared(Side.TARGET));
  }

  /** What treats single lines as the training text was treated. */
  public Input<TextProcessor> processor() {
    return new Input<>(
        recipe -> recipe.using(text, FILTER).after(modelSteps()),
        () ->
            corpus.isEmpty()
                ? TextProcessor.tokenized()
                : TextProcessor.load(
                    text.create(), models(prepared(Side.SOURCE)), models(prepared(Side.TARGET))));
  }

  /** Whether the system takes and gives tokenized text. */
  public boolean isTokenized() {
    return corpus.isEmpty() || text.probe().tokenizer().expectsTokenizedText();
  }

  private Path models(Step prepared) {
    return TextPreparation.models(graph.folder(prepared));
  }
}
