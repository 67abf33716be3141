package org.phraselab.runtime.internal.app.cli;

import com.google.common.base.Suppliers;
import java.io.IOException;
import java.io.InputStream;
import java.io.Writer;
import java.util.function.Supplier;
import org.phraselab.api.Scratch;
import org.phraselab.api.Workers;
import org.phraselab.runtime.internal.app.console.Terminal;
import org.phraselab.runtime.internal.engine.extensions.Extensions;
import org.phraselab.runtime.internal.engine.extensions.Services;
import org.phraselab.runtime.internal.engine.text.TextReader;

/** What a running command works with. Notices and logs go through SLF4J. */
final class Context {
  private final InputStream stdin;
  private final Writer stdout;
  private final Services services;
  private final Supplier<Extensions> extensions = Suppliers.memoize(Extensions::installed);

  Context(InputStream stdin, Writer stdout, int threads, Scratch scratch) {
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
}
