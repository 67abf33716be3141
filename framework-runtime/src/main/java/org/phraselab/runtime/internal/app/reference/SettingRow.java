package org.phraselab.runtime.internal.app.reference;

import java.util.ArrayList;
import java.util.List;
import org.phraselab.runtime.internal.engine.extensions.ExtensionClass;
import org.phraselab.runtime.internal.engine.extensions.SettingSpec;
import org.phraselab.runtime.internal.engine.extensions.SettingType;

/**
 * One setting in words. Those of an inner record follow it, with dotted keys.
 *
 * @param values its type and range
 * @param byDefault as HOCON; empty if it has none
 */
public record SettingRow(
    String key, String values, String byDefault, boolean required, String doc) {
  /** The settings of an extension. */
  public static List<SettingRow> of(ExtensionClass extension) {
    List<SettingRow> rows = new ArrayList<>();
    add("", extension.settings(), new ArrayList<>(), rows);
    return rows;
  }

  private static void add(
      String prefix, List<SettingSpec> specs, List<Class<?>> within, List<SettingRow> rows) {
    for (SettingSpec spec : specs) {
      String range = spec.range().isEmpty() ? "" : ", " + spec.range();
      rows.add(
          new SettingRow(
              prefix + spec.key(),
              spec.type().description() + range,
              spec.declaration().byDefault(),
              spec.isRequired(),
              spec.declaration().doc()));
      addInner(prefix + spec.key(), spec.type(), within, rows);
    }
  }

  private static void addInner(
      String key, SettingType type, List<Class<?>> within, List<SettingRow> rows) {
    if (type instanceof SettingType.Maybe maybe) {
      addInner(key, maybe.element(), within, rows);
    } else if (type instanceof SettingType.Many many) {
      addInner(key + "[]", many.element(), within, rows);
    } else if (type instanceof SettingType.Group group
        && !within.contains(group.settingsRecord())) {
      within.add(group.settingsRecord());
      add(key + ".", SettingSpec.of(group.settingsRecord()), within, rows);
      within.remove(group.settingsRecord());
    }
  }
}
