package org.phraselab.runtime.internal.engine.extensions;

import java.io.IOException;
import org.phraselab.api.training.Resource;

/** Gives the trained model behind a {@code Trained} setting, when its {@code get()} is called. */
@FunctionalInterface
public interface ResourceResolver {
  /** The model, as the resource's {@code load} returns it. */
  Object load(Configured<Resource<?>> resource) throws IOException;

  /** The system of the other experiment that a setting names. */
  default Object experiment(Place setting) throws IOException {
    throw setting.error(
        "another experiment is available only in an experiment, and not in a constructor.");
  }
}
