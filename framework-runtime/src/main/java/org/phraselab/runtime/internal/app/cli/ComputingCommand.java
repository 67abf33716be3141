package org.phraselab.runtime.internal.app.cli;

import com.beust.jcommander.Parameter;
import com.typesafe.config.Config;
import com.typesafe.config.ConfigFactory;
import com.typesafe.config.ConfigObject;
import com.typesafe.config.ConfigValue;
import com.typesafe.config.ConfigValueFactory;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import org.phraselab.api.InputException;
import org.phraselab.runtime.internal.engine.config.LayeredConfig;
import org.phraselab.runtime.internal.engine.execute.MemoryBound;
import org.phraselab.runtime.internal.engine.extensions.Extensions;
import org.phraselab.runtime.internal.engine.extensions.Names;
import org.phraselab.runtime.internal.engine.extensions.Place;
import org.slf4j.LoggerFactory;

/** A command that computes, and so takes {@code --threads}, {@code --memory} and {@code --set}. */
abstract class ComputingCommand extends Command {
  private static final int MAX_THREADS = 4096;
  private static final String TEXT = "text";

  @Parameter(
      names = "--threads",
      description = "N: How many threads may work at once. Default: all cores.")
  private @Nullable Integer threads;

  @Parameter(
      names = "--memory",
      description =
          "SIZE: The most memory for the whole process, such as 400m or 8g. Default: PHRASELAB_MEMORY, or what the work needs.")
  private @Nullable String memory;

  @Parameter(
      names = "--set",
      splitter = Whole.class,
      description =
          "KEY=VALUE: Changes the config, as a further line of HOCON would. May be repeated.")
  private List<String> lines = new ArrayList<>();

  private @Nullable Config merged;

  @Override
  final int threads() {
    if (threads != null && (threads < 1 || threads > MAX_THREADS)) {
      throw new InputException("--threads must be from 1 to " + MAX_THREADS + ", not " + threads);
    }
    int cores = super.threads();
    int withRoom = memoryBound().map(bound -> bound.threads(cores)).orElse(cores);
    return threads == null ? withRoom : threads;
  }

  private Optional<MemoryBound> memoryBound() {
    Optional<MemoryBound> bound =
        memory == null
            ? MemoryBound.ofLauncher()
            : Optional.of(MemoryBound.parse("--memory", memory));
    if (bound.isPresent() && !bound.get().holds()) {
      LoggerFactory.getLogger(ComputingCommand.class)
          .warn(
              "Java was started with a heap of up to {} MB, so the bound of {} MB may not hold."
                  + " Set JAVA_OPTS=-Xmx{}m.",
              Runtime.getRuntime().maxMemory() >> 20,
              bound.get().megabytes(),
              bound.get().heapMegabytes());
    }
    return bound;
  }

  /** For a command that has nothing to set. */
  final void refuseSetLines() {
    if (!lines.isEmpty()) {
      throw new InputException("This command takes its settings from the record. Leave out --set.");
    }
  }

  /** The {@code --set} lines as typed. */
  final List<String> setLines() {
    return List.copyOf(lines);
  }

  /**
   * The {@code --set} lines merged. They may begin with the given keys, or with {@code plugins}.
   */
  final Config settings(String... keys) {
    Config settings = List.of(keys).contains(TEXT) ? merged() : liftedFromText(merged(), keys);
    List<String> known = new ArrayList<>(List.of(keys));
    known.add("plugins");
    Place root = new Place(settings.root(), "");
    refuseUnknownKeys(root, known);
    if (settings.hasPath("plugins")) {
      refuseUnknownKeys(root.child("plugins"), List.of("paths"));
    }
    return settings;
  }

  /** Takes an experiment's {@code text.KEY} for a command's {@code KEY}, as messages advise it. */
  private static Config liftedFromText(Config settings, String... keys) {
    if (!(settings.root().get(TEXT) instanceof ConfigObject text)
        || !List.of(keys).containsAll(text.keySet())) {
      return settings;
    }
    return text.toConfig().withFallback(settings.withoutPath(TEXT));
  }

  private static void refuseUnknownKeys(Place place, List<String> known) {
    for (String key : new TreeSet<>(place.block().keySet())) {
      if (!known.contains(key)) {
        throw place.child(key).error("unknown key '" + key + "'. " + Names.advice(key, known));
      }
    }
  }

  /** The block at a key of the settings, with the given type unless it names one. */
  static ConfigValue block(Config settings, String key, String type) {
    ConfigValue fallback = ConfigValueFactory.fromAnyRef(type).atKey("type").root();
    return settings.hasPath(key) ? settings.getValue(key).withFallback(fallback) : fallback;
  }

  /** The installed extensions, and those of {@code --set plugins.paths=[...]}. */
  final Extensions extensions(Context context) {
    return context.extensions().with(Extensions.pathsIn(merged()), workspace());
  }

  private Config merged() {
    if (merged == null) {
      merged = LayeredConfig.amend(ConfigFactory.empty(), lines);
    }
    return merged;
  }
}
