package org.phraselab.runtime.internal.app.reference;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.phraselab.runtime.internal.engine.extensions.ExtensionClass;

/** The plugin reference as Markdown. */
public final class ReferencePage {
  private static final String OPENING =
      """
      # Plugin reference

      Every extension by its kind, with its settings. A config names one with `type`, as in
      `aligner { type = hmm }`. [Plugins](plugins.md) says where each kind goes.

      This page is generated from the settings records:
      `./phraselab plugins list --markdown > docs/plugin-reference.md`.

      """;

  private ReferencePage() {}

  /** The extensions of each kind, with the kinds sorted. */
  public static Map<String, List<ExtensionClass>> byKind(List<ExtensionClass> extensions) {
    Map<String, List<ExtensionClass>> kinds = new TreeMap<>();
    for (ExtensionClass extension : extensions) {
      String kind = extension.points().get(0).kind();
      kinds.computeIfAbsent(kind, unused -> new ArrayList<>()).add(extension);
    }
    return kinds;
  }

  /** The page for these extensions. */
  public static String of(List<ExtensionClass> extensions) {
    Map<String, List<ExtensionClass>> kinds = byKind(extensions);
    StringBuilder page = new StringBuilder(OPENING).append("| Kind | Types |\n|---|---|\n");
    kinds.forEach(
        (kind, members) -> {
          String types =
              members.stream().map(e -> code(e.type())).collect(Collectors.joining(", "));
          page.append(row("[" + kind + "](#" + kind + ")", types));
        });
    kinds.forEach(
        (kind, members) -> {
          page.append("\n## ").append(kind).append('\n');
          members.forEach(extension -> describe(extension, page));
        });
    return page.toString();
  }

  private static void describe(ExtensionClass extension, StringBuilder page) {
    page.append("\n### ").append(code(extension.type())).append("\n\n");
    page.append(text(extension.summary())).append('\n');
    List<SettingRow> settings = SettingRow.of(extension);
    if (!settings.isEmpty()) {
      page.append("\n| Setting | Values | Default | Meaning |\n|---|---|---|---|\n");
    }
    for (SettingRow setting : settings) {
      String absent = setting.required() ? "required" : "none";
      String byDefault = setting.byDefault().isEmpty() ? absent : code(setting.byDefault());
      page.append(row(code(setting.key()), setting.values(), byDefault, text(setting.doc())));
    }
  }

  private static String row(String... cells) {
    return "| " + String.join(" | ", cells) + " |\n";
  }

  private static String code(String text) {
    return "`" + text.replace("|", "\\|").replace('\n', ' ') + "`";
  }

  private static String text(String text) {
    return text.replaceAll("[\\\\|<*&]", "\\\\$0").replace('\n', ' ');
  }
}
