package org.phraselab.runtime.internal.app.cli;

import com.beust.jcommander.ParametersDelegate;
import org.phraselab.api.lm.LanguageModel;
import org.phraselab.runtime.internal.engine.extensions.Configured;
import org.phraselab.runtime.internal.engine.extensions.Services;
import org.phraselab.runtime.internal.engine.text.TextReader;

/** A command on a language model, whose kind {@code --set estimator.type=...} can change. */
abstract class LmCommand extends ComputingCommand {
  private static final String KEY = "estimator";

  @ParametersDelegate private final TextOptions text = new TextOptions();

  final TextReader reader() {
    return text.reader();
  }

  final Configured<LanguageModel> estimatorBlock(Context context) {
    return extensions(context)
        .configure(LanguageModel.class, block(settings(KEY), KEY, "kneser-ney"), KEY);
  }

  final LanguageModel estimator(Context context) {
    Services usual = context.services();
    return estimatorBlock(context)
        .create(new Services(usual.workers(), usual.scratch(), usual.progress(), reader()));
  }
}
