package org.phraselab.runtime.internal.smt.decode;

import java.util.List;
import org.phraselab.api.corpus.Sentence;
import org.phraselab.api.decision.DecisionRule;
import org.phraselab.runtime.internal.smt.text.TextProcessor;

/** A loaded system, from raw text to raw text. Threads share it. */
public record TranslationSystem(
    TextProcessor text, Decoder decoder, DecisionRule decision, Rescoring rescoring) {
  /** The same system with another way to read and write text. */
  public TranslationSystem with(TextProcessor other) {
    return new TranslationSystem(
        other,
        decoder,
        decision,
        new Rescoring(rescoring.rescorers(), rescoring.nBest(), other, decoder));
  }

  /** Translates a raw line. */
  public String translate(String line) {
    Sentence source = text.source(Sentence.of(line));
    return FinalText.of(text, source, choose(decode(source, Decoder.Request.BEST)));
  }

  /**
   * Searches, for as many translations as the request or the decision rule wants. A system with
   * rescorers gives its rescored n-best list instead.
   */
  public Decoding decode(Sentence source, Decoder.Request request) {
    if (!rescoring.isEmpty()) {
      Decoding list = decoder.decode(source, rescoring.widen(request));
      return rescoring.rescore(List.of(new Rescoring.Searched(source, list))).get(0).decoding();
    }
    int translations = Math.max(request.translations(), decision.candidates());
    return decoder.decode(
        source,
        new Decoder.Request(translations, request.scores(), request.graph(), request.prefix()));
  }

  /** The translation that the decision rule picks. */
  public Translation choose(Decoding decoding) {
    List<DecisionRule.Candidate> candidates =
        decoding.translations().stream()
            .limit(decision.candidates())
            .map(each -> new DecisionRule.Candidate(each.words(), each.finalScore()))
            .toList();
    int chosen = decision.choose(candidates);
    if (chosen < 0 || chosen >= candidates.size()) {
      throw new IllegalStateException(
          "The decision rule %s chose number %s of %s candidates."
              .formatted(decision.getClass().getName(), chosen, candidates.size()));
    }
    return decoding.translations().get(chosen);
  }
}
