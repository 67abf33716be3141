package org.phraselab.runtime.internal.engine.extensions;

import java.io.IOException;
import org.phraselab.api.training.Resource;

/** Gives the trained model behind a {@code Trained} setting, when its {@code get()} is called. */
@FunctionalInterface
public interface ResourceResolver {
  /** The model, as the resource's {@code load} returns it. */
  Object load(Configured<Resource<?>> resource) throws IOException;
}
