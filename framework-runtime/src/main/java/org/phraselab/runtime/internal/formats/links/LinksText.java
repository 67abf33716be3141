package org.phraselab.runtime.internal.formats.links;

import java.io.IOException;
import java.nio.file.Path;
import org.phraselab.api.align.LinksReader;
import org.phraselab.api.corpus.Alignment;
import org.phraselab.api.corpus.Links;
import org.phraselab.api.corpus.ParallelCorpus;
import org.phraselab.api.text.Lines;

/** Converts between alignments and text with one line of {@code i-j} links for each pair. */
public final class LinksText {
  private LinksText() {}

  /** Reads all lines into a new alignment file, and opens that. */
  public static Alignment read(Lines lines, Path file) throws IOException {
    LinksReader reader = new LinksReader(lines);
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
