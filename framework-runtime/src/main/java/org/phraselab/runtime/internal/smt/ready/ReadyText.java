package org.phraselab.runtime.internal.smt.ready;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import org.phraselab.api.InputException;
import org.phraselab.api.corpus.Alignment;
import org.phraselab.api.corpus.Corpus;
import org.phraselab.api.corpus.Links;
import org.phraselab.api.corpus.ParallelCorpus;
import org.phraselab.api.text.CorpusReader;
import org.phraselab.api.text.Lines;
import org.phraselab.api.text.PairFilter;
import org.phraselab.runtime.internal.engine.extensions.Configured;
import org.phraselab.runtime.internal.engine.graph.Graph;
import org.phraselab.runtime.internal.engine.graph.Input;
import org.phraselab.runtime.internal.engine.graph.PlannedBlock;
import org.phraselab.runtime.internal.engine.graph.Recipe;
import org.phraselab.runtime.internal.engine.graph.Step;
import org.phraselab.runtime.internal.engine.text.TextReader;
import org.phraselab.runtime.internal.formats.corpus.Side;
import org.phraselab.runtime.internal.formats.links.LinksText;
import org.phraselab.runtime.internal.smt.align.AlignSteps;
import org.phraselab.runtime.internal.smt.align.LinkSource;
import org.phraselab.runtime.internal.smt.text.FilteredPairs;
import org.phraselab.runtime.internal.smt.text.TokenizedText;
import org.phraselab.runtime.internal.smt.text.TrainingText;

/**
 * A parallel text that is tokenized already, as the commands {@code align} and {@code extract}
 * take.
 */
public final class ReadyText implements TrainingText {
  private final Graph graph;
  private final TextReader reader;
  private final Input<ParallelCorpus> all;
  private final Input<ParallelCorpus> pairs;

  /**
   * Plans its filtering.
   *
   * @param all from {@link #twoFiles} or {@link #oneFile}
   */
  public ReadyText(
      Graph graph, TextReader reader, Input<ParallelCorpus> all, Configured<PairFilter> filter) {
    this.graph = graph;
    this.reader = reader;
    this.all = all;
    PlannedBlock<PairFilter> planned = PlannedBlock.alone(graph, filter);
    Step step =
        graph
            .step("filter", "")
            .reading(all)
            .using(planned)
            .build(folders -> FilteredPairs.write(all.open(), planned.create(), folders.output()));
    pairs = pairsOf(graph, step);
  }

  /** Plans the reading of one language's text. */
  public static Input<Corpus> oneSide(Graph graph, TextReader reader, Path file) {
    Step step =
        reading(graph, reader, "text")
            .reading(file)
            .build(
                folders -> tokenized(graph, reader).read(file, folders.output().resolve("text")));
    return new Input<>(
        recipe -> recipe.after(step), () -> Corpus.open(graph.folder(step).resolve("text")));
  }

  /** Plans the reading of two files of as many lines. */
  public static Input<ParallelCorpus> twoFiles(
      Graph graph, TextReader reader, Path source, Path target) {
    return pairsOf(
        graph,
        reading(graph, reader, "two files")
            .reading(source)
            .reading(target)
            .build(folders -> tokenized(graph, reader).read(source, target, folders.output())));
  }

  /** Plans the reading of one text that holds both languages. */
  public static Input<ParallelCorpus> oneFile(
      Graph graph, TextReader reader, Input<Lines> text, Configured<CorpusReader> format) {
    PlannedBlock<CorpusReader> planned = PlannedBlock.alone(graph, format);
    return pairsOf(
        graph,
        reading(graph, reader, "one file")
            .reading(text)
            .using(planned)
            .build(
                folders -> {
                  try (Lines lines = text.open()) {
                    tokenized(graph, reader).read(lines, planned.create(), folders.output());
                  }
                }));
  }

  /** A file, to be opened once. */
  public static Input<Lines> lines(TextReader reader, Path file) {
    return new Input<>(recipe -> recipe.reading(file), () -> reader.open(file));
  }

  /** A stream, which no key can cover: for results that are not kept. */
  public static Input<Lines> lines(TextReader reader, InputStream stream, String name) {
    return new Input<>(recipe -> {}, () -> reader.open(stream, name));
  }

  private static Recipe reading(Graph graph, TextReader reader, String form) {
    return graph.step("read", form).with("form", form).with("reader", reader);
  }

  private static TokenizedText tokenized(Graph graph, TextReader reader) {
    return new TokenizedText(reader, graph.services().workers());
  }

  private static Input<ParallelCorpus> pairsOf(Graph graph, Step step) {
    return new Input<>(recipe -> recipe.after(step), () -> FilteredPairs.open(graph.folder(step)));
  }

  /** The pairs before the filter. */
  public Input<ParallelCorpus> all() {
    return all;
  }

  @Override
  public Input<Corpus> side(Side side) {
    return sideOf(all, side);
  }

  private static Input<Corpus> sideOf(Input<ParallelCorpus> text, Side side) {
    return new Input<>(
        recipe -> recipe.reading(text),
        () -> side == Side.SOURCE ? text.open().source() : text.open().target());
  }

  @Override
  public Input<ParallelCorpus> pairs() {
    return pairs;
  }

  @Override
  public Input<FurtherText> furtherTarget() {
    return new Input<>(
        recipe -> recipe.with("reader", reader), () -> tokenized(graph, reader)::read);
  }

  /** The same text for trainers that must see nothing of what the filter leaves out. */
  TrainingText filteredThroughout() {
    return new TrainingText() {
      @Override
      public Input<Corpus> side(Side side) {
        return sideOf(pairs, side);
      }

      @Override
      public Input<ParallelCorpus> pairs() {
        return pairs;
      }

      @Override
      public Input<FurtherText> furtherTarget() {
        return ReadyText.this.furtherTarget();
      }
    };
  }

  /** Links for all pairs from a file, narrowed to the pairs that pass the filter. */
  LinkSource linkedBy(Path file) {
    return (steps, training, object) ->
        steps.linkedBy(
            reading(graph, reader, "links")
                .reading(file)
                .reading(all)
                .reading(pairs)
                .build(folders -> narrow(file, AlignSteps.linksFile(folders.output()))));
  }

  private void narrow(Path file, Path narrowed) throws IOException {
    ParallelCorpus kept = pairs.open();
    if (kept.source().wordCount() == 0) {
      throw new InputException(
          "No pair of the source and the target is left to extract from. Check the files, or loosen text.filter.");
    }
    try (Lines lines = reader.open(file);
        Alignment.Writer out = Alignment.create(narrowed)) {
      Path scratch = graph.services().scratch().newFolder().resolve("links");
      Alignment links = LinksText.read(lines, all.open(), scratch);
      for (int pair = 0; pair < kept.size(); pair++) {
        out.add(kept.source().length(pair) == 0 ? Links.NONE : links.links(pair));
      }
      out.finish();
    }
  }
}
