package org.phraselab.runtime.internal.app.cli;

import com.beust.jcommander.Parameter;
import com.beust.jcommander.Parameters;
import com.beust.jcommander.ParametersDelegate;
import com.google.common.io.Closer;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.phraselab.api.corpus.Sentence;
import org.phraselab.runtime.internal.engine.extensions.Owner;
import org.phraselab.runtime.internal.formats.corpus.SentenceReader;
import org.phraselab.runtime.internal.lab.inspect.ExplanationPage;
import org.phraselab.runtime.internal.lab.translation.Derivation;
import org.phraselab.runtime.internal.lab.translation.Explanation;
import org.phraselab.runtime.internal.lab.translation.TypedOrder;
import org.phraselab.runtime.internal.smt.decode.Decoder;
import org.phraselab.runtime.internal.smt.decode.Decoding;
import org.phraselab.runtime.internal.smt.decode.Diagnosis;
import org.phraselab.runtime.internal.smt.decode.FinalText;
import org.phraselab.runtime.internal.smt.decode.ForcedDecoder;
import org.phraselab.runtime.internal.smt.decode.Translation;
import org.phraselab.runtime.internal.smt.decode.TranslationSystem;

@Parameters(commandDescription = "Shows a translation's phrases and each feature's share.")
final class ExplainCommand extends ComputingCommand {
  @Parameter(required = true, splitter = Whole.class, description = "SENTENCE: The source text.")
  private List<String> sentence = new ArrayList<>();

  @ParametersDelegate private final SystemOptions systemOptions = new SystemOptions();

  @Parameter(
      names = "--reference",
      description = "TEXT: Also derives this translation, and says why it was not chosen.")
  private @Nullable String reference;

  @ParametersDelegate private final AnnotationOptions annotations = new AnnotationOptions();

  @Parameter(names = "--json", description = "Prints one JSON object.")
  private boolean json;

  @Parameter(
      names = "--html",
      description = "FILE: Also draws the derivation and its rivals, as a page.")
  private @Nullable Path html;

  @Override
  int run(Context context) throws IOException {
    systemOptions.check();
    Optional<HtmlFile> page = HtmlFile.of("--html", html);
    Sentence typed = SentenceReader.annotate(String.join(" ", sentence), annotations.files());
    try (Closer extensions = Closer.create()) {
      extensions.register(Owner.enter());
      TranslationSystem system = systemOptions.load(context, setLines());
      Sentence source = system.text().source(typed);
      Decoding decoding = system.decode(source, Decoder.Request.nBest(1));
      Explanation explanation =
          new Explanation(
              new TypedOrder(source).tokens(),
              describe(system, source, system.choose(decoding)),
              decoding.optimal() && source.size() > 0,
              Optional.ofNullable(reference).map(text -> diagnose(system, source, text)));
      if (page.isPresent()) {
        page.get()
            .write(ExplanationPage.html(explanation, rivals(system, source), system.decoder()));
      }
      context.stdout().write(json ? explanation.json() : explanation.text());
    }
    return 0;
  }

  private static List<Derivation> rivals(TranslationSystem system, Sentence source) {
    return system
        .decode(source, Decoder.Request.nBest(ExplanationPage.RIVALS + 1))
        .translations()
        .stream()
        .map(translation -> describe(system, source, translation))
        .toList();
  }

  private static Explanation.Reference diagnose(
      TranslationSystem system, Sentence source, String reference) {
    Diagnosis diagnosis =
        new ForcedDecoder(system.decoder()).diagnose(source, system.text().targetTokens(reference));
    return new Explanation.Reference(
        diagnosis, diagnosis.forced().map(forced -> describe(system, source, forced)));
  }

  private static Derivation describe(
      TranslationSystem system, Sentence source, Translation translation) {
    return Derivation.of(
        source, translation, FinalText.of(system.text(), source, translation), system.decoder());
  }
}
