package org.phraselab.runtime.internal.app.cli;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.phraselab.api.text.Lines;
import org.phraselab.api.text.TextFiles;
import org.phraselab.runtime.internal.engine.execute.CachedResults;
import org.phraselab.runtime.internal.engine.execute.Computation;
import org.phraselab.runtime.internal.engine.execute.ScratchResults;
import org.phraselab.runtime.internal.engine.execute.Store;
import org.phraselab.runtime.internal.engine.extensions.Services;
import org.phraselab.runtime.internal.engine.graph.Engine;
import org.phraselab.runtime.internal.engine.graph.Graph;
import org.phraselab.runtime.internal.engine.graph.Input;
import org.phraselab.runtime.internal.engine.graph.Snapshot;
import org.phraselab.runtime.internal.engine.graph.Step;
import org.phraselab.runtime.internal.engine.text.TextReader;
import org.phraselab.runtime.internal.smt.ready.ReadyText;

/** What a command that runs a graph of its own works with. It stores nothing unless it caches. */
final class CommandGraph implements Closeable {
  static final String CACHE_HELP =
      "Keeps the steps in the workspace, and reuses those that are there.";

  private final Context context;
  private final Engine engine;
  private final Store store;
  private final Graph graph;

  CommandGraph(Context context, TextFiles reader, boolean caches) {
    this.context = context;
    Services usual = context.services();
    Services services = new Services(usual.workers(), usual.scratch(), usual.progress(), reader);
    engine = context.engineWith(services);
    store = caches ? new CachedResults(engine) : new ScratchResults(services.scratch());
    graph =
        new Graph(caches ? Snapshot.forCache(engine, store, 1) : Snapshot.forOneUse(engine, store));
  }

  Graph graph() {
    return graph;
  }

  private boolean caches() {
    return store instanceof CachedResults;
  }

  /** A file that a flag names. A key needs the content of a pipe first, so that is saved. */
  Path file(Path named) throws IOException {
    if (!caches() || Files.isRegularFile(named)) {
      return named;
    }
    try (InputStream in = TextReader.openBytes(named, named.toString())) {
      return saved(in, "pipe");
    }
  }

  List<Path> files(List<Path> named) throws IOException {
    List<Path> files = new ArrayList<>();
    for (Path each : named) {
      files.add(file(each));
    }
    return files;
  }

  /** The same for a text that may be {@code -}, for standard input. */
  Input<Lines> lines(TextReader reader, Path named) throws IOException {
    if (!named.toString().equals("-")) {
      return ReadyText.lines(reader, file(named));
    }
    return caches()
        ? ReadyText.lines(reader, saved(context.stdin(), "standard-input"))
        : ReadyText.lines(reader, context.stdin(), "standard input");
  }

  private Path saved(InputStream in, String name) throws IOException {
    Path file = context.services().scratch().newFolder().resolve(name);
    Files.copy(in, file);
    return file;
  }

  /** Computes steps with their inputs. Only a command that caches says which it runs. */
  void compute(List<Step> steps) throws IOException {
    if (caches()) {
      Computation.runLocally(engine, store, steps);
    } else {
      Computation.runQuietly(engine, store, steps);
    }
  }

  /** Computes a step, and gives its folder. */
  Path folder(Step step) throws IOException {
    compute(List.of(step));
    return graph.folder(step);
  }

  /** Computes what a value needs, and opens it. */
  <T> T open(Input<T> input) throws IOException {
    compute(graph.inputsOf(input.dependencies()));
    return input.open();
  }

  @Override
  public void close() throws IOException {
    engine.close();
  }
}
