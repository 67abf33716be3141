package org.phraselab.runtime.internal.engine.graph;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import org.phraselab.api.training.Resource;
import org.phraselab.runtime.internal.engine.extensions.CheckedBlock;
import org.phraselab.runtime.internal.engine.extensions.Configured;
import org.phraselab.runtime.internal.engine.extensions.Place;
import org.phraselab.runtime.internal.engine.extensions.ResourceResolver;

/**
 * A checked block together with the steps that train the resources it asks for.
 *
 * @param resources by the identity of their blocks
 */
public record PlannedBlock<T>(
    Graph graph, CheckedBlock<T> block, Map<String, TrainedModel<?>> resources) {
  /** A block that comes before all training, and so may ask for no resource. */
  public static <T> PlannedBlock<T> alone(Graph graph, CheckedBlock<T> block) {
    if (!block.resources().isEmpty()) {
      throw block.place().error("this comes before all training, so it cannot use a resource.");
    }
    return new PlannedBlock<>(graph, block, Map.of());
  }

  public static String identity(CheckedBlock<?> resource) {
    return resource.identity(Path::toString);
  }

  /** A new instance, for a task whose recipe is {@linkplain Recipe#using using} this. */
  public T create() {
    if (!block.commands().isEmpty()) {
      graph.snapshot().requireTrust();
    }
    return block.create(
        graph.services(),
        new ResourceResolver() {
          @Override
          public Object load(Configured<Resource<?>> resource) {
            return requireNonNull(resources.get(identity(resource))).shared();
          }

          @Override
          public Object experiment(Place setting) throws IOException {
            return graph.experiment(setting).open();
          }
        });
  }

  /** An instance to ask what it declares. */
  public T probe() {
    return graph.probe(block);
  }

  /** The probe if that lacks nothing, which saves running a constructor; else a new instance. */
  public T instance() {
    boolean complete =
        resources.isEmpty()
            && block.experiments().isEmpty()
            && block.commands().isEmpty()
            && graph.snapshot().stepFilesOf(block).isEmpty();
    return complete ? probe() : create();
  }

  void addResourcesTo(Recipe recipe) {
    for (TrainedModel<?> model : resources.values()) {
      recipe.after(model.step());
      model.planned().addResourcesTo(recipe);
    }
    block.experiments().forEach(setting -> recipe.reading(graph.experiment(setting)));
  }
}
