package org.phraselab.runtime.internal.smt.text;

import com.google.common.base.Ascii;
import com.google.errorprone.annotations.CanIgnoreReturnValue;
import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.phraselab.api.InputException;
import org.phraselab.api.Progress;
import org.phraselab.api.corpus.Corpus;
import org.phraselab.api.corpus.ParallelCorpus;
import org.phraselab.api.corpus.Sentence;
import org.phraselab.runtime.internal.engine.extensions.Services;
import org.phraselab.runtime.internal.engine.graph.Graph;
import org.phraselab.runtime.internal.engine.graph.Input;
import org.phraselab.runtime.internal.engine.graph.Recipe;
import org.phraselab.runtime.internal.engine.inputs.FileSpec;
import org.phraselab.runtime.internal.formats.corpus.CorpusFiles;
import org.phraselab.runtime.internal.formats.corpus.HeldOutText;
import org.phraselab.runtime.internal.formats.corpus.NamedCorpus;
import org.phraselab.runtime.internal.formats.corpus.Side;

/** A dev or test set: how it counts in keys, and its sentences. */
public final class HeldOut {
  private final Graph graph;
  private final TextSteps text;
  private final NamedCorpus corpus;

  public HeldOut(TextSteps text, NamedCorpus corpus) {
    this.graph = text.graph();
    this.text = text;
    this.corpus = corpus;
  }

  /** Makes a step depend on one side of the set. */
  @CanIgnoreReturnValue
  public Recipe addTo(Recipe recipe, Side side) {
    return TextSteps.reading(recipe.using(text.settings(), "filter"), corpus, side);
  }

  /** Whether the set has references, so that it can be scored. */
  public boolean hasTarget() {
    return corpus.block().hasTarget();
  }

  /** The same for sets that {@link #read} alike. */
  public String identity() {
    return corpus.block() + text.settings().block().identity(Path::toString);
  }

  /** The sentences, which are sure to be those that the keys and the record name. */
  public HeldOutText read() throws IOException {
    CorpusFiles files = corpus.block().fetch(graph.snapshot().engine().inputs());
    Closeable unchanged = graph.snapshot().whileUnchanged(FileSpec.localPaths(corpus.allFiles()));
    try (unchanged) {
      return new TextPreparation(text.settings().instance()).readHeldOut(files);
    }
  }

  /** The set with its first reference, in the tokens of the training text. */
  Input<ParallelCorpus> tokens() {
    Input<TextProcessor> processor = text.processor();
    return new Input<>(
        recipe -> addTo(addTo(recipe, Side.SOURCE), Side.TARGET).reading(processor),
        () -> {
          TextProcessor loaded = processor.open();
          HeldOutText raw = read();
          return new ParallelCorpus(
              Corpus.ofSentences(raw.sentences().stream().map(loaded::source).toList()),
              Corpus.ofSentences(
                  raw.references().get(0).stream().map(Sentence::of).map(loaded::target).toList()));
        });
  }

  /** Works on all sentences in parallel. A failure names its sentence. */
  public <T> List<T> map(String what, List<String> sources, IntFunction<T> work) {
    return map(
        what,
        sources,
        IntStream.range(0, sources.size()).mapToObj(line -> new Range(line, line + 1)).toList(),
        () -> work);
  }

  /** The sentences from {@code start} up to {@code end}, which one thread works on in order. */
  public record Range(int start, int end) {}

  /** The same for some ranges of sentences, each with a worker of its own. */
  public <T> List<T> map(
      String what, List<String> sources, List<Range> ranges, Supplier<IntFunction<T>> workers) {
    List<List<T>> results = new ArrayList<>(Collections.nCopies(ranges.size(), List.of()));
    Services services = graph.services();
    int total = ranges.stream().mapToInt(range -> range.end - range.start).sum();
    try (Progress.Meter meter = services.progress().start(what, total)) {
      services
          .workers()
          .run(
              ranges.size(),
              (task, worker) -> {
                IntFunction<T> work = workers.get();
                List<T> some = new ArrayList<>();
                for (int line = ranges.get(task).start; line < ranges.get(task).end; line++) {
                  some.add(apply(work, line, sources));
                  meter.advance(1);
                }
                results.set(task, some);
              });
    }
    return results.stream().flatMap(List::stream).toList();
  }

  private <T> T apply(IntFunction<T> work, int sentence, List<String> sources) {
    try {
      return work.apply(sentence);
    } catch (InputException e) {
      throw new InputException(
          corpus.key() + ", line " + (sentence + 1) + ": " + e.getMessage(), e);
    } catch (RuntimeException | LinkageError | AssertionError | StackOverflowError e) {
      String source = Ascii.truncate(sources.get(sentence), 200, "...");
      String problem = e.getMessage() == null ? e.toString() : e.getMessage();
      throw new IllegalStateException(
          "In sentence %s of %s, \"%s\": %s".formatted(sentence + 1, corpus.key(), source, problem),
          e);
    }
  }
}
