package org.phraselab.runtime.internal.lab.compare;

import static java.util.stream.Collectors.joining;

import com.typesafe.config.ConfigList;
import com.typesafe.config.ConfigObject;
import com.typesafe.config.ConfigValue;
import java.math.BigDecimal;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import org.phraselab.runtime.internal.lab.records.Provenance;
import org.phraselab.runtime.internal.lab.records.StoredRun;

/** A record's config as keys and short values. A file counts by its content, not by its place. */
final class FlatSettings {
  private static final Set<String> WITHOUT_EFFECT =
      Set.of("name", "seeds", "executor", "variants", "ablate", "sweep");
  private static final int DIGEST_DIGITS = 8;

  private final Map<String, String> files = new HashMap<>();
  private final SortedMap<String, String> settings = new TreeMap<>();

  private FlatSettings(Provenance provenance) {
    for (Provenance.Input input : provenance.inputs()) {
      String name = input.location().replaceFirst("(?s).*[/\\\\]", "");
      files.put(input.location(), name + " (" + shortened(input.digest()) + ")");
    }
    for (Provenance.Code code : provenance.code()) {
      if (!code.copies().isEmpty()) {
        settings.put("plugins." + code.name(), shortened(code.digest()));
      }
    }
  }

  static SortedMap<String, String> of(StoredRun stored) {
    FlatSettings flat = new FlatSettings(stored.run().provenance());
    stored
        .config()
        .withoutPath("plugins.paths")
        .root()
        .forEach(
            (key, value) -> {
              if (!WITHOUT_EFFECT.contains(key)) {
                flat.add(key, value);
              }
            });
    return flat.settings;
  }

  private void add(String key, ConfigValue value) {
    if (value instanceof ConfigObject block) {
      block.forEach((inner, innerValue) -> add(key + "." + inner, innerValue));
    } else if (value.unwrapped() != null) {
      settings.put(key, text(value));
    }
  }

  private String text(ConfigValue value) {
    if (value instanceof ConfigList list) {
      return list.stream().map(this::text).collect(joining(", ", "[", "]"));
    }
    if (value instanceof ConfigObject block) {
      return new TreeMap<>(block)
          .entrySet().stream()
              .map(entry -> entry.getKey() + " = " + text(entry.getValue()))
              .collect(joining(", ", "{", "}"));
    }
    if (value.unwrapped() instanceof Double number && Double.isFinite(number)) {
      return new BigDecimal(number).round(Decimals.SIGNIFICANT).stripTrailingZeros().toString();
    }
    String plain = String.valueOf(value.unwrapped());
    return files.getOrDefault(plain, plain);
  }

  private static String shortened(String digest) {
    return digest.substring(0, Math.min(DIGEST_DIGITS, digest.length()));
  }
}
