package org.phraselab.api.feature;

import java.util.List;
import org.phraselab.api.Component;
import org.phraselab.api.Experimental;

/** What all kinds of feature declare. Implement one of the subtypes. */
public interface Feature extends Component {
  /** The names of the dense scores, in the order of their indexes. By default there is one. */
  default List<String> scoreNames() {
    return isSparse() ? List.of() : List.of("value");
  }

  /** Whether the feature makes up names for scores as they occur. Their weights start at 0. */
  default boolean isSparse() {
    return false;
  }

  /** Where tuning starts for one dense score, unless the config gives {@code weights}. */
  default double initialWeight(int score) {
    return 0.1;
  }

  /**
   * Whether the feature reads {@link org.phraselab.api.corpus.Sentence#earlier()}. The sentences of
   * each document are then translated in order, and only different documents at the same time.
   */
  @Experimental
  default boolean readsDocument() {
    return false;
  }
}
