package org.phraselab.runtime.internal.app.cli;

import static java.util.Objects.requireNonNull;

import com.beust.jcommander.Parameter;
import com.google.common.io.Closer;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.phraselab.api.InputException;
import org.phraselab.api.align.Direction;
import org.phraselab.api.corpus.Links;
import org.phraselab.api.corpus.ParallelCorpus;
import org.phraselab.runtime.internal.engine.files.UserPaths;
import org.phraselab.runtime.internal.formats.links.LinkedWords;
import org.phraselab.runtime.internal.lab.inspect.LinkGrids;
import org.phraselab.runtime.internal.smt.align.FoundLinks;

/** The flags that say what {@code align} writes, and where. */
final class LinksOutput {
  @Parameter(
      names = "--direction",
      description = "NAME: Prints the forward or the reverse links, unsymmetrized.")
  private @Nullable String direction;

  @Parameter(names = "--forward-output", description = "FILE: Also writes the forward links here.")
  private @Nullable Path forwardFile;

  @Parameter(names = "--reverse-output", description = "FILE: Also writes the reverse links here.")
  private @Nullable Path reverseFile;

  @Parameter(
      names = "--link-scores",
      description = "Writes each link with its posterior probability, as in 0-0:0.97.")
  private boolean linkScores;

  @Parameter(
      names = "--pair-scores",
      description =
          "FILE: Writes a score for each pair, from 0 to 1; a better translation has a higher one.")
  private @Nullable Path pairScores;

  @Parameter(
      names = "--lexicon",
      description =
          "FILE: Writes a dictionary of the linked words: source, target, probability and count.")
  private @Nullable Path lexicon;

  @Parameter(
      names = "--html",
      description = "FILE: Draws the first pairs' links as grids, with gold links and posteriors.")
  private @Nullable Path html;

  @Parameter(names = "--html-pairs", description = "N: How many pairs --html draws. Default: 100.")
  private int htmlPairs = 100;

  private final Map<Path, OutputFile> drafts = new LinkedHashMap<>();
  private final Map<Path, Writer> writers = new HashMap<>();

  /** The direction to print, or empty for the symmetrized links. */
  Optional<Direction> printed() {
    if (direction == null) {
      return Optional.empty();
    }
    return switch (direction.toLowerCase(Locale.ROOT)) {
      case "forward" -> Optional.of(Direction.FORWARD);
      case "reverse" -> Optional.of(Direction.REVERSE);
      default ->
          throw new InputException(
              "--direction must be forward or reverse, not '" + direction + "'.");
    };
  }

  /** Whether something is written that only the whole input gives. */
  boolean needsWholeInput() {
    return lexicon != null || html != null;
  }

  /** What must be found for the writer and for the page. */
  FoundLinks.Request request(LinksWriter writer) {
    FoundLinks.Request lines = writer.request();
    return new FoundLinks.Request(
        lines.directions(), lines.symmetrized(), lines.posteriors() || html != null);
  }

  /** Starts the files, so that one that cannot be written is refused before the training. */
  LinksWriter open(List<Path> inputs, Writer stdout, Closer closer) throws IOException {
    Optional<Direction> printed = printed();
    HtmlFile.check("--html", html);
    if (htmlPairs < 1) {
      throw new InputException("--html-pairs must be at least 1, not " + htmlPairs + ".");
    }
    Set<Path> taken = new HashSet<>();
    for (Path file :
        Stream.of(forwardFile, reverseFile, pairScores, lexicon, html)
            .filter(Objects::nonNull)
            .toList()) {
      if (!taken.add(UserPaths.absolute(file))) {
        throw new InputException(file + " is named twice. Each output needs a file of its own.");
      }
      drafts.put(file, closer.register(OutputFile.of(file, inputs)));
    }
    Map<Direction, LinksWriter.Destination> directions = new EnumMap<>(Direction.class);
    destination(forwardFile, closer).ifPresent(out -> directions.put(Direction.FORWARD, out));
    destination(reverseFile, closer).ifPresent(out -> directions.put(Direction.REVERSE, out));
    return new LinksWriter(
        printed, linkScores, stdout, directions, destination(pairScores, closer));
  }

  /** Writes the dictionary, if one is asked for. */
  void writeLexicon(ParallelCorpus corpus, IntFunction<Links> links) throws IOException {
    if (lexicon != null) {
      requireNonNull(drafts.get(lexicon))
          .fill(
              draft -> {
                try (Writer out = Files.newBufferedWriter(draft)) {
                  LinkedWords.write(corpus, links, out);
                }
              });
    }
  }

  /** Writes the page, if one is asked for. */
  void writePage(LinkGrids grids) throws IOException {
    if (html != null) {
      String page = grids.html(htmlPairs);
      requireNonNull(drafts.get(html)).fill(draft -> Files.writeString(draft, page));
    }
  }

  /** Ends the files, and puts them in place. */
  void publish() throws IOException {
    for (Writer writer : writers.values()) {
      writer.close();
    }
    for (OutputFile file : drafts.values()) {
      file.publish();
    }
  }

  /** A file is opened at its first use, since opening a named pipe waits for its reader. */
  private Optional<LinksWriter.Destination> destination(@Nullable Path file, Closer closer) {
    if (file == null) {
      return Optional.empty();
    }
    return Optional.of(
        content ->
            requireNonNull(drafts.get(file))
                .fill(
                    draft -> {
                      Writer out = writers.get(file);
                      if (out == null) {
                        out = closer.register(Files.newBufferedWriter(draft));
                        writers.put(file, out);
                      }
                      content.accept(out);
                      out.flush();
                    }));
  }
}
