package org.phraselab.runtime.internal.app.cli;

import com.beust.jcommander.Parameter;
import com.beust.jcommander.Parameters;
import com.beust.jcommander.ParametersDelegate;
import com.typesafe.config.Config;
import com.typesafe.config.ConfigFactory;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.phraselab.api.InputException;
import org.phraselab.api.corpus.Links;
import org.phraselab.api.corpus.Sentence;
import org.phraselab.api.corpus.Translated;
import org.phraselab.api.text.Tokenizer;
import org.phraselab.runtime.internal.engine.config.Block;
import org.phraselab.runtime.internal.engine.extensions.Names;
import org.phraselab.runtime.internal.engine.text.TextReader;
import org.phraselab.runtime.internal.formats.corpus.SentenceReader;
import org.phraselab.runtime.internal.formats.corpus.Side;
import org.phraselab.runtime.internal.smt.text.TextProcessor;
import org.phraselab.runtime.internal.smt.text.TextSettings;

@Parameters(commandDescription = "Turns raw text into the tokens that a system sees, and back.")
final class TokenizeCommand extends ComputingCommand {
  private static final String TEXT = "text";

  @ParametersDelegate private final SystemOptions systemOptions = new SystemOptions();

  @Parameter(
      names = "--side",
      description = "SIDE: The text's language: source (the default) or target.")
  private String side = Side.SOURCE.key();

  @Parameter(names = "--reverse", description = "Turns tokens back into text.")
  private boolean reverse;

  @ParametersDelegate private final AnnotationOptions annotations = new AnnotationOptions();
  @ParametersDelegate private final TextOptions text = new TextOptions();

  @Override
  int run(Context context) throws IOException {
    List<String> sides = Stream.of(Side.values()).map(Side::key).toList();
    if (!sides.contains(side)) {
      throw new InputException("Unknown --side '" + side + "'. " + Names.advice(side, sides));
    }
    if (!systemOptions.isGiven()) {
      convert(withoutSystem(context), context);
      return 0;
    }
    systemOptions.check();
    TextProcessor processor = systemOptions.load(context, setLines()).text();
    convert(
        reverse ? tokens -> back(processor, tokens) : typed -> forth(processor, typed), context);
    return 0;
  }

  private String forth(TextProcessor processor, Sentence typed) {
    Sentence seen =
        side.equals(Side.SOURCE.key()) ? processor.source(typed) : processor.target(typed);
    return String.join(" ", seen.tokens());
  }

  private String back(TextProcessor processor, Sentence line) {
    return side.equals(Side.SOURCE.key())
        ? processor.sourceText(line.tokens())
        : processor.output(new Translated(Sentence.of(""), Sentence.of(line.tokens()), Links.NONE));
  }

  /** Only the tokenizer works without a training text to learn from. */
  private Function<Sentence, String> withoutSystem(Context context) throws IOException {
    Config settings = settings(TEXT).withFallback(ConfigFactory.empty().atKey(TEXT));
    for (String key : Block.root(settings).block(TEXT).keys()) {
      if (!key.equals("tokenizer")) {
        throw new InputException(
            "Without a system, only text.tokenizer can be set, not text."
                + key
                + ". Name a system with --run or --model.");
      }
    }
    Tokenizer tokenizer =
        extensions(context)
            .check(TextSettings.class, settings.getValue(TEXT), TEXT)
            .create(context.services())
            .tokenizer();
    if (!reverse) {
      return typed -> String.join(" ", tokenizer.tokenize(typed.text()));
    }
    Path learned = context.services().scratch().newFolder();
    tokenizer.train(List.of(), learned);
    Tokenizer.Detokenizer detokenizer = tokenizer.load(learned);
    return line -> detokenizer.detokenize(line.tokens());
  }

  private void convert(Function<Sentence, String> conversion, Context context) throws IOException {
    TextReader reader = text.reader();
    try (SentenceReader input =
        new SentenceReader(
            reader.open(context.stdin(), "standard input"), annotations.files(), reader)) {
      for (Sentence line = input.next(); line != null; line = input.next()) {
        context.println(conversion.apply(line));
        context.stdout().flush();
      }
    }
  }
}
