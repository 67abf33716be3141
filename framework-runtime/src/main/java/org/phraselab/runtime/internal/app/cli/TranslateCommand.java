package org.phraselab.runtime.internal.app.cli;

import com.beust.jcommander.Parameter;
import com.beust.jcommander.Parameters;
import com.beust.jcommander.ParametersDelegate;
import com.google.common.io.Closer;
import com.google.common.primitives.Ints;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.phraselab.api.InputException;
import org.phraselab.api.corpus.Sentence;
import org.phraselab.runtime.internal.engine.extensions.Owner;
import org.phraselab.runtime.internal.engine.text.InputFile;
import org.phraselab.runtime.internal.formats.corpus.AnnotationFiles;
import org.phraselab.runtime.internal.formats.corpus.SentenceReader;
import org.phraselab.runtime.internal.lab.translation.GivenLines;
import org.phraselab.runtime.internal.lab.translation.MosesLines;
import org.phraselab.runtime.internal.lab.translation.Shortfalls;
import org.phraselab.runtime.internal.lab.translation.Translating;
import org.phraselab.runtime.internal.lab.translation.Translating.Result;
import org.phraselab.runtime.internal.lab.translation.TypedOrder;
import org.phraselab.runtime.internal.smt.decode.Decoder;
import org.phraselab.runtime.internal.smt.decode.FinalText;
import org.phraselab.runtime.internal.smt.decode.Translation;
import org.phraselab.runtime.internal.smt.decode.TranslationSystem;
import org.phraselab.runtime.internal.smt.decode.WordPosteriors;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

@Parameters(commandDescription = "Translates standard input to standard output, line by line.")
final class TranslateCommand extends ComputingCommand {
  private static final Logger LOG = LoggerFactory.getLogger(TranslateCommand.class);

  @ParametersDelegate private final SystemOptions systemOptions = new SystemOptions();

  @Parameter(
      names = "--n-best",
      arity = 2,
      splitter = Whole.class,
      description = "N FILE: Writes up to N distinct translations of each line, in Moses' format.")
  private List<String> nBest = new ArrayList<>();

  @Parameter(names = "--scores", description = "FILE: Writes each translation's model score.")
  private @Nullable Path scores;

  @Parameter(
      names = "--proofs",
      description =
          "FILE: Writes 'optimal' or 'unproven' for each line: whether the search proved it the best.")
  private @Nullable Path proofs;

  @Parameter(
      names = "--search-graph",
      description = "FILE: Writes each line's search graph, one arc on a line.")
  private @Nullable Path graph;

  @Parameter(names = "--segments", description = "Prints tokens, each phrase with its source span.")
  private boolean segments;

  @Parameter(names = "--links", description = "Prints tokens, then ||| and their word links.")
  private boolean links;

  @Parameter(
      names = "--confidence",
      description = "FILE: Writes a posterior probability for each word of the output.")
  private @Nullable Path confidence;

  @ParametersDelegate private final PrefixOptions prefixes = new PrefixOptions();
  @ParametersDelegate private final AnnotationOptions annotations = new AnnotationOptions();

  @ParametersDelegate private final TextOptions text = new TextOptions();

  private record SideOutput(Path file, Function<Result, String> text) {}

  private record Texts(String line, List<String> sides) {}

