package org.phraselab.plugins.aligners.internal;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import org.pf4j.Extension;
import org.phraselab.api.ExtensionType;
import org.phraselab.api.Setting;
import org.phraselab.api.align.Aligner;
import org.phraselab.api.align.LinkSink;
import org.phraselab.api.align.LinksReader;
import org.phraselab.api.corpus.Links;
import org.phraselab.api.corpus.ParallelCorpus;
import org.phraselab.api.text.Lines;
import org.phraselab.api.text.TextFiles;

/** Links that another tool made, checked against the corpus as they are read. */
@Extension
@ExtensionType(name = "file", summary = "Reads links that another tool made.")
public final class FileAligner implements Aligner {
  private final Settings settings;
  private final TextFiles files;

  /** The settings of {@code file}. */
  public record Settings(
      @Setting(doc = "The links, source-target, one line for each training pair.") Path path,
      @Setting(
              doc =
                  "The reverse links, also source-target, if the first file holds the forward ones.")
          Optional<Path> reverse) {}

  /** Made by the framework. */
  public FileAligner(Settings settings, TextFiles files) {
    this.settings = settings;
    this.files = files;
  }

  @Override
  public void align(ParallelCorpus corpus, LinkSink out) throws IOException {
    try (Lines forwardLines = files.open(settings.path());
        Lines reverseLines =
            settings.reverse().isPresent() ? files.open(settings.reverse().get()) : null) {
      LinksReader forward = new LinksReader(forwardLines);
      LinksReader reverse = reverseLines == null ? null : new LinksReader(reverseLines);
      for (int pair = 0; pair < corpus.size(); pair++) {
        Links links = forward.next(corpus);
        out.add(links, reverse == null ? links : reverse.next(corpus));
      }
      forward.expectEnd(corpus);
      if (reverse != null) {
        reverse.expectEnd(corpus);
      }
    }
  }
}
