package org.phraselab.runtime.internal.app.cli;

import com.beust.jcommander.Parameter;
import com.beust.jcommander.Parameters;
import com.beust.jcommander.ParametersDelegate;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.phraselab.api.InputException;
import org.phraselab.api.corpus.AlignedCorpus;
import org.phraselab.api.corpus.Tokens;
import org.phraselab.runtime.internal.lab.inspect.Lookup;
import org.phraselab.runtime.internal.lab.records.Json;
import org.phraselab.runtime.internal.smt.decode.TableEntry;
import org.phraselab.runtime.internal.smt.decode.TranslationSystem;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

@Parameters(commandDescription = "Shows a phrase's translations, scores and training sentences.")
final class LookupCommand extends ComputingCommand {
  private static final Logger LOG = LoggerFactory.getLogger(LookupCommand.class);
  private static final int SHOWN = 20;

  @Parameter(
      required = true,
      splitter = Whole.class,
      description = "PHRASE: Source words, as raw text.")
  private List<String> phrase = new ArrayList<>();

  @ParametersDelegate private final SystemOptions systemOptions = new SystemOptions();

  @Parameter(
      names = "--limit",
      description = "N: The most translations to show. Default: 20, or all with --json.")
  private @Nullable Integer limit;

  @Parameter(names = "--json", description = "Prints one JSON object.")
  private boolean json;

  @Parameter(names = "--html", description = "FILE: Also writes a page.")
  private @Nullable Path html;

  @Override
  int run(Context context) throws IOException {
    systemOptions.check();
    if (limit != null && limit < 1) {
      throw new InputException("--limit must be at least 1, not " + limit + ".");
    }
    Optional<HtmlFile> page = HtmlFile.of("--html", html);
    TranslationSystem system = systemOptions.load(context, setLines());
    Lookup lookup =
        Lookup.of(
            system.decoder(),
            tokens(system),
            limit != null ? limit : json ? Integer.MAX_VALUE : SHOWN,
            trainingText(context));
    if (page.isPresent()) {
      page.get().write(lookup.html());
    }
    context.stdout().write(json ? Json.pretty(lookup) : lookup.text());
    return 0;
  }

  /**
   * A caser takes the first word for the start of a sentence, and a rewriter may cut its own tokens
   * again. So the words count as they were typed if a table has them so.
   */
  private List<String> tokens(TranslationSystem system) {
    String typed = String.join(" ", phrase);
    List<String> prepared = system.text().sourceTokens(typed);
    if (prepared.isEmpty()) {
      throw new InputException("The phrase has no words. Give one or more source words.");
    }
    return TableEntry.of(system.decoder(), Tokens.split(typed)).isEmpty()
        ? prepared
        : Tokens.split(typed);
  }

  private Optional<AlignedCorpus> trainingText(Context context) throws IOException {
    try {
      return systemOptions.trainingText(context);
    } catch (InputException e) {
      LOG.warn("No training sentences can be shown. {}", e.getMessage());
      return Optional.empty();
    }
  }
}
