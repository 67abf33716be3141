package org.phraselab.runtime.internal.lab.systems.moses;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.phraselab.api.corpus.Phrase;
import org.phraselab.api.corpus.Tokens;
import org.phraselab.api.moses.MosesFeature;
import org.phraselab.runtime.internal.smt.decode.CopiedWord;
import org.phraselab.runtime.internal.smt.decode.Model;
import org.phraselab.runtime.internal.smt.decode.ModelTable;
import org.phraselab.runtime.internal.smt.decode.TranslationSystem;
import org.phraselab.runtime.internal.smt.score.PairScores;

/** Finds where Moses will not do with an exported system what Phraselab does. */
final class Differences {
  private static final String RAW_TEXT = "Raw TEXT, as it is.";
  private static final List<String> MARKERS = List.of("<s>", "</s>", "<unk>");

  private static final int KENLM_MAX_ORDER = 6;

  private Differences() {}

  /** One sentence for each difference. */
  static List<String> of(TranslationSystem system, List<ExportedFeature> features) {
    Model model = system.decoder().model();
    List<String> found = new ArrayList<>();
    if (system.text().rewrites()) {
      found.add(
          "Rewriters are not exported: Moses takes and gives rewritten tokens, as 'phraselab tokenize' prints them.");
    } else if (!system.text().sourceTokens(RAW_TEXT).equals(Tokens.split(RAW_TEXT))) {
      found.add("Moses takes and gives tokens: tokenize and case its input as the run did.");
    }
    if (system.decision().candidates() > 1) {
      found.add("The decision rule is not exported: Moses takes the best translation.");
    }
    if (!system.rescoring().isEmpty()) {
      found.add("The rescorers are not exported: Moses gives the translations of the first pass.");
    }
    if (model.tables().stream().anyMatch(ModelTable::backoff)) {
      found.add(
          "Moses2 ignores [decoding-graph-backoff] and asks a back-off table for all phrases, and"
              + " Moses, since 2015, never asks it.");
    }
    for (ExportedFeature feature : features) {
      if (feature.inMoses().isEmpty() && scoresCopies(feature)) {
        found.add(
            "Moses gives copied unknown words no score of the feature " + feature.name() + ".");
      }
      if (feature.inMoses().orElse(null) instanceof MosesFeature.TargetNgrams ngrams
          && ngrams.model().order() > KENLM_MAX_ORDER) {
        int order = ngrams.model().order();
        found.add(
            ("The language model " + feature.name() + " has the order " + order + ", and Moses")
                + (" reads up to " + KENLM_MAX_ORDER + " unless it was built with")
                + (" --max-kenlm-order=" + order + "."));
      }
      if (feature.inMoses().orElse(null) instanceof MosesFeature.Reordering
          && model.tables().size() > 1) {
        found.add(
            ("In Moses, a pair that is in several tables has the scores of " + feature.name())
                + " from the first of them.");
      }
    }
    for (String marker : MARKERS) {
      if (model.tables().stream().anyMatch(t -> t.table().targetVocabulary().id(marker) >= 0)) {
        found.add("Moses' language model takes the target word " + marker + " for its own marker.");
      }
    }
    return found;
  }

  private static boolean scoresCopies(ExportedFeature feature) {
    if (feature.feature().table().isPresent()) {
      return false;
    }
    Phrase word = Phrase.parse("unknown-word");
    PairScores scores = new PairScores(feature.feature());
    scores.score(new CopiedWord(word, word));
    return IntStream.range(0, scores.size())
        .anyMatch(score -> scores.get(score) != 0 && feature.weights().get(score) != 0);
  }
}
