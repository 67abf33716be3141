package org.phraselab.api.metric;

import java.util.List;
import java.util.function.Consumer;
import org.phraselab.api.Component;
import org.phraselab.api.Experimental;

/** A corpus score that is a function of statistics which add up over sentences. */
public interface Metric extends Component {
  /** How many statistics a sentence has. */
  int statisticCount();

  /** Prepares one sentence's references, of which there is at least one. */
  Scorer forReferences(List<String> references);

  /**
   * The score of a corpus, by custom in percent, from the sums of its sentences' statistics. Tuners
   * also pass fractional sums. The result is finite, even for all zeros.
   */
  double score(double[] statistics);

  /** The score of one sentence on its own. Override it if that needs smoothing. */
  default double sentenceScore(double[] statistics) {
    return score(statistics);
  }

  /**
   * The score of one sentence as a report shows it. Override it if {@link #sentenceScore} is
   * smoothed for tuning in a way that a reader would not expect.
   */
  default double reportedSentenceScore(double[] statistics) {
    return sentenceScore(statistics);
  }

  /** False for an error rate. */
  default boolean higherIsBetter() {
    return true;
  }

  /** What a reader needs to reproduce the score, as {@code key:value} fields joined by bars. */
  default String signature(int references) {
    return "nrefs:" + references;
  }

  /**
   * This metric for text that is tokenized already: candidates in tuning, and the output of a
   * system that does not detokenize. Override it if the metric tokenizes unless told otherwise.
   */
  default Metric forTokenizedText() {
    return this;
  }

  /**
   * This metric for one dev or test set. Override it to choose by the text what the user has left
   * open, such as a tokenizer for Chinese. Only the statistics and the signature may depend on that
   * choice, not the formula of {@link #score}.
   *
   * @param references all reference lines of the set
   * @param notices takes what the user should know about the choice
   */
  @Experimental
  default Metric forCorpus(List<String> references, Consumer<String> notices) {
    return this;
  }

  /** Compares hypotheses with one sentence's references. For one thread at a time. */
  @FunctionalInterface
  interface Scorer {
    /** The finite statistics of a hypothesis, which may be empty, in a new array. */
    double[] statistics(String hypothesis);

    /**
     * The statistics of these tokens, joined by spaces. Tuning calls this, so a metric that would
     * only split them again can save the work.
     */
    @Experimental
    default double[] statisticsOfTokens(List<String> tokens) {
      return statistics(String.join(" ", tokens));
    }
  }
}
