package org.phraselab.runtime.internal.smt.setup;

import com.typesafe.config.Config;
import com.typesafe.config.ConfigList;
import com.typesafe.config.ConfigObject;
import com.typesafe.config.ConfigValue;
import com.typesafe.config.ConfigValueFactory;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.phraselab.api.Component;
import org.phraselab.runtime.internal.engine.config.Block;
import org.phraselab.runtime.internal.engine.extensions.CheckedBlock;
import org.phraselab.runtime.internal.engine.extensions.Configured;
import org.phraselab.runtime.internal.engine.extensions.ExtensionClass;
import org.phraselab.runtime.internal.engine.extensions.Extensions;
import org.phraselab.runtime.internal.engine.extensions.Place;
import org.phraselab.runtime.internal.engine.extensions.Point;
import org.phraselab.runtime.internal.engine.extensions.loading.Plugin;
import org.phraselab.runtime.internal.formats.corpus.CorpusBlock;
import org.phraselab.runtime.internal.formats.corpus.NamedCorpus;

/**
 * Checks the blocks of one variant's config, and remembers what they name: extensions, corpora and
 * files. From that it can write the config out again, complete.
 */
public final class SetupReader {
  private final Config config;
  private final Extensions extensions;
  private final Function<Place, Path> locator;
  private final List<CheckedBlock<?>> blocks = new ArrayList<>();
  private final List<NamedCorpus> corpora = new ArrayList<>();
  private final IdentityHashMap<ConfigValue, Path> paths = new IdentityHashMap<>();

  /**
   * A reader of this config.
   *
   * @param locator finds the file that a corpus key names
   */
  public SetupReader(Config config, Extensions extensions, Function<Place, Path> locator) {
    this.config = config;
    this.extensions = extensions;
    this.locator = locator;
  }

  /** The top level of the config. */
  public Block top() {
    return Block.root(config);
  }

  /** The blocks of extensions and settings that were read so far. */
  public List<CheckedBlock<?>> blocks() {
    return List.copyOf(blocks);
  }

  /** The parallel texts that were read so far. */
  public List<NamedCorpus> corpora() {
    return List.copyOf(corpora);
  }

  /** The plugins of the blocks that were read so far. */
  public List<Plugin> plugins() {
    return blocks.stream().flatMap(block -> block.plugins().stream()).distinct().toList();
  }

  /** The config with every default filled in and absolute paths, but without its plugins. */
  public Config resolved() {
    Map<String, ConfigValue> settings = new HashMap<>();
    for (CheckedBlock<?> block : blocks) {
      settings.merge(block.place().key(), block.settings().root(), ConfigValue::withFallback);
    }
    Config resolved = ((ConfigObject) resolved(top().place(), settings)).toConfig();
    for (String key : List.of("tokenizer", "caser", "splitter")) {
      // Without a training corpus these are not used, and may not be set.
      resolved = config.hasPath("corpus.train") ? resolved : resolved.withoutPath("text." + key);
    }
    return resolved.withoutPath("plugins");
  }

  private ConfigValue resolved(Place place, Map<String, ConfigValue> settings) {
    ConfigValue value = place.value();
    if (paths.containsKey(value)) {
      return ConfigValueFactory.fromAnyRef(paths.get(value).toString());
    }
    if (value instanceof ConfigObject) {
      Block block = new Block(place);
      Map<String, ConfigValue> members = new HashMap<>();
      block.keys().forEach(key -> members.put(key, resolved(block.get(key), settings)));
      value = ConfigValueFactory.fromMap(members);
    } else if (value instanceof ConfigList) {
      value =
          ConfigValueFactory.fromIterable(
              place.elements().stream().map(item -> resolved(item, settings)).toList());
    }
    ConfigValue own = settings.get(place.key());
    return own == null ? value : own.withFallback(value);
  }

  <T extends Component> Configured<T> extension(Class<T> point, Place place) {
    Configured<T> configured = extensions.configure(point, place.value(), place.key());
    blocks.add(configured);
    return configured;
  }

  /** The same for a block that also holds keys of the runtime's own. */
  <T extends Component> Configured<T> extension(Class<T> point, Block block, List<String> own) {
    List<String> settings = new ArrayList<>(own);
    settings.add("type");
    Optional<String> type = block.find("type").map(Place::text);
    for (ExtensionClass extension : extensions.of(Point.of(point))) {
      if (type.equals(Optional.of(extension.type()))) {
        extension.settings().forEach(setting -> settings.add(setting.key()));
        block.allowOnly(settings);
      }
    }
    return extension(point, block.without(own).place());
  }

  <R extends Record> CheckedBlock<R> settings(Class<R> type, Block block) {
    CheckedBlock<R> checked = extensions.check(type, block.values(), block.place().key());
    blocks.add(checked);
    return checked;
  }

  NamedCorpus corpus(Place place) {
    NamedCorpus corpus = new NamedCorpus(place.key(), CorpusBlock.parse(place, this::path));
    corpora.add(corpus);
    return corpus;
  }

  Path path(Place place) {
    return paths.computeIfAbsent(place.value(), value -> locator.apply(place));
  }

  /** Names become parts of step names, score names and file names. */
  static String checkName(String name, Place place) {
    if (!name.matches("[\\p{L}\\p{N}_][\\p{L}\\p{M}\\p{N}_+-]{0,63}")) {
      throw place.error(
          "'"
              + name
              + "' cannot be a name. Use up to 64 letters, digits, hyphens and underscores.");
    }
    return name;
  }
}
