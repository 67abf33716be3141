package org.phraselab.api.decision;

import java.util.List;
import org.phraselab.api.Component;

/** Chooses one translation from an n-best list. Tuning does not use it. */
public interface DecisionRule extends Component {
  /** The most candidates that the rule wants to see; at least 1. */
  int candidates();

  /**
   * The index of the chosen candidate.
   *
   * @param candidates at least one; distinct, and the best by model score first
   */
  int choose(List<Candidate> candidates);

  /**
   * One translation of the sentence.
   *
   * @param words the target tokens
   * @param modelScore the weighted sum of its scores, whose scale is as arbitrary as the weights'
   */
  record Candidate(List<String> words, double modelScore) {}
}
