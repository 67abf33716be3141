package org.phraselab.runtime.internal.formats.corpus;

import java.io.Closeable;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.phraselab.api.text.CorpusReader;
import org.phraselab.api.text.Lines;
import org.phraselab.runtime.internal.engine.text.InputFile;
import org.phraselab.runtime.internal.engine.text.TextReader;

/** Reads the raw sentence pairs of a corpus block, whatever its form. */
public final class ParallelReader {
  private final TextReader reader;
  private final CorpusReader format;

  public ParallelReader(TextReader reader, CorpusReader format) {
    this.reader = reader;
    this.format = format;
  }

  /** Lists of files are joined. In lists of one length, each file must match its partner. */
  public void read(CorpusFiles files, CorpusReader.Sink pairs) throws IOException {
    for (InputFile file : files.pairs()) {
      try (Lines lines = reader.open(file)) {
        format.read(lines, pairs);
      }
    }
    if (files.source().size() != files.target().size()) {
      readInStep(files.source(), files.target(), pairs);
      return;
    }
    for (int i = 0; i < files.source().size(); i++) {
      readInStep(List.of(files.source().get(i)), List.of(files.target().get(i)), pairs);
    }
  }

  /** Like {@link #read}, but the targets of a single source file are so many references. */
  public HeldOutText readHeldOut(CorpusFiles files) throws IOException {
    List<CorpusFiles> versions =
        files.source().size() == 1
            ? files.target().stream()
                .map(target -> new CorpusFiles(files.source(), List.of(target), List.of()))
                .toList()
            : List.of(files);
    List<String> sources = new ArrayList<>();
    List<List<String>> references = new ArrayList<>();
    for (CorpusFiles version : versions) {
      List<String> targets = new ArrayList<>();
      sources.clear();
      read(
          version,
          (source, target) -> {
            sources.add(source);
            targets.add(target);
          });
      references.add(List.copyOf(targets));
    }
    if (sources.stream().allMatch(String::isBlank)) {
      throw CorpusChecks.empty(files.describe(Side.SOURCE));
    }
    return new HeldOutText(List.copyOf(sources), List.copyOf(references));
  }

  private void readInStep(
      List<InputFile> sourceFiles, List<InputFile> targetFiles, CorpusReader.Sink pairs)
      throws IOException {
    try (JoinedFiles sources = new JoinedFiles(sourceFiles);
        JoinedFiles targets = new JoinedFiles(targetFiles)) {
      String source = sources.next();
      String target = targets.next();
      for (; source != null && target != null; source = sources.next(), target = targets.next()) {
        pairs.accept(source, target);
      }
      CorpusChecks.requireSameLength(
          InputFile.names(sourceFiles),
          sources.countAll(),
          InputFile.names(targetFiles),
          targets.countAll());
    }
  }

  private final class JoinedFiles implements Closeable {
    private final Iterator<InputFile> files;
    private Lines current;
    private long count;

    JoinedFiles(List<InputFile> files) throws IOException {
      this.files = files.iterator();
      this.current = reader.open(this.files.next());
    }

    @Nullable String next() throws IOException {
      String line = current.next();
      while (line == null && files.hasNext()) {
        current.close();
        current = reader.open(files.next());
        line = current.next();
      }
      count += line == null ? 0 : 1;
      return line;
    }

    long countAll() throws IOException {
      boolean more = true;
      while (more) {
        more = next() != null;
      }
      return count;
    }

    @Override
    public void close() throws IOException {
      current.close();
    }
  }
}
