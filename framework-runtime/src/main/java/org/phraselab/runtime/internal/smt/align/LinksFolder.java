package org.phraselab.runtime.internal.smt.align;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Path;
import java.util.EnumMap;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.phraselab.api.align.Aligner;
import org.phraselab.api.align.Direction;
import org.phraselab.api.align.LinkSink;
import org.phraselab.api.align.ReusableAligner;
import org.phraselab.api.corpus.Alignment;
import org.phraselab.api.corpus.Links;
import org.phraselab.api.corpus.ParallelCorpus;

/** An existing folder that holds an aligner's links, one file for each direction. */
public record LinksFolder(Path path) {
  /** Trains the aligner on the corpus and keeps the links of the given directions. */
  public void align(Aligner aligner, ParallelCorpus corpus, Set<Direction> directions)
      throws IOException {
    try (CheckedSink sink = new CheckedSink(corpus)) {
      sink.open(this, directions);
      aligner.align(corpus, sink);
      sink.finish();
    }
  }

  /** Aligns the corpus with a saved model and keeps the links of the given directions. */
  public void apply(
      ReusableAligner aligner, Path model, ParallelCorpus corpus, Set<Direction> directions)
      throws IOException {
    try (CheckedSink sink = new CheckedSink(corpus)) {
      sink.open(this, directions);
      aligner.apply(model, corpus, sink);
      sink.finish();
    }
  }

  /** The links of a direction that was kept. */
  public Alignment open(Direction direction) throws IOException {
    return Alignment.open(file(direction));
  }

  private Path file(Direction direction) {
    return path.resolve(direction.name().toLowerCase(Locale.ROOT) + ".links");
  }

  /** Holds an aligner to its contract, so that its mistake does not surface in a later step. */
  private static final class CheckedSink implements LinkSink, Closeable {
    private final ParallelCorpus corpus;
    private final Map<Direction, Alignment.Writer> writers = new EnumMap<>(Direction.class);
    private int pair;

    CheckedSink(ParallelCorpus corpus) {
      this.corpus = corpus;
    }

    void open(LinksFolder folder, Set<Direction> directions) throws IOException {
      for (Direction direction : directions) {
        writers.put(direction, Alignment.create(folder.file(direction)));
      }
    }

    @Override
    public boolean wants(Direction direction) {
      return writers.containsKey(direction);
    }

    @Override
    public void add(Links forward, Links reverse) throws IOException {
      if (pair == corpus.size()) {
        throw new IllegalStateException("the aligner gave links for more than " + pair + " pairs");
      }
      for (var entry : writers.entrySet()) {
        Links links = entry.getKey() == Direction.FORWARD ? forward : reverse;
        if (!links.fits(corpus.source().length(pair), corpus.target().length(pair))) {
          throw new IllegalStateException(
              "the aligner's links lie outside sentence pair " + (pair + 1) + ": " + links);
        }
        entry.getValue().add(links);
      }
      pair++;
    }

    void finish() throws IOException {
      if (pair < corpus.size()) {
        throw new IllegalStateException(
            "the aligner gave links for " + pair + " of " + corpus.size() + " pairs");
      }
      for (Alignment.Writer writer : writers.values()) {
        writer.finish();
      }
    }

    @Override
    public void close() throws IOException {
      for (Alignment.Writer writer : writers.values()) {
        writer.close();
      }
    }
  }
}