  @Override
  int run(Context context) throws IOException {
    systemOptions.check();
    int listSize = listSize();
    AnnotationFiles<InputFile> carried = annotations.files();
    Decoder.Request request =
        new Decoder.Request(listSize, !nBest.isEmpty(), graph != null || confidence != null);
    Shortfalls shortfalls = new Shortfalls();
    List<SideOutput> sides = sideOutputs(listSize);
    try (SideFiles files = new SideFiles();
        GivenLines given = prefixes.open(text.reader());
        Closer extensions = Closer.create()) {
      extensions.register(Owner.enter());
      for (SideOutput side : sides) {
        files.add(side.file());
      }
      TranslationSystem system = systemOptions.load(context, setLines());
      if (!nBest.isEmpty()) {
        MosesLines.labelNotice(system.decoder().model()).ifPresent(LOG::warn);
      }
      try (SentenceReader input =
          new SentenceReader(
              text.reader().open(context.stdin(), "standard input"), carried, text.reader())) {
        Function<Sentence, Decoder.Request> requests =
            typed ->
                given == null
                    ? request
                    : request.withPrefix(
                        prefixes.prefix(given.take(typed.number()), system.text()));
        new Translating(system, context.services().workers(), requests)
            .run(
                input,
                result -> {
                  shortfalls.add(result.decoding(), result.chosen());
                  return new Texts(
                      output(result),
                      sides.stream().map(side -> side.text().apply(result)).toList());
                },
                texts -> {
                  context.println(texts.line());
                  context.stdout().flush();
                  files.write(texts.sides());
                });
      }
      if (given != null) {
        given.requireEnd();
      }
      files.publish();
    }
    shortfalls.notices().forEach(LoggerFactory.getLogger(TranslateCommand.class)::warn);
    return 0;
  }

  private int listSize() {
    Integer size = nBest.isEmpty() ? Integer.valueOf(1) : Ints.tryParse(nBest.get(0));
    if (nBest.size() > 2 || size == null || size < 1 || size > Decoder.MAX_TRANSLATIONS) {
      throw new InputException(
          ("--n-best " + String.join(" ", nBest) + ": give a size from 1 to the limit of ")
              + (Decoder.MAX_TRANSLATIONS + ", then a file, as in --n-best 100 list.txt."));
    }
    return size;
  }

  private List<SideOutput> sideOutputs(int listSize) {
    List<SideOutput> sides = new ArrayList<>();
    if (!nBest.isEmpty()) {
      sides.add(new SideOutput(Path.of(nBest.get(1)), result -> list(result, listSize)));
    }
    if (scores != null) {
      sides.add(
          new SideOutput(scores, result -> MosesLines.number(result.chosen().finalScore()) + "\n"));
    }
    if (proofs != null) {
      sides.add(
          new SideOutput(
              proofs, result -> result.decoding().optimal() ? "optimal\n" : "unproven\n"));
    }
    if (graph != null) {
      sides.add(
          new SideOutput(graph, result -> MosesLines.graph(result.source(), result.decoding())));
    }
    if (confidence != null) {
      sides.add(new SideOutput(confidence, this::posteriors));
    }
    return sides;
  }

  /** One number for each word of the line, or for each token where tokens are printed. */
  private String posteriors(Result result) {
    Sentence line =
        segments || links ? Sentence.of(result.chosen().words()) : Sentence.of(output(result));
    WordPosteriors posteriors =
        new WordPosteriors(result.decoding(), result.system().decoder().weights());
    return Arrays.stream(posteriors.of(result.chosen(), line))
        .mapToObj(MosesLines::number)
        .collect(Collectors.joining(" ", "", "\n"));
  }

  private String list(Result result, int size) {
    StringBuilder lines = new StringBuilder();
    List<Translation> translations = result.decoding().translations();
    for (Translation each : translations.subList(0, Math.min(size, translations.size()))) {
      lines.append(
          MosesLines.nBest(
              result.source(),
              each,
              result.system().decoder().model(),
              systemOptions.unlisted(),
              links));
      lines.append('\n');
    }
    return lines.toString();
  }

  private String output(Result result) {
    Translation chosen = result.chosen();
    if (!segments && !links) {
      return FinalText.of(result.system().text(), result.source(), chosen);
    }
    String tokens =
        segments ? MosesLines.segments(result.source(), chosen) : MosesLines.words(chosen.words());
    return links
        ? tokens + " ||| " + new TypedOrder(result.source()).links(chosen.links())
        : tokens;
  }
}
