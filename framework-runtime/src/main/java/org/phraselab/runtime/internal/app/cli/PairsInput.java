package org.phraselab.runtime.internal.app.cli;

import com.beust.jcommander.Parameter;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.phraselab.api.InputException;
import org.phraselab.api.corpus.ParallelCorpus;
import org.phraselab.api.text.CorpusReader;
import org.phraselab.runtime.internal.engine.extensions.Configured;
import org.phraselab.runtime.internal.engine.graph.Input;
import org.phraselab.runtime.internal.engine.text.TextReader;
import org.phraselab.runtime.internal.smt.ready.ReadyText;

/** The flags that name tokenized sentence pairs: two files, or one with both languages. */
final class PairsInput {
  @Parameter(names = "--source", description = "FILE: The source sentences, tokenized.")
  private @Nullable Path source;

  @Parameter(names = "--target", description = "FILE: Their translations, tokenized.")
  private @Nullable Path target;

  @Parameter(
      names = {"--input", "-i"},
      description =
          "FILE: Both languages, as '|||' lines, TSV, CSV, JSON Lines, TMX or zip; - is standard input.")
  private @Nullable Path input;

  /** The files that were named. */
  List<Path> files() {
    return Stream.of(source, target, input).filter(Objects::nonNull).toList();
  }

  /** Whether the pairs come from standard input. */
  boolean isStandardInput() {
    return source == null && target == null && input != null && input.toString().equals("-");
  }

  /** Plans the reading of the pairs. The format is that of {@code --input}. */
  Input<ParallelCorpus> plan(CommandGraph work, TextReader reader, Configured<CorpusReader> format)
      throws IOException {
    if (input == null && source != null && target != null) {
      return ReadyText.twoFiles(work.graph(), reader, work.file(source), work.file(target));
    }
    if (input == null || source != null || target != null) {
      throw new InputException("Give either --source and --target, or --input.");
    }
    return ReadyText.oneFile(work.graph(), reader, work.lines(reader, input), format);
  }
}
