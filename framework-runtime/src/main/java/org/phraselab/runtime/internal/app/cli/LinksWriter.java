package org.phraselab.runtime.internal.app.cli;

import com.google.common.math.LongMath;
import java.io.IOException;
import java.io.Writer;
import java.math.BigDecimal;
import java.util.EnumSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.phraselab.api.Workers;
import org.phraselab.api.align.Direction;
import org.phraselab.api.align.Posteriors;
import org.phraselab.api.corpus.Links;
import org.phraselab.runtime.internal.smt.align.FoundLinks;

/** Writes what {@code align} found, one line for each pair, to standard output and to files. */
final class LinksWriter {
  private final Optional<Direction> printed;
  private final boolean linkScores;
  private final Writer stdout;
  private final Map<Direction, Destination> directions;
  private final Optional<Destination> pairScores;

  /** A file that takes text, piece after piece. */
  @FunctionalInterface
  interface Destination {
    void write(Workers.Consumer<Writer> piece) throws IOException;
  }

  /**
   * A writer to these places.
   *
   * @param printed the direction for standard output, or empty for the symmetrized links
   */
  LinksWriter(
      Optional<Direction> printed,
      boolean linkScores,
      Writer stdout,
      Map<Direction, Destination> directions,
      Optional<Destination> pairScores) {
    this.printed = printed;
    this.linkScores = linkScores;
    this.stdout = stdout;
    this.directions = directions;
    this.pairScores = pairScores;
  }

  /** What must be found for it. */
  FoundLinks.Request request() {
    Set<Direction> needed = EnumSet.noneOf(Direction.class);
    printed.ifPresent(needed::add);
    needed.addAll(directions.keySet());
    return new FoundLinks.Request(needed, printed.isEmpty(), linkScores || pairScores.isPresent());
  }

  /** The links that go to standard output. */
  Links printed(FoundLinks found, int pair) {
    return printed.isPresent() ? found.of(printed.get(), pair) : found.symmetrized(pair);
  }

  /** Writes and flushes. The files come first, so a program that has read its answer finds them. */
  void write(FoundLinks found) throws IOException {
    writeFiles(found);
    print(found);
  }

  void writeFiles(FoundLinks found) throws IOException {
    for (var file : directions.entrySet()) {
      file.getValue().write(out -> write(found, Optional.of(file.getKey()), out));
    }
    if (pairScores.isPresent()) {
      pairScores
          .get()
          .write(
              out -> {
                for (int pair = 0; pair < found.corpus().size(); pair++) {
                  out.append(decimal(found.posteriors(pair).pairScore(), 4)).append('\n');
                }
              });
    }
  }

  void print(FoundLinks found) throws IOException {
    write(found, printed, stdout);
    stdout.flush();
  }

  private void write(FoundLinks found, Optional<Direction> direction, Writer out)
      throws IOException {
    for (int pair = 0; pair < found.corpus().size(); pair++) {
      Links links =
          direction.isPresent() ? found.of(direction.get(), pair) : found.symmetrized(pair);
      out.write(linkScores ? scored(links, found.posteriors(pair), direction) : links.toString());
      out.write('\n');
    }
  }

  private static String scored(Links links, Posteriors posteriors, Optional<Direction> direction) {
    StringBuilder line = new StringBuilder();
    for (int link = 0; link < links.size(); link++) {
      int source = links.source(link);
      int target = links.target(link);
      double posterior =
          direction.isEmpty()
              ? posteriors.mean(source, target)
              : direction.get() == Direction.FORWARD
                  ? posteriors.forward(source, target)
                  : posteriors.reverse(source, target);
      line.append(link == 0 ? "" : " ").append(source).append('-').append(target);
      line.append(':').append(decimal(posterior, 2));
    }
    return line.toString();
  }

  private static String decimal(double value, int places) {
    long scaled = Math.round(value * LongMath.pow(10, places));
    return BigDecimal.valueOf(scaled, places).toPlainString();
  }
}
