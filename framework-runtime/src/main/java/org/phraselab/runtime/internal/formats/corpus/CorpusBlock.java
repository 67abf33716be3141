package org.phraselab.runtime.internal.formats.corpus;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.phraselab.runtime.internal.engine.extensions.Place;
import org.phraselab.runtime.internal.engine.inputs.FileSpec;
import org.phraselab.runtime.internal.engine.inputs.InputStore;
import org.phraselab.runtime.internal.engine.text.InputFile;

/**
 * One parallel text of a config, such as {@code corpus.train}: either {@code source} and {@code
 * target} files, or {@code pairs} files that hold both languages; and the files of its layers and
 * labels.
 */
public record CorpusBlock(
    List<FileSpec> source,
    List<FileSpec> target,
    List<FileSpec> pairs,
    AnnotationFiles<FileSpec> annotations,
    Subset subset) {

  /** All pairs of these files. */
  CorpusBlock(
      List<FileSpec> source,
      List<FileSpec> target,
      List<FileSpec> pairs,
      AnnotationFiles<FileSpec> annotations) {
    this(source, target, pairs, annotations, Subset.ALL);
  }

  /** Some of the pairs of the same files. */
  public CorpusBlock select(Subset some) {
    return new CorpusBlock(source, target, pairs, annotations, some);
  }

  /**
   * Checks and reads a block. No file is touched.
   *
   * @param paths finds the file that a value names
   */
  public static CorpusBlock parse(Place block, Function<Place, Path> paths) {
    return new CorpusBlockParser(paths).block(block, true);
  }

  /** The same for a test set, which may have no target. */
  public static CorpusBlock parseTestSet(Place block, Function<Place, Path> paths) {
    return new CorpusBlockParser(paths).block(block, false);
  }

  /** Whether there is a target side. */
  public boolean hasTarget() {
    return !target.isEmpty() || !pairs.isEmpty();
  }

  /**
   * Whether the target has layers, as far as the config shows: by their key, or as a file that is
   * named *.conllu.
   */
  public boolean hasTargetLayers() {
    return !annotations.targetLayers().isEmpty()
        || target.stream()
            .map(
                file ->
                    file instanceof FileSpec.Local local
                        ? local.path().toString()
                        : file instanceof FileSpec.Remote remote ? remote.url().toString() : "")
            .anyMatch(Conllu::isNameOfOne);
  }

  /** The same text as readable files, downloaded where necessary. */
  public CorpusFiles fetch(InputStore store) throws IOException {
    return new CorpusFiles(
        fetch(source, store),
        fetch(target, store),
        fetch(pairs, store),
        annotations.map(store::fetch),
        subset);
  }

  private static List<InputFile> fetch(List<FileSpec> specs, InputStore store) throws IOException {
    List<InputFile> files = new ArrayList<>();
    for (FileSpec spec : specs) {
      files.add(store.fetch(spec));
    }
    return List.copyOf(files);
  }
}
