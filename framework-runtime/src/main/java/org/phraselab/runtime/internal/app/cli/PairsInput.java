package org.phraselab.runtime.internal.app.cli;

import com.beust.jcommander.Parameter;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.phraselab.api.InputException;
import org.phraselab.api.corpus.ParallelCorpus;
import org.phraselab.api.text.CorpusReader;
import org.phraselab.api.text.Lines;
import org.phraselab.runtime.internal.engine.text.TextReader;
import org.phraselab.runtime.internal.smt.text.TokenizedText;

/** The flags that name tokenized sentence pairs: two files, or one with both languages. */
final class PairsInput {
  @Parameter(names = "--source", description = "FILE: The source sentences, tokenized.")
  private @Nullable Path source;

  @Parameter(names = "--target", description = "FILE: Their translations, tokenized.")
  private @Nullable Path target;

  @Parameter(
      names = {"--input", "-i"},
      description =
          "FILE: Both languages, as 'source ||| target' lines, TSV or TMX; - is standard input.")
  private @Nullable Path input;

  /** The files that were named. */
  List<Path> files() {
    return Stream.of(source, target, input).filter(Objects::nonNull).toList();
  }

  /** Reads the pairs into a scratch folder. The format is that of {@code --input}. */
  ParallelCorpus read(TextReader reader, Supplier<CorpusReader> format, Context context)
      throws IOException {
    TokenizedText text = new TokenizedText(reader, context.services().workers());
    Path folder = context.services().scratch().newFolder();
    if (input == null && source != null && target != null) {
      return text.read(source, target, folder);
    }
    if (input == null || source != null || target != null) {
      throw new InputException("Give either --source and --target, or --input.");
    }
    if (!input.toString().equals("-")) {
      return text.read(input, format.get(), folder);
    }
    try (Lines lines = reader.open(context.stdin(), "standard input")) {
      return text.read(lines, format.get(), folder);
    }
  }
}
