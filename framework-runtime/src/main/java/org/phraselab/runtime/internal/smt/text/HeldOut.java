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
import java.util.stream.Stream;
import org.phraselab.api.InputException;
import org.phraselab.api.Progress;
import org.phraselab.runtime.internal.engine.extensions.Services;
import org.phraselab.runtime.internal.engine.graph.Graph;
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
    return recipe
        .using(text.settings(), "filter")
        .reading(corpus.files(side))
        .with("one file", !corpus.block().pairs().isEmpty());
  }

  /** The same for sets that {@link #read} alike. */
  public String identity() {
    return corpus.block() + text.settings().block().identity(Path::toString);
  }

  /** The sentences, which are sure to be those that the keys and the record name. */
  public HeldOutText read() throws IOException {
    CorpusFiles files = corpus.block().fetch(graph.snapshot().engine().inputs());
    List<Path> local =
        Stream.of(Side.values())
            .flatMap(side -> corpus.files(side).stream())
            .filter(FileSpec.Local.class::isInstance)
            .map(file -> ((FileSpec.Local) file).path())
            .toList();
    Closeable unchanged = graph.snapshot().whileUnchanged(local);
    try (unchanged) {
      return new TextPreparation(text.settings().instance()).readHeldOut(files);
    }
  }

  /** Works on a range of sentences in parallel. A failure names its sentence. */
  public <T> List<T> map(
      String what, List<String> sources, int start, int end, IntFunction<T> work) {
    List<T> results = new ArrayList<>(Collections.nCopies(end - start, null));
    Services services = graph.services();
    try (Progress.Meter meter = services.progress().start(what, end - start)) {
      services
          .workers()
          .run(
              end - start,
              (task, worker) -> {
                results.set(task, apply(work, start + task, sources));
                meter.advance(1);
              });
    }
    return results;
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
