package org.phraselab.api.rescoring;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.phraselab.api.Component;
import org.phraselab.api.Experimental;
import org.phraselab.api.corpus.Links;
import org.phraselab.api.corpus.Sentence;
import org.phraselab.api.corpus.Translated;

/** Scores whole translations. To learn from the corpus first, implement {@link TrainedRescorer}. */
@Experimental
@FunctionalInterface
public interface Rescorer extends Component {
  /**
   * The scores of each candidate: finite, at least one, and always the same number of them. Any
   * scale will do. A candidate's scores must not depend on the other sentences of its batch.
   *
   * @param batch the whole n-best lists of one or more sentences, each list best first
   */
  List<double[]> score(List<Candidate> batch) throws IOException;

  /** Names for the scores, if there are several. Without names they are numbered from 1. */
  default List<String> scoreNames() {
    return List.of();
  }

  /**
   * The tokens of the translation that this model would give on its own, if it can translate. Only
   * {@code diagnose.rescoring} asks, and it may do so from several threads.
   */
  default Optional<List<String>> translate(Sentence source) {
    return Optional.empty();
  }

  /** One translation of a sentence. */
  interface Candidate {
    /** The decoder's input; the same object for a whole list. Its text is the line as typed. */
    Sentence source();

    /** The decoder's target tokens, which are like those of the training text. */
    List<String> tokens();

    /** The links between the source's tokens and the target tokens. */
    Links links();

    /** The translation as the user would read it. */
    String text();

    /** The decoder's weighted sum of scores. */
    double modelScore();

    /** Cuts a batch into its n-best lists, for a score that compares a sentence's candidates. */
    @SuppressWarnings("ReferenceEquality") // Two lines may be equal, and still have a list each.
    static List<List<Candidate>> lists(List<Candidate> batch) {
      List<List<Candidate>> lists = new ArrayList<>();
      int start = 0;
      for (int end = 1; end <= batch.size(); end++) {
        if (end == batch.size() || batch.get(end).source() != batch.get(start).source()) {
          lists.add(batch.subList(start, end));
          start = end;
        }
      }
      return lists;
    }

    /** A candidate for a test, whose tokens are those of the pair and whose model score is 0. */
    static Candidate of(Translated pair) {
      record Given(
          Sentence source, List<String> tokens, Links links, String text, double modelScore)
          implements Candidate {}
      return new Given(
          pair.source(), pair.target().tokens(), pair.links(), pair.target().text(), 0);
    }
  }
}
