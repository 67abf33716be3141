package org.phraselab.runtime.internal.app.cli;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import org.phraselab.api.text.CorpusReader;
import org.phraselab.api.text.Lines;
import org.phraselab.runtime.internal.engine.text.LiveInput;
import org.phraselab.runtime.internal.engine.text.TextReader;
import org.phraselab.runtime.internal.smt.align.LoadedAligner;

/** Aligns pairs as they arrive: in batches while more are at hand, and at once when none is. */
final class PairStream {
  private static final int MAX_BATCH = 4096;

  private final LoadedAligner aligner;
  private final LinksWriter out;
  private final List<String> sources = new ArrayList<>();
  private final List<String> targets = new ArrayList<>();

  PairStream(LoadedAligner aligner, LinksWriter out) {
    this.aligner = aligner;
    this.out = out;
  }

  void run(InputStream in, TextReader reader, CorpusReader format) throws IOException {
    try (Lines lines = new LiveInput(in, this::answer).lines(reader, "standard input")) {
      format.read(lines, this::add);
    } finally {
      // A line that cannot be read costs none of those before it its answer.
      answer();
    }
  }

  private void add(String source, String target) {
    sources.add(source);
    targets.add(target);
    if (sources.size() == MAX_BATCH) {
      answer();
    }
  }

  /** A failure is unchecked, so that the reader does not take it for one of the input. */
  private void answer() {
    try {
      if (!sources.isEmpty()) {
        out.write(aligner.align(sources, targets, out.request()));
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e.getMessage(), e);
    } finally {
      sources.clear();
      targets.clear();
    }
  }
}
