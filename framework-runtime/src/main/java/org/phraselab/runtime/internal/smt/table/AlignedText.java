package org.phraselab.runtime.internal.smt.table;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.phraselab.api.InputException;
import org.phraselab.api.corpus.AlignedCorpus;
import org.phraselab.api.corpus.Alignment;
import org.phraselab.api.corpus.Links;
import org.phraselab.api.corpus.ParallelCorpus;
import org.phraselab.api.text.Lines;
import org.phraselab.api.text.PairFilter;
import org.phraselab.runtime.internal.engine.extensions.Services;
import org.phraselab.runtime.internal.engine.text.TextReader;
import org.phraselab.runtime.internal.formats.links.LinksText;
import org.phraselab.runtime.internal.smt.text.FilteredPairs;
import org.phraselab.runtime.internal.smt.text.TokenizedText;

/** Tokenized text in two files, and one or more files of links for it. */
public record AlignedText(Path source, Path target, List<Path> links, TextReader reader) {
  /** The pairs that pass the filter, once with each alignment. */
  List<AlignedCorpus> read(PairFilter filter, Services services) throws IOException {
    ParallelCorpus all =
        new TokenizedText(reader, services.workers())
            .read(source, target, services.scratch().newFolder());
    Path folder = services.scratch().newFolder();
    FilteredPairs.write(all, filter, folder);
    ParallelCorpus kept = FilteredPairs.open(folder);
    if (kept.source().wordCount() == 0) {
      throw new InputException(
          ("No pair of " + source + " and " + target + " is left to extract from.")
              + " Check the files, or loosen text.filter.");
    }
    List<AlignedCorpus> alignments = new ArrayList<>();
    for (Path file : links) {
      Path linksFolder = services.scratch().newFolder();
      try (Lines lines = reader.open(file)) {
        Alignment alignment = LinksText.read(lines, all, linksFolder.resolve("all"));
        alignments.add(narrow(alignment, kept, linksFolder.resolve("kept")));
      }
    }
    return alignments;
  }

  private static AlignedCorpus narrow(Alignment alignment, ParallelCorpus kept, Path file)
      throws IOException {
    try (Alignment.Writer out = Alignment.create(file)) {
      for (int pair = 0; pair < kept.size(); pair++) {
        out.add(kept.source().length(pair) == 0 ? Links.NONE : alignment.links(pair));
      }
      out.finish();
    }
    return new AlignedCorpus(kept.source(), kept.target(), Alignment.open(file));
  }
}
