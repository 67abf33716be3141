package org.phraselab.runtime.internal.smt.text;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import org.phraselab.api.Workers;
import org.phraselab.api.corpus.Corpus;
import org.phraselab.api.corpus.ParallelCorpus;
import org.phraselab.api.text.CorpusReader;
import org.phraselab.api.text.Lines;
import org.phraselab.runtime.internal.engine.text.DecodedLines;
import org.phraselab.runtime.internal.engine.text.TextReader;
import org.phraselab.runtime.internal.formats.corpus.CorpusChecks;
import org.phraselab.runtime.internal.formats.corpus.Side;

/** Reads text that is tokenized already into corpus files. */
public final class TokenizedText {
  private final TextReader reader;
  private final Workers workers;

  /** Reads through the given reader. */
  public TokenizedText(TextReader reader, Workers workers) {
    this.reader = reader;
    this.workers = workers;
  }

  /** Reads one language's text, which must hold a word, into {@code corpusFile}. */
  public Corpus read(Path text, Path corpusFile) throws IOException {
    try (Lines lines = reader.open(text);
        CorpusEncoder encoder = new CorpusEncoder(corpusFile)) {
      if (lines instanceof DecodedLines bytes) {
        while (bytes.advance()) {
          encoder.add(bytes.bytes(), bytes.start(), bytes.end());
        }
      } else {
        for (String line = lines.next(); line != null; line = lines.next()) {
          encoder.add(line);
        }
      }
      return CorpusChecks.requireWords(encoder.finish(), lines.name());
    }
  }

  /** Reads two files of as many lines into a folder. */
  public ParallelCorpus read(Path source, Path target, Path folder) throws IOException {
    try {
      workers.run(
          2,
          (side, worker) ->
              read(
                  side == 0 ? source : target,
                  (side == 0 ? Side.SOURCE : Side.TARGET).corpusFile(folder)));
    } catch (UncheckedIOException e) {
      throw e.getCause();
    }
    Corpus sources = Corpus.open(Side.SOURCE.corpusFile(folder));
    Corpus targets = Corpus.open(Side.TARGET.corpusFile(folder));
    CorpusChecks.requireSameLength(
        source.toString(), sources.size(), target.toString(), targets.size());
    return new ParallelCorpus(sources, targets);
  }

  /** Reads one file that holds both languages into a folder. */
  public ParallelCorpus read(Path pairs, CorpusReader format, Path folder) throws IOException {
    try (Lines lines = reader.open(pairs)) {
      return read(lines, format, folder);
    }
  }

  /** Reads an open text that holds both languages into a folder. */
  public ParallelCorpus read(Lines lines, CorpusReader format, Path folder) throws IOException {
    try (CorpusEncoder sources = new CorpusEncoder(Side.SOURCE.corpusFile(folder));
        CorpusEncoder targets = new CorpusEncoder(Side.TARGET.corpusFile(folder))) {
      format.read(
          lines,
          (source, target) -> {
            sources.add(source);
            targets.add(target);
          });
      return new ParallelCorpus(
          CorpusChecks.requireWords(sources.finish(), "The source side of " + lines.name()),
          CorpusChecks.requireWords(targets.finish(), "The target side of " + lines.name()));
    }
  }
}
