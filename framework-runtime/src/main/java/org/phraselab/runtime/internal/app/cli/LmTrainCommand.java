package org.phraselab.runtime.internal.app.cli;

import static java.util.Objects.requireNonNull;

import com.beust.jcommander.Parameter;
import com.beust.jcommander.Parameters;
import com.google.common.io.Closer;
import com.google.common.io.MoreFiles;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.phraselab.api.InputException;
import org.phraselab.api.lm.LanguageModel;
import org.phraselab.runtime.internal.engine.files.WriteFailure;
import org.phraselab.runtime.internal.engine.text.Packing;
import org.phraselab.runtime.internal.formats.moses.ArpaFile;
import org.phraselab.runtime.internal.smt.ready.ReadyLanguageModel;

@Parameters(commandDescription = "Estimates an n-gram language model from tokenized text.")
final class LmTrainCommand extends LmCommand {
  @Parameter(
      names = "--text",
      required = true,
      splitter = Whole.class,
      description = "FILE: Tokenized text, one sentence on each line. May be repeated.")
  private List<String> texts = new ArrayList<>();

  @Parameter(
      names = "--order",
      description = "N: The number of words in the longest n-grams. Default: 5.")
  private int order = 5;

  @Parameter(
      names = "--arpa",
      description = "FILE: Writes the ARPA format, compressed if named *.gz, *.bz2 or *.xz.")
  private @Nullable Path arpa;

  @Parameter(names = "--model", description = "FILE: Writes the binary form, which opens at once.")
  private @Nullable Path model;

  @Parameter(names = "--cache", description = CommandGraph.CACHE_HELP)
  private boolean cache;

  @Override
  int run(Context context) throws IOException {
    if (arpa == null && model == null) {
      throw new InputException("Say where the model goes, with --model FILE or --arpa FILE.");
    }
    if (order < 1 || order > LanguageModel.MAX_ORDER) {
      throw new InputException(
          "--order must be from 1 to " + LanguageModel.MAX_ORDER + ", not " + order + ".");
    }
    if (model != null && Packing.of(model).isPresent()) {
      throw new InputException(
          model
              + " is named like a compressed file, but a binary model is never compressed. Give --model another name, or write it with --arpa.");
    }
    LanguageModel estimator = estimator(context);

    List<Path> inputs = texts.stream().map(Path::of).toList();
    try (Closer closer = Closer.create()) {
      OutputFile text = arpa == null ? null : closer.register(OutputFile.of(arpa, inputs));
      OutputFile binary = model == null ? null : closer.register(OutputFile.of(model, inputs));
      CommandGraph work = closer.register(new CommandGraph(context, reader(), cache));
      ReadyLanguageModel trained =
          ReadyLanguageModel.plan(
              work.graph(), reader(), work.files(inputs), estimatorBlock(context), order);
      WriteFailure.naming(
          model == null ? requireNonNull(arpa) : model,
          () -> work.compute(List.of(trained.step())));
      if (text != null) {

        text.fill(
            draft ->
                ArpaFile.write(estimator.open(trained.file()), UnaryOperator.identity(), draft));
      }
      if (binary != null) {
        binary.fill(
            draft -> MoreFiles.asByteSource(trained.file()).copyTo(MoreFiles.asByteSink(draft)));
        binary.publish();
      }
      if (text != null) {
        text.publish();
      }
    }
    return 0;
  }
}
