package org.phraselab.runtime.internal.lab.study.variants;

import com.typesafe.config.Config;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.phraselab.runtime.internal.engine.config.Block;
import org.phraselab.runtime.internal.engine.config.Editions;
import org.phraselab.runtime.internal.engine.config.LayeredConfig;
import org.phraselab.runtime.internal.engine.extensions.Place;
import org.phraselab.runtime.internal.smt.decode.SystemSetup;

/**
 * What an experiment file asks for.
 *
 * @param variants the baseline first
 * @param executor the block that says where steps run
 */
public record Study(String name, List<Variant> variants, Place executor) {

  /** The keys that a variant may change. */
  static final List<String> VARIANT_KEYS =
      Stream.concat(SystemSetup.KEYS.stream(), Stream.of("tuner", "metrics", "diagnose", "seeds"))
          .toList();

  /** The keys that hold for the whole study. */
  static final List<String> STUDY_KEYS = List.of("name", "executor", "ablate", "variants", "sweep");

  /** The keys that shape the other values, and are gone once the layers are merged. */
  static final List<String> LAYER_KEYS = List.of("variables", Editions.KEY);

  /** Reads an experiment file. Without a {@code name}, the experiment is named after it. */
  public static Study read(Path file, List<String> sets) {
    return of(
        LayeredConfig.read(file, sets),
        String.valueOf(file.getFileName()).replaceFirst("(?<=.)\\.[^.]*$", ""));
  }

  /** The study of a config whose layers are resolved. */
  public static Study of(Config config, String defaultName) {
    return of(LayeredConfig.ofComplete(config), defaultName);
  }

  private static Study of(LayeredConfig layers, String defaultName) {
    Block top = Block.root(layers.resolved());
    top.allowOnly(Stream.of(VARIANT_KEYS, STUDY_KEYS, LAYER_KEYS).flatMap(List::stream).toList());
    String name =
        top.find("name").map(place -> Variants.checkName(place.text(), place)).orElse(defaultName);
    return new Study(name, new Variants(layers, top).all(), top.get("executor"));
  }
}
