package org.phraselab.runtime.internal.formats.corpus;

import java.util.List;
import java.util.stream.Stream;
import org.phraselab.runtime.internal.engine.text.InputFile;

/** A {@link CorpusBlock} whose files can be read, as often as needed. */
public record CorpusFiles(
    List<InputFile> source,
    List<InputFile> target,
    List<InputFile> pairs,
    AnnotationFiles<InputFile> annotations,
    Subset subset) {

  /** All pairs of these files. */
  public CorpusFiles(
      List<InputFile> source,
      List<InputFile> target,
      List<InputFile> pairs,
      AnnotationFiles<InputFile> annotations) {
    this(source, target, pairs, annotations, Subset.ALL);
  }

  /** All the files of the text itself. */
  public List<InputFile> files() {
    return Stream.of(source, target, pairs).flatMap(List::stream).toList();
  }

  /** The files whose content one side is made of. */
  public List<InputFile> files(Side side) {
    if (!pairs.isEmpty()) {
      return pairs;
    }
    return side == Side.SOURCE ? source : target;
  }

  CorpusFiles withTarget(InputFile only, AnnotationFiles<InputFile> others) {
    return new CorpusFiles(source, List.of(only), List.of(), others);
  }

  public String describe(Side side) {
    return (pairs.isEmpty() ? "" : "The " + side.key() + " side of ")
        + InputFile.names(files(side));
  }
}
