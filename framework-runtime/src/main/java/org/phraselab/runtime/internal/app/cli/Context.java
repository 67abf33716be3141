package org.phraselab.runtime.internal.app.cli;

import com.google.common.base.Suppliers;
import com.google.common.io.Closer;
import com.google.inject.Guice;
import com.google.inject.Injector;
import com.google.inject.util.Modules;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.Writer;
import java.nio.file.Path;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.phraselab.api.Scratch;
import org.phraselab.api.Workers;
import org.phraselab.runtime.internal.app.AppModule;
import org.phraselab.runtime.internal.app.console.Terminal;
import org.phraselab.runtime.internal.engine.extensions.Extensions;
import org.phraselab.runtime.internal.engine.extensions.Services;
import org.phraselab.runtime.internal.engine.graph.Engine;
import org.phraselab.runtime.internal.engine.text.TextReader;

/** What a running command works with. Notices and logs go through SLF4J. */
final class Context implements Closeable {
  private final InputStream stdin;
  private final Writer stdout;
  private final Services services;
  private final Supplier<Extensions> extensions = Suppliers.memoize(Extensions::installed);
  private final Path workspace;
  private final Closer closer = Closer.create();
  private @Nullable Injector layers;

  Context(InputStream stdin, Writer stdout, Path workspace, int threads, Scratch scratch) {
    this.workspace = workspace;
    this.stdin = stdin;
    this.stdout = stdout;
    this.services =
        new Services(Workers.of(threads), scratch, Terminal.progress(), TextReader.standard());
  }

  InputStream stdin() {
    return stdin;
  }

  /** Buffered UTF-8, flushed when the command ends. Writing throws once the reader has gone. */
  Writer stdout() {
    return stdout;
  }

  /** Writes a line of results. */
  void println(String line) throws IOException {
    stdout.write(line);
    stdout.write('\n');
  }

  Services services() {
    return services;
  }

  /** The installed extensions, loaded at the first call. */
  Extensions extensions() {
    return extensions.get();
  }

  /** Something of the lower layers. The first call opens the workspace, until the command ends. */
  <T> T get(Class<T> type) {
    if (layers == null) {
      layers = Guice.createInjector(module());
      closer.register(layers.getInstance(Engine.class));
    }
    return layers.getInstance(type);
  }

  /** An engine whose steps use these services, which may leave the workspace untouched. */
  Engine engineWith(Services own) {
    return Guice.createInjector(
            Modules.override(module()).with(binder -> binder.bind(Services.class).toInstance(own)))
        .getInstance(Engine.class);
  }

  private AppModule module() {
    return new AppModule(workspace, extensions(), services.workers(), services.progress());
  }

  @Override
  public void close() throws IOException {
    closer.close();
  }
}
