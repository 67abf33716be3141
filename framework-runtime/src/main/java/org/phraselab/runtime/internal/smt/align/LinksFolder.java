package org.phraselab.runtime.internal.smt.align;

import com.google.common.io.Closer;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.AbstractList;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.phraselab.api.align.Aligner;
import org.phraselab.api.align.Direction;
import org.phraselab.api.align.LinkEvidence;
import org.phraselab.api.align.Posteriors;
import org.phraselab.api.corpus.Alignment;
import org.phraselab.api.corpus.Links;
import org.phraselab.api.corpus.ParallelCorpus;
import org.slf4j.LoggerFactory;

/**
 * An existing folder that holds an aligner's links, one file for each direction, and their
 * posteriors if those were asked for.
 */
public record LinksFolder(Path path) {
  private static final String POSTERIORS = "posteriors";

  /** Runs the aligner on the corpus and keeps the links of the given directions. */
  public void align(Aligner aligner, ParallelCorpus corpus, Set<Direction> directions)
      throws IOException {
    align(aligner, corpus, directions, false);
  }

  /** The same, with posteriors if they are wanted; both directions are then kept. */
  public void align(
      Aligner aligner, ParallelCorpus corpus, Set<Direction> directions, boolean withPosteriors)
      throws IOException {
    Set<Direction> kept = withPosteriors ? EnumSet.allOf(Direction.class) : directions;
    try (Closer files = Closer.create()) {
      Map<Direction, Alignment.Writer> writers = new EnumMap<>(Direction.class);
      for (Direction direction : kept) {
        writers.put(direction, files.register(Alignment.create(file(direction))));
      }
      PosteriorsFile.Writer stored =
          withPosteriors
              ? files.register(new PosteriorsFile.Writer(path.resolve(POSTERIORS)))
              : null;
      CheckedSink sink =
          new CheckedSink(
              corpus,
              kept,
              withPosteriors,
              (forward, reverse, posteriors) -> {
                for (var entry : writers.entrySet()) {
                  entry.getValue().add(entry.getKey() == Direction.FORWARD ? forward : reverse);
                }
                if (stored != null) {
                  stored.add(posteriors);
                }
              });
      sink.run(aligner);
      sink.notice().ifPresent(LoggerFactory.getLogger(LinksFolder.class)::warn);
      for (Alignment.Writer writer : writers.values()) {
        writer.finish();
      }
      if (stored != null) {
        stored.finish();
      }
    }
  }

  /** The corpus that was aligned, with both directions' links and the posteriors, if kept. */
  public List<LinkEvidence> evidence(ParallelCorpus corpus) throws IOException {
    Alignment forward = open(Direction.FORWARD);
    Alignment reverse = open(Direction.REVERSE);
    PosteriorsFile posteriors = PosteriorsFile.open(path.resolve(POSTERIORS));
    return new AbstractList<>() {
      @Override
      public LinkEvidence get(int pair) {
        Objects.checkIndex(pair, size());
        return new LinkEvidence(
            corpus.source().sentence(pair),
            corpus.target().sentence(pair),
            forward.links(pair),
            reverse.links(pair),
            posteriors.of(pair));
      }

      @Override
      public int size() {
        return corpus.size();
      }
    };
  }

  /** All that the folder holds, beside the links that were merged from it, if any were. */
  public FoundLinks found(ParallelCorpus corpus, Optional<Alignment> merged) throws IOException {
    Map<Direction, Alignment> directions = new EnumMap<>(Direction.class);
    for (Direction direction : Direction.values()) {
      if (Files.exists(file(direction))) {
        directions.put(direction, open(direction));
      }
    }
    Path stored = path.resolve(POSTERIORS);
    return new Stored(
        corpus,
        merged,
        directions,
        Files.exists(stored) ? Optional.of(PosteriorsFile.open(stored)) : Optional.empty());
  }

  /** The links of a direction that was kept. */
  public Alignment open(Direction direction) throws IOException {
    return Alignment.open(file(direction));
  }

  private Path file(Direction direction) {
    return path.resolve(direction.name().toLowerCase(Locale.ROOT) + ".links");
  }

  private record Stored(
      ParallelCorpus corpus,
      Optional<Alignment> merged,
      Map<Direction, Alignment> directions,
      Optional<PosteriorsFile> file)
      implements FoundLinks {
    @Override
    public Links symmetrized(int pair) {
      return merged.orElseThrow().links(pair);
    }

    @Override
    public Links of(Direction direction, int pair) {
      return Objects.requireNonNull(directions.get(direction)).links(pair);
    }

    @Override
    public Posteriors posteriors(int pair) {
      return file.orElseThrow().of(pair);
    }
  }
}
