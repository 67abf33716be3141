package org.phraselab.runtime.internal.lab.study.variants;

import com.typesafe.config.Config;
import com.typesafe.config.ConfigObject;
import com.typesafe.config.ConfigValue;
import com.typesafe.config.ConfigValueFactory;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.phraselab.api.InputException;
import org.phraselab.runtime.internal.engine.config.Block;
import org.phraselab.runtime.internal.engine.config.LayeredConfig;
import org.phraselab.runtime.internal.engine.extensions.Place;
import org.phraselab.runtime.internal.smt.decode.SystemSetup;
import org.phraselab.runtime.internal.smt.score.FeatureSetup;

/** Expands {@code ablate}, {@code variants} and {@code sweep}, each a change to the baseline. */
final class Variants {
  /** The most runs of a study: its variants times their seeds. */
  static final int MAX_RUNS = 5000;

  /** The keys whose named blocks {@code ablate} can remove. */
  private static final List<String> ABLATED = SystemSetup.WEIGHTED_GROUPS;

  private static final List<String> REWRITERS = List.of("source-rewriters", "target-rewriters");

  private final LayeredConfig layers;
  private final Block top;
  private final Config baseline;
  private final Map<String, Variant> variants = new LinkedHashMap<>();
  private int runs;

  Variants(LayeredConfig layers, Block top) {
    this.layers = layers;
    this.top = top;
    this.baseline = top.only(Study.VARIANT_KEYS).values().toConfig();
  }

  List<Variant> all() {
    add("baseline", top.get("seeds"), baseline, Map.of());
    top.list("ablate").forEach(this::ablate);
    Block named = top.block("variants");
    for (String name : named.keysAsWritten()) {
      Place place = named.get(name);
      add(
          checkName(name, place),
          place,
          changed(
              named.block(name),
              config -> Block.root(config).block("variants").block(name).values()),
          Map.of());
    }
    for (Sweep.Combination point : Sweep.points(top.block("sweep"))) {
      Block layer = new Block(new Place(point.layer(), "sweep"));
      add(point.name(), top.get("sweep"), changed(layer, config -> point.layer()), point.values());
    }
    return List.copyOf(variants.values());
  }

  /** The function finds the layer again in a config whose substitutions gave other values. */
  private Config changed(Block layer, Function<Config, ConfigObject> again) {
    List<String> misplaced = layer.only(Study.STUDY_KEYS).keys();
    if (!misplaced.isEmpty()) {
      throw layer
          .get(misplaced.get(0))
          .error("this holds for the whole study. Move it to the top.");
    }
    layer.allowOnly(Stream.concat(Study.VARIANT_KEYS.stream(), Study.LAYER_KEYS.stream()).toList());
    return Block.root(layers.with(again)).only(Study.VARIANT_KEYS).values().toConfig();
  }

  private void ablate(Place item) {
    String name = item.text();
    Optional<String> group = groupOf(name);
    if (group.isPresent()) {
      addAblation(name, item, group.get(), top.block(group.get()).values().withoutKey(name));
    } else if (rewriterTypes().contains(name)) {
      ablateRewriter(name, item);
    } else if (name.equals("all")) {
      for (String each : ABLATED) {
        for (String feature : top.block(each).keysAsWritten()) {
          addAblation(feature, item, each, top.block(each).values().withoutKey(feature));
        }
      }
      rewriterTypes().forEach(type -> ablateRewriter(type, item));
    } else {
      String feature = name.replaceFirst("(?s)\\..*", "");
      List<String> known =
          Stream.concat(
                  ABLATED.stream().flatMap(each -> top.block(each).keys().stream()),
                  rewriterTypes().stream())
              .toList();
      String own =
          groupOf(feature).orElseThrow(() -> Block.unknown(item, "feature", feature, known));
      if (!FeatureSetup.GROUPS.contains(own)) {
        throw item.error("only a whole rescorer can be ablated. Write '" + feature + "'.");
      }
      addAblation(name, item, own, withoutScore(top.block(own), feature, item));
    }
  }

  private List<String> rewriterTypes() {
    return REWRITERS.stream()
        .flatMap(key -> top.block("text").list(key).stream())
        .map(Variants::typeOf)
        .distinct()
        .toList();
  }

  /** Rewriters have no names, so all of one type go, on both sides. */
  private void ablateRewriter(String type, Place item) {
    Block text = top.block("text");
    ConfigObject rest = text.values();
    for (String key : text.only(REWRITERS).keys()) {
      List<ConfigValue> kept =
          text.list(key).stream()
              .filter(each -> !typeOf(each).equals(type))
              .map(Place::value)
              .toList();
      rest = rest.withValue(key, ConfigValueFactory.fromIterable(kept));
    }
    addAblation(type, item, "text", rest);
  }

  private static String typeOf(Place extension) {
    return Block.ofExtension(extension).get("type").text();
  }

  private Optional<String> groupOf(String name) {
    return ABLATED.stream().filter(group -> top.block(group).keys().contains(name)).findFirst();
  }

  private static ConfigObject withoutScore(Block features, String feature, Place item) {
    Block block = Block.ofExtension(features.get(feature));
    List<ConfigValue> without = new ArrayList<>();
    block.list("without").forEach(score -> without.add(score.value()));
    String score = item.text().substring(feature.length() + 1);
    without.add(ConfigValueFactory.fromAnyRef(score).withOrigin(item.value().origin()));
    ConfigObject changed =
        block.values().withValue("without", ConfigValueFactory.fromIterable(without));
    return features.values().withValue(feature, changed);
  }

  private void addAblation(String name, Place item, String group, ConfigObject blocks) {
    if (!variants.containsKey("no-" + name)) {
      add("no-" + name, item, baseline.withValue(group, blocks), Map.of());
    }
  }

  private void add(String name, Place place, Config config, Map<String, String> sweep) {
    List<Long> seeds = seeds(Block.root(config));
    if (variants.put(name, new Variant(name, config.withoutPath("seeds"), seeds, sweep)) != null) {
      throw place.error("the study has two variants named '" + name + "'. Rename this one.");
    }
    runs += seeds.size();
    if (runs > MAX_RUNS) {
      throw tooMany(place);
    }
  }

  static InputException tooMany(Place place) {
    return place.error(
        "the study has more runs (variants times seeds) than the limit of "
            + MAX_RUNS
            + ". Sweep fewer values, or split it into several experiments.");
  }

  private static List<Long> seeds(Block config) {
    Set<Long> seeds = new LinkedHashSet<>();
    for (Place seed : config.list("seeds")) {
      if (!seeds.add(seed.whole())) {
        throw seed.error("the seed " + seed.shown() + " is listed twice. Remove one.");
      }
    }
    if (seeds.isEmpty()) {
      throw config.get("seeds").error("the list is empty. Give one at least: seeds = [1].");
    }
    return List.copyOf(seeds);
  }

  /** A run is called {@code experiment/variant}, so neither name may hold a slash. */
  static String checkName(String name, Place place) {
    if (name.isBlank() || name.matches("(?s)\\.+|.*[/\\\\\\p{Cntrl}].*")) {
      throw place.error("'" + name + "' cannot be a name. Choose one without slashes.");
    }
    return name;
  }
}
