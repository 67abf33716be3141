package org.phraselab.runtime.internal.smt.pipeline;

import java.io.IOException;
import java.util.List;
import java.util.stream.Stream;
import org.phraselab.api.training.Trainable;
import org.phraselab.runtime.internal.engine.cache.Step;

/** A resource or a trained feature, and the step that trains it. */
record TrainedModel<T>(Wired<T> wired, Step step) {
  Object load() throws IOException {
    return load(wired.create());
  }

  Object load(T instance) throws IOException {
    return ((Trainable<?>) instance).load(wired.planner().folder(step));
  }

  /** The steps whose results loading may read. */
  List<Step> steps() {
    return Stream.concat(wired.resourceSteps().stream(), Stream.of(step)).toList();
  }
}
