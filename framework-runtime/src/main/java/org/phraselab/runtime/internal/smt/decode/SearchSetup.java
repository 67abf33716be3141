package org.phraselab.runtime.internal.smt.decode;

import com.typesafe.config.ConfigObject;
import org.phraselab.api.search.SearchStrategy;
import org.phraselab.runtime.internal.engine.config.Block;
import org.phraselab.runtime.internal.engine.extensions.Configured;
import org.phraselab.runtime.internal.engine.extensions.Place;
import org.phraselab.runtime.internal.smt.plan.SetupReader;

/**
 * The block of a search.
 *
 * @param auto whether its distortion limit is to be chosen from the training links, in place of the
 *     strategy's own
 */
public record SearchSetup(Configured<SearchStrategy> strategy, boolean auto) {
  private static final String LIMIT = "distortion-limit";

  /** Reads and checks it. */
  public static SearchSetup read(SetupReader reader, Place place) {
    if (place.value() instanceof ConfigObject) {
      Block block = new Block(place);
      if (block.find(LIMIT).filter(limit -> "auto".equals(limit.value().unwrapped())).isPresent()) {
        return new SearchSetup(reader.extensionWithout(SearchStrategy.class, block, LIMIT), true);
      }
    }
    return new SearchSetup(reader.extension(SearchStrategy.class, place), false);
  }
}
