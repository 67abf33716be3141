package org.phraselab.runtime.internal.lab.compare;

import static java.util.stream.Collectors.joining;

import com.typesafe.config.ConfigList;
import com.typesafe.config.ConfigObject;
import com.typesafe.config.ConfigUtil;
import com.typesafe.config.ConfigValue;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.phraselab.runtime.internal.lab.records.Provenance;
import org.phraselab.runtime.internal.lab.records.StoredRun;

/**
 * Writes a record's config as keys and short values. Different values get different texts, but two
 * files are the same if their names and contents are.
 */
final class FlatSettings {
  private static final Set<String> WITHOUT_EFFECT =
      Set.of("name", "seeds", "executor", "variants", "ablate", "sweep");
  private static final int DIGEST_DIGITS = 8;

  /** Text that, without quotes, could be taken for another value or for several. */
  private static final Pattern AMBIGUOUS =
      Pattern.compile("(?s)|null|\\s.*|.*\\s|.*([\\p{Cc}\\p{Zl}\\p{Zp}\"\\[\\]{}]|, | \\().*");

  private final Map<String, String> files = new HashMap<>();

  FlatSettings(Provenance provenance) {
    for (Provenance.Input input : provenance.inputs()) {
      String name = input.location().replaceFirst("(?s).*[/\\\\]", "");
      files.put(input.location(), name + " (" + shortened(input.digest()) + ")");
    }
  }

  /** All that decides a run's results, by key. */
  static SortedMap<String, String> of(StoredRun stored) {
    Provenance provenance = stored.run().provenance();
    ConfigObject config = stored.config().withoutPath("plugins.paths").root();
    for (String key : WITHOUT_EFFECT) {
      config = config.withoutKey(key);
    }
    SortedMap<String, String> settings = new FlatSettings(provenance).flatten("", config);
    for (Provenance.Code code : provenance.code()) {
      if (!code.copies().isEmpty()) {
        settings.put("plugins." + code.name(), shortened(code.digest()));
      }
    }
    return settings;
  }

  /** The settings of a block whose own key is given. */
  SortedMap<String, String> flatten(String key, ConfigObject block) {
    SortedMap<String, String> settings = new TreeMap<>();
    block.forEach(
        (name, value) -> {
          if (value instanceof ConfigObject inner) {
            settings.putAll(flatten(child(key, name), inner));
          } else {
            settings.put(child(key, name), text(value));
          }
        });
    return settings;
  }

  /** The key of a block's member. */
  static String child(String key, String name) {
    return (key.isEmpty() ? "" : key + ".") + (name.contains(".") ? quoted(name) : plain(name));
  }

  private String text(ConfigValue value) {
    if (value instanceof ConfigList list) {
      return list.stream().map(this::text).collect(joining(", ", "[", "]"));
    }
    if (value instanceof ConfigObject block) {
      return new TreeMap<>(block)
          .entrySet().stream()
              .map(entry -> plain(entry.getKey()) + " = " + text(entry.getValue()))
              .collect(joining(", ", "{", "}"));
    }
    if (value.unwrapped() instanceof Double number && Double.isFinite(number)) {
      return Decimals.shortest(number);
    }
    if (value.unwrapped() instanceof String text) {
      return files.getOrDefault(text, plain(text));
    }
    return String.valueOf(value.unwrapped());
  }

  private static String plain(String text) {
    return AMBIGUOUS.matcher(text).matches() ? quoted(text) : text;
  }

  private static String quoted(String text) {
    return ConfigUtil.quoteString(text);
  }

  private static String shortened(String digest) {
    return digest.substring(0, Math.min(DIGEST_DIGITS, digest.length()));
  }
}
