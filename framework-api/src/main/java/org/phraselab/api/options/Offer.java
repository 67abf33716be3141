package org.phraselab.api.options;

import org.phraselab.api.Experimental;
import org.phraselab.api.feature.ScoreSink;

/** One offered translation. It takes the scores that its option source declares. */
@Experimental
public interface Offer extends ScoreSink {
  /**
   * Forbids every other way to translate the offer's source tokens, except other forced offers for
   * exactly the same tokens. Of forced offers that overlap, the one with the most typed words wins,
   * and then the first in the line.
   */
  void force();
}
