package org.phraselab.api.align;

import java.io.IOException;
import org.jspecify.annotations.Nullable;
import org.phraselab.api.InputException;
import org.phraselab.api.corpus.Links;
import org.phraselab.api.corpus.ParallelCorpus;
import org.phraselab.api.text.Lines;

/** Reads a text of {@code i-j} links, one line a pair, with errors that name file and line. */
public final class LinksReader {
  private final Lines lines;

  /** A reader of an open text, which the caller closes. */
  public LinksReader(Lines lines) {
    this.lines = lines;
  }

  /** The next line's links, or null after the last line. */
  public @Nullable Links next() throws IOException {
    String line = lines.next();
    try {
      return line == null ? null : Links.parse(line);
    } catch (InputException e) {
      throw lines.error(String.valueOf(e.getMessage()));
    }
  }

  /**
   * The next line's links, checked against the pair of the corpus that the line belongs to. A pair
   * that is left out of training gets none.
   *
   * @throws InputException if the text has ended, or a link lies outside the pair
   */
  public Links next(ParallelCorpus corpus) throws IOException {
    Links links = next();
    if (links == null) {
      throw wrongLength(corpus);
    }
    int pair = (int) lines.number() - 1;
    int sourceLength = corpus.source().length(pair);
    int targetLength = corpus.target().length(pair);
    if (sourceLength == 0 && targetLength == 0) {
      return Links.NONE;
    }
    for (int link = 0; link < links.size(); link++) {
      if (links.source(link) >= sourceLength || links.target(link) >= targetLength) {
        throw lines.error(
            ("the link "
                    + links.source(link)
                    + "-"
                    + links.target(link)
                    + " lies outside a pair of ")
                + (sourceLength + " source and " + targetLength + " target words. Links are")
                + " source-target, from 0, and count the same tokens as the corpus.");
      }
    }
    return links;
  }

  /** Checks that no line follows that of the corpus' last pair. */
  public void expectEnd(ParallelCorpus corpus) throws IOException {
    boolean more = false;
    while (lines.next() != null) {
      more = true;
    }
    if (more) {
      throw wrongLength(corpus);
    }
  }

  private InputException wrongLength(ParallelCorpus corpus) {
    return new InputException(
        (lines.name() + " has " + lines.number() + (lines.number() == 1 ? " line" : " lines"))
            + " of links, but the corpus has "
            + (corpus.size() + " sentence pairs. Give one line for each pair."));
  }
}
