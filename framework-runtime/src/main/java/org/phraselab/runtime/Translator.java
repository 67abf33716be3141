package org.phraselab.runtime;

import java.util.List;
import org.phraselab.api.Workers;
import org.phraselab.api.corpus.Sentence;
import org.phraselab.runtime.internal.smt.decode.Decoder;
import org.phraselab.runtime.internal.smt.decode.FinalText;
import org.phraselab.runtime.internal.smt.decode.TranslationSystem;

/**
 * A loaded system, from raw text to raw text. Any number of threads may share it, and a sentence's
 * translation depends on nothing but the sentence.
 */
public final class Translator {
  private final TranslationSystem system;
  private final Workers workers;

  /**
   * One translation of a sentence.
   *
   * @param modelScore the weighted sum of its features' scores; higher is better
   */
  public record Candidate(String text, double modelScore) {}

  Translator(TranslationSystem system, Workers workers) {
    this.system = system;
    this.workers = workers;
  }

  /** Translates one sentence on the calling thread. */
  public String translate(String sentence) {
    return system.translate(sentence);
  }

  /** Translates sentences on the workspace's threads, and gives the results in order. */
  public List<String> translateAll(List<String> sentences) {
    String[] lines = sentences.toArray(String[]::new);
    workers.run(lines.length, (line, worker) -> lines[line] = system.translate(lines[line]));
    return List.of(lines);
  }

  /** Up to {@code count} translations with distinct tokens, the best by model score first. */
  public List<Candidate> nBest(String sentence, int count) {
    if (count < 1 || count > Decoder.MAX_TRANSLATIONS) {
      throw new IllegalArgumentException(
          "count must be from 1 to " + Decoder.MAX_TRANSLATIONS + ", not " + count);
    }
    Decoder.Request request = new Decoder.Request(count, false, false);
    Sentence source = system.text().source(Sentence.of(sentence));
    return system.decoder().decode(source, request).translations().stream()
        .map(each -> new Candidate(FinalText.of(system.text(), source, each), each.modelScore()))
        .toList();
  }
}
