package org.phraselab.runtime.internal.engine.graph;

import java.io.IOException;
import org.phraselab.api.training.Trainable;

/** A resource or a trained feature, and the step that trains it. */
public record TrainedModel<T>(PlannedBlock<T> planned, Step step) {
  /** The model that all extensions share which ask for it. */
  Object shared() {
    Input<Object> loading = new Input<>(recipe -> {}, () -> load(planned.create()));
    return planned.graph().snapshot().model(step, loading);
  }

  /** The model as an instance of the block loads it. */
  public Object load(T instance) throws IOException {
    return ((Trainable<?>) instance).load(planned.graph().folder(step));
  }
}
