package org.phraselab.runtime.internal.smt.plan;

import com.typesafe.config.Config;
import com.typesafe.config.ConfigList;
import com.typesafe.config.ConfigObject;
import com.typesafe.config.ConfigUtil;
import com.typesafe.config.ConfigValue;
import com.typesafe.config.ConfigValueFactory;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.phraselab.api.Component;
import org.phraselab.runtime.internal.engine.config.Block;
import org.phraselab.runtime.internal.engine.config.Hocon;
import org.phraselab.runtime.internal.engine.config.LayeredConfig;
import org.phraselab.runtime.internal.engine.extensions.CheckedBlock;
import org.phraselab.runtime.internal.engine.extensions.Configured;
import org.phraselab.runtime.internal.engine.extensions.ExtensionClass;
import org.phraselab.runtime.internal.engine.extensions.Extensions;
import org.phraselab.runtime.internal.engine.extensions.Names;
import org.phraselab.runtime.internal.engine.extensions.Place;
import org.phraselab.runtime.internal.engine.extensions.Point;
import org.phraselab.runtime.internal.engine.extensions.SettingSpec;
import org.phraselab.runtime.internal.engine.extensions.loading.Plugin;
import org.phraselab.runtime.internal.engine.graph.Graph;
import org.phraselab.runtime.internal.engine.graph.StepFile;
import org.phraselab.runtime.internal.formats.corpus.CorpusBlock;
import org.phraselab.runtime.internal.formats.corpus.HoldOut;
import org.phraselab.runtime.internal.formats.corpus.NamedCorpus;
import org.phraselab.runtime.internal.formats.corpus.Subset;

/**
 * Checks the blocks of one run's config, and remembers what they name: extensions, corpora, files
 * and other experiments. From that it can write the config out again, complete.
 */
public final class SetupReader {
  private final Graph graph;
  private final Config config;
  private final Extensions extensions;
  private final Experiments experiments;
  private final OwnSteps ownSteps;
  private final List<CheckedBlock<?>> blocks = new ArrayList<>();
  private final List<NamedCorpus> corpora = new ArrayList<>();
  private final List<NamedFile> files = new ArrayList<>();
  private final Map<String, SetupReader> nested = new LinkedHashMap<>();
  private final IdentityHashMap<ConfigValue, Path> paths = new IdentityHashMap<>();
  private final Map<CheckedBlock<?>, List<String>> reserved = new HashMap<>();

  /** A file of this machine, and the key that names it. */
  public record NamedFile(String key, Path path) {}

  /** A reader of this config, for steps of this graph. */
  public SetupReader(Graph graph, Config config, Extensions extensions, Experiments experiments) {
    this.graph = graph;
    this.config = config;
    this.extensions = extensions;
    this.experiments = experiments;
    this.ownSteps = new OwnSteps(this);
  }

  public Graph graph() {
    return graph;
  }

  public Extensions extensions() {
    return extensions;
  }

