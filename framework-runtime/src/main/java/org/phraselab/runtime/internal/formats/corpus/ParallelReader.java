package org.phraselab.runtime.internal.formats.corpus;

import com.google.common.collect.Lists;
import com.google.errorprone.annotations.CanIgnoreReturnValue;
import java.io.Closeable;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.phraselab.api.InputException;
import org.phraselab.api.corpus.Sentence;
import org.phraselab.api.text.CorpusReader;
import org.phraselab.api.text.Lines;
import org.phraselab.runtime.internal.engine.text.InputFile;
import org.phraselab.runtime.internal.engine.text.TextReader;
import org.phraselab.runtime.internal.formats.corpus.Segments.Role;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Reads the raw sentence pairs of a corpus block with their layers and labels, in any form. */
public final class ParallelReader {
  private static final TypedLine NO_TARGET = TypedLine.of("");

  private static final Logger LOG = LoggerFactory.getLogger(ParallelReader.class);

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
    read(files, 0, pairs);
  }

  /** Reads this one of the references that a marked-up file holds, and says how many it holds. */
  @CanIgnoreReturnValue
  private int read(CorpusFiles files, int version, Sink pairs) throws IOException {
    int parts = files.files(Side.SOURCE).size();
    try (Annotator annotator = new Annotator(reader, files.annotations(), parts)) {
      Reading reading = new Reading(annotator, version, pairs);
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
      return reading.versions;
    }
  }

  /**
   * Like {@link #read}, but the targets of a single source file are so many references, and so are
   * the translators' texts in a marked-up file.
   */
  public HeldOutText readHeldOut(CorpusFiles files) throws IOException {
    List<CorpusFiles> sets = new ArrayList<>();
    if (files.source().size() == 1 && files.target().size() > 1) {
      files
          .target()
          .forEach(
              target ->
                  sets.add(
                      files.withTarget(
                          target, sets.isEmpty() ? files.annotations() : AnnotationFiles.none())));
    } else {
      sets.add(files);
    }
    List<Sentence> sources = new ArrayList<>();
    List<List<String>> references = new ArrayList<>();
    for (CorpusFiles set : sets) {
      for (int version = 0, versions = 1; version < versions; version++) {
        List<String> targets = new ArrayList<>();
        versions =
            read(
                set,
                version,
                (source, target) -> {
                  if (references.isEmpty()) {
                    sources.add(source.sentence(sources.size()));
                  }
                  targets.add(target.text());
                });
        if (TabbedReferences.hasSeveral(targets)
            && TabbedReferences.columns(Lists.transform(sources, Sentence::text)) == 1) {
          throw new InputException(
              TabbedReferences.doubt(set.describe(Side.TARGET), targets)
                  + " Give each reference a file of its own, as in target = [first, second].");
        }
        references.add(List.copyOf(targets));
      }
    }
    if (files.files(Side.TARGET).isEmpty()) {
      references.clear();
    }
    if (sources.stream().allMatch(source -> source.text().isBlank())) {
      throw CorpusChecks.empty(files.describe(Side.SOURCE));
    }
    int size = references.stream().mapToInt(List::size).min().orElse(sources.size());
    return new HeldOutText(
        List.copyOf(sources.subList(0, size)),
        references.stream().map(lines -> lines.subList(0, size)).toList());
  }

  /** The file as a test set in WMT's SGML or XML, if it is one. */
  private Optional<WmtFile> markedUp(InputFile file) throws IOException {
    try (Lines lines = reader.open(file)) {
      if (!WmtFile.isOne(lines)) {
        return Optional.empty();
      }
    } catch (InputException e) {
      // It may be an archive, for instance. Whoever reads it next knows better.
      return Optional.empty();
    }
    try (Lines lines = reader.open(file)) {
      return Optional.of(new WmtFile(lines.name(), Segments.all(lines)));
    }
  }

  /** One pass over a block. */
  private final class Reading {
    private final Annotator annotator;
    private final int version;
    private final Sink pairs;
    private int versions = 1;

    Reading(Annotator annotator, int version, Sink pairs) {
      this.version = version;
      this.annotator = annotator;
      this.pairs = pairs;
    }

    void bothLanguages(InputFile file, int part) throws IOException {
      Optional<WmtFile> marked = markedUp(file);
      if (marked.isPresent() && !marked.get().hasBothLanguages()) {
        throw new InputException(
            file.name() + " holds one language only. Give the set both a source and a target.");
      }
      if (marked.isPresent()) {
        inStep(List.of(file), List.of(file), part);
        return;
      }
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
      try (JoinedFiles sources =
              new JoinedFiles(sourceFiles, 0, file -> file.segments(Role.SOURCE));
          JoinedFiles targets =
              new JoinedFiles(targetFiles, version, file -> references(file, sources))) {
        long given = 0;
        for (TypedLine source = sources.next(); source != null; source = sources.next()) {
          TypedLine target = targetFiles.isEmpty() ? NO_TARGET : targets.next();
          if (target == null) {
            break;
          }
          String document = targets.marked == null ? null : target.labels().get(Sentence.DOCUMENT);
          give(
              document == null || source.labels().containsKey(Sentence.DOCUMENT)
                  ? source
                  : source.withLabel(Sentence.DOCUMENT, document),
              target,
              firstPart + sources.file,
              sources::place,
              targets::place);
          given++;
        }
        if (!targetFiles.isEmpty()) {
          requireEnd(sources, targets, given);
        }
      }
    }

    private Segments references(WmtFile file, JoinedFiles sources) {
      Segments references = file.segments(Role.REFERENCE);
      versions = Math.max(versions, references.versions().size());
      return sources.marked == null ? references : references.inOrderOf(sources.marked);
    }

    private void requireEnd(JoinedFiles sources, JoinedFiles targets, long given)
        throws IOException {
      long sourceCount = sources.countAll();
      long targetCount = targets.countAll();
      JoinedFiles longer = sourceCount > targetCount ? sources : targets;
      if (longer.count > given && longer.lastFilled <= given && given > 0) {
        LOG.warn("{}", CorpusChecks.blankEnd(longer.name(), longer.count - given));
      } else {
        CorpusChecks.requireSameLength(sources.name(), sourceCount, targets.name(), targetCount);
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
    private final int version;
    private final Function<WmtFile, Segments> side;
    // One of the two reads the current file.
    private @Nullable TypedLines current;
    private @Nullable Segments marked;
    private int segment;
    private int file = -1;
    private long count;
    private long lastFilled;

    JoinedFiles(List<InputFile> files, int version, Function<WmtFile, Segments> side) {
      this.files = files;
      this.version = version;
      this.side = side;
    }

    @Nullable TypedLine next() throws IOException {
      TypedLine line = nextOfFile();
      while (line == null && file + 1 < files.size()) {
        close();
        marked = markedUp(files.get(++file)).map(side).orElse(null);
        segment = 0;
        current = marked == null ? new TypedLines(reader.open(files.get(file))) : null;
        line = nextOfFile();
      }
      count += line == null ? 0 : 1;
      lastFilled = line == null || line.text().isBlank() ? lastFilled : count;
      return line;
    }

    /** Where joined files have different numbers of references, the last one is repeated. */
    private @Nullable TypedLine nextOfFile() throws IOException {
      if (marked != null && segment < marked.size()) {
        return marked.line(Math.min(version, marked.versions().size() - 1), segment++);
      }
      return current == null ? null : current.next();
    }

    String place() {
      if (marked != null) {
        return marked.name() + ", segment " + segment;
      }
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
