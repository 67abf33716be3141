package org.phraselab.runtime.internal.app.cli;

import com.beust.jcommander.Parameter;
import com.beust.jcommander.Parameters;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.phraselab.api.InputException;
import org.phraselab.api.corpus.Tokens;
import org.phraselab.api.corpus.Vocabulary;
import org.phraselab.api.lm.LanguageModel;
import org.phraselab.api.lm.NgramModel;
import org.phraselab.api.text.Lines;
import org.phraselab.runtime.internal.app.console.Terminal;
import org.phraselab.runtime.internal.lab.compare.Decimals;

@Parameters(
    commandDescription = "Prints the log10 probability of each tokenized line of standard input.")
final class LmQueryCommand extends LmCommand {

  @Parameter(names = "--arpa", description = "FILE: A model in the ARPA format.")
  private @Nullable Path arpa;

  @Parameter(names = "--model", description = "FILE: A model that 'lm train --model' wrote.")
  private @Nullable Path model;

  @Override
  int run(Context context) throws IOException {
    NgramModel ngrams = open(context);
    double total = 0;
    long tokens = 0;
    long unknown = 0;
    try (Lines lines = reader().open(context.stdin(), "standard input")) {
      for (String line = lines.next(); line != null; line = lines.next()) {
        List<String> words = Tokens.split(line);
        double score = ngrams.scoreSentence(words);
        if (!(score < Double.POSITIVE_INFINITY)) {
          throw new InputException(model + " is damaged: it gives no number. Build it again.");
        }
        context.println(decimal(score, 6));
        // Whoever waits for each answer before the next question gets it at once.
        context.stdout().flush();
        total += score;
        tokens += words.size() + 1;
        unknown +=
            words.stream().filter(w -> ngrams.vocabulary().id(w) == Vocabulary.UNKNOWN).count();
      }
    }
    if (tokens > 0) {
      String perplexity = decimal(StrictMath.pow(10, -total / (double) tokens), 2);
      Terminal.line(
          "Perplexity %s over %s tokens, %s of them unknown."
              .formatted(perplexity, tokens, unknown));
    }
    return 0;
  }

  private NgramModel open(Context context) throws IOException {
    LanguageModel estimator = estimator(context);
    if (model != null && arpa == null) {
      estimator.verify(model);
      return estimator.open(model);
    }
    if (arpa != null && model == null) {
      Path file = context.services().scratch().newFolder().resolve("model");
      estimator.convertArpa(arpa, file);
      return estimator.open(file);
    }
    throw new InputException("Name one model, with either --model FILE or --arpa FILE.");
  }

  private static String decimal(double value, int places) {
    if (Double.isInfinite(value)) {
      return value < 0 ? "-inf" : "inf";
    }
    return Decimals.fixed(value, places);
  }
}
