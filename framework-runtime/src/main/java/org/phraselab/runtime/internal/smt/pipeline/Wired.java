package org.phraselab.runtime.internal.smt.pipeline;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.phraselab.runtime.internal.engine.cache.Step;
import org.phraselab.runtime.internal.engine.extensions.CheckedBlock;

/**
 * A checked block together with the steps that train the resources it asks for.
 *
 * @param resources by the identity of their blocks
 */
record Wired<T>(Planner planner, CheckedBlock<T> block, Map<String, TrainedModel<?>> resources) {
  /** A block that may ask for no resource. */
  static <T> Wired<T> alone(Planner planner, CheckedBlock<T> block) {
    if (!block.resources().isEmpty()) {
      throw block.place().error("text comes before all training, so it cannot use a resource.");
    }
    return new Wired<>(planner, block, Map.of());
  }

  static String identity(CheckedBlock<?> resource) {
    return resource.identity(Path::toString);
  }

  /** A new instance, for steps that come after {@link #resourceSteps()}. */
  T create() {
    return block.create(
        planner.services(),
        resource -> Objects.requireNonNull(resources.get(identity(resource))).load());
  }

  /** An instance to ask what it declares. */
  T probe() {
    return planner.planning().probe(block);
  }

  /** The steps whose results an instance may read, those of its resources' resources too. */
  List<Step> resourceSteps() {
    return resources.values().stream().flatMap(model -> model.steps().stream()).distinct().toList();
  }
}
