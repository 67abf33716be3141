package org.phraselab.runtime.internal.formats.links;

import java.io.IOException;
import java.nio.file.Path;
import org.phraselab.api.InputException;
import org.phraselab.api.align.LinksReader;
import org.phraselab.api.corpus.Alignment;
import org.phraselab.api.corpus.Links;
import org.phraselab.api.corpus.ParallelCorpus;
import org.phraselab.api.text.Lines;

/** Converts between alignments and text. It writes one line of {@code i-j} links for each pair. */
public final class LinksText {
  private LinksText() {}

  /** The links of both directions, source-target. */
  public record Directions(Alignment forward, Alignment reverse) {}

  /**
   * Reads the links of two directions into files in a folder. GIZA++ writes its reverse run
   * target-source, so such a file is turned round unless it agrees better with the forward links as
   * it is.
   */
  public static Directions read(Lines forwardLines, Lines reverseLines, Path folder)
      throws IOException {
    Alignment forward = read(new LinksReader(forwardLines), folder.resolve("forward"));
    LinksReader reader = new LinksReader(reverseLines);
    Alignment reverse = read(reader, folder.resolve("reverse"));
    if (forward.size() != reverse.size()) {
      throw new InputException(
          (forwardLines.name() + " has " + forward.size() + " lines, but " + reverseLines.name())
              + (" has " + reverse.size() + ". Both need the links of each sentence pair."));
    }
    if (!reader.mayBeSwapped()) {
      return new Directions(forward, reverse);
    }
    Path turnedFile = folder.resolve("turned");
    try (Alignment.Writer out = Alignment.create(turnedFile)) {
      for (int pair = 0; pair < reverse.size(); pair++) {
        out.add(reverse.links(pair).transposed());
      }
      out.finish();
    }
    Alignment turned = Alignment.open(turnedFile);
    return new Directions(
        forward, shared(forward, reverse) > shared(forward, turned) ? reverse : turned);
  }

  private static long shared(Alignment first, Alignment second) {
    long shared = 0;
    for (int pair = 0; pair < first.size(); pair++) {
      shared += GoldLinks.shared(first.links(pair), second.links(pair), 0);
    }
    return shared;
  }

  private static Alignment read(LinksReader reader, Path file) throws IOException {
    try (Alignment.Writer out = Alignment.create(file)) {
      for (Links links = reader.next(); links != null; links = reader.next()) {
        out.add(links);
      }
      out.finish();
    }
    return Alignment.open(file);
  }

  /** Reads the links of a corpus, checked against its pairs, into a new file, and opens that. */
  public static Alignment read(Lines lines, ParallelCorpus corpus, Path file) throws IOException {
    LinksReader reader = new LinksReader(lines);
    try (Alignment.Writer out = Alignment.create(file)) {
      for (int pair = 0; pair < corpus.size(); pair++) {
        out.add(reader.next(corpus));
      }
      reader.expectEnd(corpus);
      out.finish();
    }
    return Alignment.open(file);
  }

  /** Writes one line for each pair. */
  public static void write(Alignment alignment, Appendable out) throws IOException {
    for (int pair = 0; pair < alignment.size(); pair++) {
      out.append(alignment.links(pair).toString()).append('\n');
    }
  }
}
