package org.phraselab.runtime.internal.formats.corpus;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.phraselab.api.corpus.Sentence;
import org.slf4j.LoggerFactory;

/**
 * Which pairs of a corpus block's files are meant: all, the first ones, those that are drawn for a
 * dev or test set, or the rest.
 *
 * @param limit the most pairs to give
 */
public record Subset(Part part, Optional<HoldOut> holdOut, long limit) {
  /** Every pair. */
  public static final Subset ALL = new Subset(Part.REST, Optional.empty(), Long.MAX_VALUE);

  /** What becomes of a pair when sets are held out. */
  public enum Part {
    DEV,
    TEST,
    REST
  }

  /** Whether each side depends on the other's text too. */
  public boolean joinsSides() {
    return holdOut.isPresent();
  }

  /** Gives the selected pairs, in the order of the files. */
  public void read(ParallelReader reader, CorpusFiles files, ParallelReader.Sink pairs)
      throws IOException {
    if (equals(ALL)) {
      reader.read(files, pairs);
      return;
    }
    List<HoldOut.Pair> drawn = holdOut.isEmpty() ? List.of() : holdOut.get().draw(reader, files);
    if (part != Part.REST) {
      for (HoldOut.Pair pair : holdOut.orElseThrow().part(drawn, part)) {
        pairs.accept(pair.source(), pair.target());
      }
      return;
    }
    Set<String> sources =
        drawn.stream()
            .map(pair -> Spellings.plain(pair.source().text()))
            .collect(Collectors.toSet());
    Set<String> targets =
        drawn.stream()
            .map(pair -> Spellings.plain(pair.target().text()))
            .collect(Collectors.toSet());
    long[] given = {0};
    reader.read(
        files,
        (source, target) -> {
          if (given[0] < limit
              && (drawn.isEmpty()
                  || !(sources.contains(Spellings.plain(source.text()))
                      || targets.contains(Spellings.plain(target.text()))))) {
            given[0]++;
            pairs.accept(source, target);
          }
        });
    if (limit != Long.MAX_VALUE && given[0] < limit) {
      LoggerFactory.getLogger(Subset.class)
          .warn("The limit is {} pairs, but the training text has only {}.", limit, given[0]);
    }
  }

  /** The selected pairs as a dev or test set. */
  public HeldOutText readHeldOut(ParallelReader reader, CorpusFiles files) throws IOException {
    if (equals(ALL)) {
      return reader.readHeldOut(files);
    }
    List<Sentence> sources = new ArrayList<>();
    List<String> targets = new ArrayList<>();
    read(
        reader,
        files,
        (source, target) -> {
          sources.add(source.sentence(sources.size()));
          targets.add(target.text());
        });
    return new HeldOutText(List.copyOf(sources), List.of(List.copyOf(targets)));
  }
}
