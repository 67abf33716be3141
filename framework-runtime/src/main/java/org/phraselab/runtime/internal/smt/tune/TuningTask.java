package org.phraselab.runtime.internal.smt.tune;

import java.util.List;
import java.util.Set;
import org.phraselab.api.corpus.Sentence;
import org.phraselab.api.search.SearchStrategy;
import org.phraselab.runtime.internal.formats.corpus.HeldOutText;
import org.phraselab.runtime.internal.smt.decode.Model;
import org.phraselab.runtime.internal.smt.decode.Weights;
import org.phraselab.runtime.internal.smt.text.HeldOut;
import org.phraselab.runtime.internal.smt.text.TextProcessor;

/**
 * What to tune, and on what.
 *
 * @param held what keeps its starting weight: dense scores by their name in the model, and all
 *     scores of a feature, sparse ones too, by the feature's name
 */
public record TuningTask(
    Model model,
    SearchStrategy search,
    Weights start,
    Set<String> held,
    List<DevSentence> dev,
    long seed,
    TextProcessor text) {

  /** A task whose text is not rewritten. */
  public TuningTask(
      Model model,
      SearchStrategy search,
      Weights start,
      Set<String> held,
      List<DevSentence> dev,
      long seed) {
    this(model, search, start, held, dev, seed, TextProcessor.tokenized());
  }

  /**
   * A source sentence as the decoder gets it.
   *
   * @param references the tokens of each reference, not rewritten
   * @param lines the references as final text is compared with them
   */
  public record DevSentence(Sentence source, List<List<String>> references, List<String> lines) {
    static List<DevSentence> readAll(HeldOut dev, HeldOutText raw, TextProcessor text) {
      return dev.map(
          "read dev",
          raw.source(),
          line -> {
            List<String> typed = raw.references().stream().map(file -> file.get(line)).toList();
            return new DevSentence(
                text.source(raw.sentences().get(line)),
                typed.stream().map(text::referenceTokens).toList(),
                typed.stream().map(text::reference).toList());
          });
    }

    /** A sentence without layers or labels. */
    public DevSentence(List<String> source, List<List<String>> references) {
      this(
          Sentence.of(source),
          references,
          references.stream().map(tokens -> String.join(" ", tokens)).toList());
    }
  }
}
