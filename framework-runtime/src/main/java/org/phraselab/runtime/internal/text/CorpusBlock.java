package org.phraselab.runtime.internal.text;

import com.typesafe.config.ConfigValue;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.phraselab.runtime.internal.extensions.Place;

/**
 * One parallel text of a config, such as {@code corpus.train}: either {@code source} and {@code
 * target} files, or {@code pairs} files that hold both languages.
 */
public record CorpusBlock(List<FileSpec> source, List<FileSpec> target, List<FileSpec> pairs) {
  /**
   * Checks and reads a block. No file is touched.
   *
   * @param key the block's full key, for messages
   * @param paths makes a path of a string value, relative to the file that holds the value
   */
  public static CorpusBlock parse(
      String key, ConfigValue block, Function<ConfigValue, Path> paths) {
    return new CorpusBlockParser(paths).block(new Place(block, key));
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
