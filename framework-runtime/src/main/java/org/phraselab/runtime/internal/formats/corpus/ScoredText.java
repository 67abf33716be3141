package org.phraselab.runtime.internal.formats.corpus;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.phraselab.api.InputException;
import org.phraselab.api.text.Lines;
import org.phraselab.runtime.internal.engine.text.TextReader;
import org.phraselab.runtime.internal.formats.corpus.Segments.Role;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * A system's translations with their references, as a command reads them from the user's files.
 *
 * @param references one list for each reference translation, each as long as the translations
 */
public record ScoredText(List<String> translations, List<List<String>> references) {
  private static final Logger LOG = LoggerFactory.getLogger(ScoredText.class);
  private static final int MOST_PER_LINE = 1000;

  /**
   * Reads and matches them. Any file may be in WMT's SGML or XML.
   *
   * @param perLine the value of {@code --references-per-line}, if it was given
   */
  public static ScoredText read(
      TextReader reader, Lines output, List<Path> referenceFiles, Optional<Integer> perLine)
      throws IOException {
    if (perLine.filter(count -> count < 1 || count > MOST_PER_LINE).isPresent()) {
      throw new InputException("--references-per-line must be from 1 to " + MOST_PER_LINE + ".");
    }
    List<Segments> files = new ArrayList<>();
    for (Path file : referenceFiles) {
      try (Lines lines = reader.open(file)) {
        Segments read = Segments.read(lines, Role.REFERENCE);
        if (read.size() == 0) {
          throw new InputException(file + " is empty. Give a reference for each translation.");
        }
        files.add(files.isEmpty() ? read : read.inOrderOf(files.get(0)));
      }
    }
    Segments all = Segments.read(output, Role.OUTPUT).inOrderOf(files.get(0));
    int size = Math.min(all.size(), files.stream().mapToInt(Segments::size).min().orElseThrow());
    Segments translations = all.withoutBlankEnd(size);
    List<List<String>> references = new ArrayList<>();
    for (Segments file : files) {
      Segments fitted = file.withoutBlankEnd(translations.size());
      if (fitted.size() != translations.size()) {
        throw new InputException(
            ("The line counts differ: "
                    + all.name()
                    + " has "
                    + all.size()
                    + ", but "
                    + file.name())
                + (" has "
                    + file.size()
                    + ". Give one translation for each line of the references."));
      }
      noticeBlankEnd(file, fitted);
      if (perLine.isEmpty()) {
        refuseColumns(fitted, translations);
      }
      references.addAll(TabbedReferences.split(fitted, perLine.orElse(1)).versions());
    }
    noticeBlankEnd(all, translations);
    return new ScoredText(translations.lines(), List.copyOf(references));
  }

  /** Each translation's references. */
  public List<List<String>> referencesBySentence() {
    return IntStream.range(0, translations.size())
        .mapToObj(sentence -> references.stream().map(file -> file.get(sentence)).toList())
        .toList();
  }

  /** The lines of all references. */
  public List<String> referenceLines() {
    return references.stream().flatMap(List::stream).toList();
  }

  private static void noticeBlankEnd(Segments read, Segments fitted) {
    if (fitted.size() < read.size()) {
      LOG.warn("{}", CorpusChecks.blankEnd(read.name(), read.size() - fitted.size()));
    }
  }

  private static void refuseColumns(Segments file, Segments translations) {
    int columns = TabbedReferences.columns(file.lines());
    if (columns > 1 && columns != TabbedReferences.columns(translations.lines())) {
      throw new InputException(
          TabbedReferences.doubt(file.name(), file.lines())
              + (" Add --references-per-line " + columns + " if each column is a reference, or")
              + " --references-per-line 1 if the tabs are only spaces.");
    }
  }
}
