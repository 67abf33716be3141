package org.phraselab.runtime.internal.engine.extensions;

import com.typesafe.config.Config;
import com.typesafe.config.ConfigFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.phraselab.api.RunsCommand;
import org.phraselab.api.training.Resource;
import org.phraselab.runtime.internal.engine.extensions.loading.Plugin;

/**
 * A block of a config that has been checked against its settings record: all that is needed to name
 * it in a cache key, to record it, and to construct what it describes.
 *
 * @param <T> what it describes: a settings record, or an extension
 */
public sealed class CheckedBlock<T> permits Configured {
  private final Value.Block value;

  CheckedBlock(Value.Block value) {
    this.value = value;
  }

  /** Where the block was written. */
  public final Place place() {
    return value.place();
  }

  /** The block with every default filled in, and with absolute paths. */
  public final Config settings() {
    return settings(Path::toString);
  }

  /** The same, with each path written as the function says. */
  public final Config settings(Function<Path, String> files) {
    return ConfigFactory.parseString(value.render(new Value.Style(files, false)));
  }

  /**
   * One line of JSON for cache keys: the settings, and the type and code digest of every extension
   * and resource in them. A file counts by what the function says of it.
   *
   * @param leftOut keys of this block that the step does not depend on
   */
  public final String identity(Function<Path, String> contentDigest, String... leftOut) {
    return value.without(Set.of(leftOut)).render(new Value.Style(contentDigest, true));
  }

  /** The files that it and its nested extensions name; not those of its {@link #resources()}. */
  public final List<Path> files() {
    return parts(Value.File.class).map(Value.File::path).distinct().toList();
  }

  /** The same with the files of its resources, at any depth. */
  public final List<Path> filesAtAnyDepth() {
    return Stream.concat(
            files().stream(), resources().stream().flatMap(each -> each.filesAtAnyDepth().stream()))
        .toList();
  }

  /** The settings in it that name another experiment. */
  public final List<Place> experiments() {
    return parts(Value.Experiment.class).map(Value.Experiment::place).toList();
  }

  /** What stands in {@link #settings()} for the experiment that a setting names. */
  public static String placeholder(Place experiment) {
    return "the experiment of " + experiment.key();
  }

  /** The extensions in it, itself included, that run an outside program. */
  public final List<Configured<?>> commands(String... leftOut) {
    return value
        .without(Set.of(leftOut))
        .flatten()
        .filter(Value.Instance.class::isInstance)
        .<Configured<?>>map(part -> new Configured<>((Value.Instance) part))
        .filter(part -> part.is(RunsCommand.class))
        .toList();
  }

  /** The resources that it and its nested extensions ask for. They may ask for more. */
  public final List<Configured<Resource<?>>> resources() {
    return parts(Value.Trained.class).map(Value.Trained::resource).toList();
  }

  /** The plugins of its extensions and resources, at any depth. */
  public final List<Plugin> plugins() {
    return Stream.concat(
            parts(Value.Instance.class).map(instance -> instance.extension().plugin()),
            resources().stream().flatMap(resource -> resource.plugins().stream()))
        .distinct()
        .toList();
  }

  /**
   * Finds, before any work starts, the mistakes that the settings' types do not show: a missing
   * file, or a constructor that refuses. Covers the resources too.
   */
  public final void check(Services services) {
    for (Value.File file : parts(Value.File.class).toList()) {
      if (!Files.exists(file.path())) {
        throw file.place().error("there is no file " + file.path() + ".");
      }
    }
    resources().forEach(resource -> resource.check(services));
    create(services);
  }

  /** A new instance, which cannot use trained resources. */
  public final T create(Services services) {
    return create(
        services,
        resource -> {
          throw resource
              .place()
              .error(
                  "the resource '"
                      + resource.type()
                      + "' is not trained here. It is available only in an experiment, and not"
                      + " in a constructor.");
        });
  }

  /** A new instance. The resolver is called at the first {@code get()} of each resource. */
  @SuppressWarnings("unchecked") // The value was read for the class that T names.
  public final T create(Services services, ResourceResolver resolver) {
    return (T) value.create(new Injection(services, resolver));
  }

  final Value.Block value() {
    return value;
  }

  private <V extends Value> Stream<V> parts(Class<V> kind) {
    return value.flatten().filter(kind::isInstance).map(kind::cast);
  }
}
