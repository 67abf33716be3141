package org.phraselab.runtime.internal.formats.moses.ini;

import com.typesafe.config.Config;
import com.typesafe.config.ConfigFactory;
import com.typesafe.config.ConfigObject;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/** The table in {@code types.conf}, which says what each part of a Moses model becomes. */
final class IniTypes {
  private static final Config TYPES = ConfigFactory.parseResources(IniTypes.class, "types.conf");

  private IniTypes() {}

  /** The start of the block for a part that every model can have, to add settings to. */
  static Map<String, Object> part(String name) {
    return find("parts", name).orElseThrow();
  }

  /** The start of the block for one of Moses' features, if it is in this group. */
  static Optional<Map<String, Object>> find(String group, String kind) {
    return TYPES.getObject(group).get(kind) instanceof ConfigObject block
        ? Optional.of(new TreeMap<>(block.unwrapped()))
        : Optional.empty();
  }
}
