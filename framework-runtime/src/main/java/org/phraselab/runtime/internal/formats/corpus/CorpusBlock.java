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
 * target} files, or {@code pairs} files that hold both languages.
 */
public record CorpusBlock(List<FileSpec> source, List<FileSpec> target, List<FileSpec> pairs) {
  /**
   * Checks and reads a block. No file is touched.
   *
   * @param paths finds the file that a value names
   */
  public static CorpusBlock parse(Place block, Function<Place, Path> paths) {
    return new CorpusBlockParser(paths).block(block);
  }

  /** The same text as readable files, downloaded where necessary. */
  public CorpusFiles fetch(InputStore store) throws IOException {
    return new CorpusFiles(fetch(source, store), fetch(target, store), fetch(pairs, store));
  }

  private static List<InputFile> fetch(List<FileSpec> specs, InputStore store) throws IOException {
    List<InputFile> files = new ArrayList<>();
    for (FileSpec spec : specs) {
      files.add(store.fetch(spec));
    }
    return List.copyOf(files);
  }
}