  public OwnSteps ownSteps() {
    return ownSteps;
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

  /** The files that {@link #file} has read so far. */
  public List<NamedFile> files() {
    return List.copyOf(files);
  }

  /** This reader, then those of the other experiments that its config names, at any depth. */
  public List<SetupReader> withNested() {
    return Stream.concat(
            Stream.of(this), nested.values().stream().flatMap(each -> each.withNested().stream()))
        .toList();
  }

  /** The plugins of the blocks that were read so far, here and in the other experiments. */
  public List<Plugin> plugins() {
    Map<Path, Plugin> byOrigin = new LinkedHashMap<>();
    withNested().stream()
        .flatMap(reader -> reader.blocks.stream())
        .flatMap(block -> block.plugins().stream())
        .forEach(plugin -> byOrigin.putIfAbsent(plugin.origin(), plugin));
    return List.copyOf(byOrigin.values());
  }

  /** Runs each block's constructors, so that their mistakes come before any work. */
  public void probeAll() {
    for (int next = 0; next < blocks.size(); next++) {
      graph.probe(blocks.get(next));
    }
  }

  /**
   * The config with every default filled in, with absolute paths and with the other experiments
   * written out, but without its plugins and without the steps that nothing has asked for.
   */
  public Config resolved() {
    Map<String, ConfigValue> settings = new HashMap<>();
    for (CheckedBlock<?> block : blocks) {
      ConfigObject values = block.settings().root();
      for (String key : reserved.getOrDefault(block, List.of())) {
        values = values.withoutKey(key);
      }
      settings.merge(block.place().key(), values, ConfigValue::withFallback);
    }
    Config resolved = ((ConfigObject) resolved(top().place(), settings)).toConfig();
    for (String step : top().block("steps").keys()) {
      boolean planned = settings.containsKey("steps." + step);
      resolved = planned ? resolved : resolved.withoutPath(ConfigUtil.joinPath("steps", step));
    }
    Map<String, ConfigValue> references = new HashMap<>();
    graph.stepFiles().forEach(file -> references.put(file.path().toString(), file.reference()));
    nested.forEach((placeholder, reader) -> references.put(placeholder, reader.asSetting()));
    return Hocon.replaceWithValues(resolved.withoutPath("plugins"), references);
  }

  /** A block is laid over the defaults as a file is, so it must name the features that it lacks. */
  private ConfigValue asSetting() {
    Config whole = resolved();
    for (String feature : Block.root(LayeredConfig.defaults()).block("features").keys()) {
      String path = ConfigUtil.joinPath("features", feature);
      whole =
          whole.hasPath(path) ? whole : whole.withValue(path, ConfigValueFactory.fromAnyRef(null));
    }
    return whole.root();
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

  /** Checks the block of an extension. */
  public <T extends Component> Configured<T> extension(Class<T> point, Place place) {
    return remember(extensions.configure(point, place, this::settingPath));
  }

  /** The same for a block that also holds keys of the runtime's own. */
  public <T extends Component> Configured<T> extension(
      Class<T> point, Block block, List<String> own) {
    List<String> settings = new ArrayList<>(own);
    settings.add("type");
    Optional<String> type = block.find("type").map(Place::text);
    for (ExtensionClass extension : extensions.of(Point.of(point))) {
      if (type.equals(Optional.of(extension.type()))) {
        for (SettingSpec setting : extension.settings()) {
          block.only(own).find(setting.key()).ifPresent(key -> refuseReserved(key, extension));
          settings.add(setting.key());
        }
        block.allowOnly(settings);
      }
    }
    Configured<T> configured = extension(point, block.without(own).place());
    reserved.put(configured, own);
    return configured;
  }

  /** The same without one of the extension's settings, whose value the runtime decides itself. */
  public <T extends Component> Configured<T> extensionWithout(
      Class<T> point, Block block, String key) {
    Configured<T> configured = extension(point, block.without(List.of(key)).place());
    reserved.put(configured, List.of(key));
    return configured;
  }

  /** The defaults and the records of release 0.1.0 set such keys without the user's doing. */
  private static void refuseReserved(Place key, ExtensionClass extension) {
    if (!key.toString().equals(key.key())) {
      throw key.error(
          "Phraselab reserves this name for itself, so the setting of the same name of '%s' cannot be set. Rename that setting in %s."
              .formatted(extension.type(), extension.implementation().getName()));
    }
  }

  /** Checks a block that has no type. */
  public <R extends Record> CheckedBlock<R> settings(Class<R> type, Block block) {
    return remember(extensions.check(type, block.place(), this::settingPath));
  }

  private <B extends CheckedBlock<?>> B remember(B block) {
    blocks.add(block);
    planExperiments(block);
    return block;
  }

  private void planExperiments(CheckedBlock<?> block) {
    for (Place setting : block.experiments()) {
      Experiments.Nested other = experiments.plan(this, setting);
      graph.addExperiment(setting, other.system());
      nested.put(CheckedBlock.placeholder(setting), other.reader());
    }
    block.resources().forEach(this::planExperiments);
  }

  private Path settingPath(Place place) {
    return StepFile.isNamedBy(place) ? graph.fileOf(place) : place.path();
  }

  /** Checks the block of a parallel text. */
  public NamedCorpus corpus(Place place) {
    return rememberCorpus(new NamedCorpus(place.key(), CorpusBlock.parse(place, this::path)));
  }

  /** The pairs of {@code corpus.train} that are left for training, if the config names it. */
  public Optional<NamedCorpus> trainingText() {
    Block corpus = top().block("corpus");
    Optional<Place> train = corpus.find("train");
    Optional<HoldOut> holdOut = corpus.find("hold-out").map(Block::new).map(HoldOut::parse);
    Optional<Block> block =
        train.filter(place -> place.value() instanceof ConfigObject).map(Block::new);
    if (holdOut.isPresent()
        && (train.isEmpty() || block.flatMap(keys -> keys.find("gold")).isPresent())) {
      throw corpus
          .get("hold-out")
          .error(
              train.isEmpty()
                  ? "this draws from corpus.train, which is not given."
                  : "this takes lines out of the training text, so corpus.train.gold would no longer fit it. Remove one of them.");
    }
    Optional<Place> limit = block.flatMap(keys -> keys.find("limit"));
    if (limit.isPresent() && limit.get().whole() < 1) {
      throw limit.get().error("must be at least 1, not " + limit.get().whole() + ".");
    }
    Subset rest =
        new Subset(Subset.Part.REST, holdOut, limit.map(Place::whole).orElse(Long.MAX_VALUE));
    return block
        .map(keys -> keys.without(List.of("gold", "gold-from", "gold-swapped", "limit")).place())
        .or(() -> train)
        .map(
            place ->
                rememberCorpus(
                    new NamedCorpus(
                        place.key(), CorpusBlock.parse(place, this::path).select(rest))));
  }

  /** The dev or test set that {@code corpus.hold-out} draws from the training text, if any. */
  public Optional<NamedCorpus> heldOut(Optional<NamedCorpus> train, Subset.Part part) {
    String name = Names.hyphenated(part.name());
    Optional<HoldOut> holdOut =
        train.flatMap(text -> text.block().subset().holdOut()).filter(sets -> sets.size(part) > 0);
    Optional<Place> given = top().block("corpus").find(name);
    if (holdOut.isPresent() && given.isPresent()) {
      throw given
          .get()
          .error("corpus.hold-out." + name + " draws this set too. Remove one of them.");
    }
    return holdOut.map(
        sets ->
            new NamedCorpus(
                "corpus.hold-out." + name,
                train.orElseThrow().block().select(new Subset(part, holdOut, Long.MAX_VALUE))));
  }

  /** The same for a test set, which may have no target. */
  public NamedCorpus testSet(Place place) {
    return rememberCorpus(
        new NamedCorpus(place.key(), CorpusBlock.parseTestSet(place, this::path)));
  }

  private NamedCorpus rememberCorpus(NamedCorpus corpus) {
    corpora.add(corpus);
    graph.openedTogether(corpus.allFiles());
    return corpus;
  }

  /** The file that a key of the runtime's own names. The record will have its digest. */
  public Path file(Place place) {
    files.add(new NamedFile(place.key(), path(place)));
    return path(place);
  }

  private Path path(Place place) {
    return paths.computeIfAbsent(
        place.value(),
        value -> StepFile.isNamedBy(place) ? graph.fileOf(place) : graph.snapshot().locate(place));
  }

  /** Names become parts of step names, score names and file names. */
  public static String checkName(String name, Place place) {
    if (!name.matches("[\\p{L}\\p{N}_][\\p{L}\\p{M}\\p{N}_+-]{0,63}")) {
      throw place.error(
          "'"
              + name
              + "' cannot be a name. Use up to 64 letters, digits, hyphens and underscores.");
    }
    return name;
  }
}
