package org.phraselab.runtime.internal.formats.corpus;

import java.io.Closeable;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.phraselab.api.corpus.Sentence;
import org.phraselab.api.text.CorpusReader;
import org.phraselab.api.text.Lines;
import org.phraselab.runtime.internal.engine.text.InputFile;
import org.phraselab.runtime.internal.engine.text.TextReader;

/** Reads the raw sentence pairs of a corpus block with their layers and labels, in any form. */
public final class ParallelReader {
  private static final TypedLine NO_TARGET = TypedLine.of("");

  private final TextReader reader;
  private final CorpusReader format;

  /** Takes the pairs, in order. */
  @FunctionalInterface
  public interface Sink {
    /** The target is empty if the block has none. */
    void accept(TypedLine source, TypedLine target) throws IOException;
  }

  public ParallelReader(TextReader reader, CorpusReader format) {
    this.reader = reader;
    this.format = format;
  }

  /** Lists of files are joined. In lists of one length, each file must match its partner. */
  public void read(CorpusFiles files, Sink pairs) throws IOException {
    int parts = files.files(Side.SOURCE).size();
    try (Annotator annotator = new Annotator(reader, files.annotations(), parts)) {
      Reading reading = new Reading(annotator, pairs);
      for (int part = 0; part < files.pairs().size(); part++) {
        reading.bothLanguages(files.pairs().get(part), part);
      }
      if (files.source().size() == files.target().size()) {
        for (int part = 0; part < files.source().size(); part++) {
          reading.inStep(
              files.source().subList(part, part + 1), files.target().subList(part, part + 1), part);
        }
      } else {
        reading.inStep(files.source(), files.target(), 0);
      }
      annotator.finish();
    }
  }

  /** Like {@link #read}, but the targets of a single source file are so many references. */
  public HeldOutText readHeldOut(CorpusFiles files) throws IOException {
    boolean severalReferences = files.source().size() == 1 && files.target().size() > 1;
    List<Sentence> sources = new ArrayList<>();
    List<String> targets = new ArrayList<>();
    read(
        severalReferences ? files.withTarget(files.target().get(0), files.annotations()) : files,
        (source, target) -> {
          sources.add(source.sentence(sources.size()));
          targets.add(target.text());
        });
    List<List<String>> references = new ArrayList<>();
    if (!files.files(Side.TARGET).isEmpty()) {
      references.add(List.copyOf(targets));
    }
    for (int version = 1; severalReferences && version < files.target().size(); version++) {
      targets.clear();
      read(
          files.withTarget(files.target().get(version), AnnotationFiles.none()),
          (source, target) -> targets.add(target.text()));
      references.add(List.copyOf(targets));
    }
    if (sources.stream().allMatch(source -> source.text().isBlank())) {
      throw CorpusChecks.empty(files.describe(Side.SOURCE));
    }
    return new HeldOutText(List.copyOf(sources), List.copyOf(references));
  }

  /** One pass over a block. */
  private final class Reading {
    private final Annotator annotator;
    private final Sink pairs;

    Reading(Annotator annotator, Sink pairs) {
      this.annotator = annotator;
      this.pairs = pairs;
    }

    void bothLanguages(InputFile file, int part) throws IOException {
      try (Lines lines = reader.open(file)) {
        Supplier<String> place = () -> lines.name() + ", line " + lines.number();
        format.read(
            lines,
            (source, target) ->
                give(TypedLine.of(source), TypedLine.of(target), part, place, place));
      }
    }

    void inStep(List<InputFile> sourceFiles, List<InputFile> targetFiles, int firstPart)
        throws IOException {
      try (JoinedFiles sources = new JoinedFiles(sourceFiles);
          JoinedFiles targets = new JoinedFiles(targetFiles)) {
        for (TypedLine source = sources.next(); source != null; source = sources.next()) {
          TypedLine target = targetFiles.isEmpty() ? NO_TARGET : targets.next();
          if (target == null) {
            break;
          }
          give(source, target, firstPart + sources.file, sources::place, targets::place);
        }
        if (!targetFiles.isEmpty()) {
          long sourceCount = sources.countAll();
          long targetCount = targets.countAll();
          CorpusChecks.requireSameLength(sources.name(), sourceCount, targets.name(), targetCount);
        }
      }
    }

    private void give(
        TypedLine source,
        TypedLine target,
        int part,
        Supplier<String> sourcePlace,
        Supplier<String> targetPlace)
        throws IOException {
      annotator.advance(part, sourcePlace);
      pairs.accept(
          annotator.annotate(source, Side.SOURCE, part, sourcePlace),
          annotator.annotate(target, Side.TARGET, part, targetPlace));
    }
  }

  private final class JoinedFiles implements Closeable {
    private final List<InputFile> files;
    private @Nullable TypedLines current;
    private int file = -1;
    private long count;

    JoinedFiles(List<InputFile> files) {
      this.files = files;
    }

    @Nullable TypedLine next() throws IOException {
      TypedLine line = current == null ? null : current.next();
      while (line == null && file + 1 < files.size()) {
        close();
        current = new TypedLines(reader.open(files.get(++file)));
        line = current.next();
      }
      count += line == null ? 0 : 1;
      return line;
    }

    String place() {
      return current == null ? name() : current.place();
    }

    String name() {
      boolean conllu = current != null && current.isConllu();
      return InputFile.names(files) + (conllu ? " (a sentence of CoNLL-U counts as a line)" : "");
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
      if (current != null) {
        current.close();
      }
    }
  }
}
