package org.phraselab.runtime.internal.app.cli;

import com.beust.jcommander.Parameter;
import com.beust.jcommander.Parameters;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.phraselab.api.InputException;
import org.phraselab.runtime.internal.app.reference.SettingRow;
import org.phraselab.runtime.internal.engine.extensions.ExtensionClass;
import org.phraselab.runtime.internal.engine.extensions.Names;

@Parameters(commandDescription = "Shows an extension's settings, with their defaults and ranges.")
final class PluginsDescribeCommand extends ComputingCommand {
  @Parameter(
      required = true,
      description = "NAME [PLUGIN...]: The extension's type, then any outside plugins to look in.")
  private List<String> arguments = new ArrayList<>();

  @Override
  int run(Context context) throws IOException {
    settings(); // Refuses any key but plugins.paths.
    String name = arguments.get(0);
    List<Path> plugins = arguments.stream().skip(1).map(Path::of).toList();
    List<ExtensionClass> all = extensions(context).with(plugins, workspace()).all();
    List<String> descriptions =
        all.stream()
            .filter(extension -> extension.type().equals(name))
            .map(PluginsDescribeCommand::describe)
            .toList();
    if (descriptions.isEmpty()) {
      String guess =
          Names.nearest(name, all.stream().map(ExtensionClass::type).toList())
              .map(nearest -> " Did you mean '" + nearest + "'?")
              .orElse("");
      throw new InputException(
          "No extension is named '" + name + "'." + guess + " See 'phraselab plugins list'.");
    }
    context.stdout().write(String.join("\n", descriptions));
    return 0;
  }

  private static String describe(ExtensionClass extension) {
    Map<String, String> rows = new LinkedHashMap<>();
    for (SettingRow setting : SettingRow.of(extension)) {
      String absent = setting.required() ? "required" : "optional";
      String byDefault = setting.byDefault().isEmpty() ? absent : "default " + setting.byDefault();
      rows.put(setting.key(), "(" + setting.values() + "; " + byDefault + ") " + setting.doc());
    }
    return "%s (%s, from %s)\n%s\n\n%s"
        .formatted(
            extension.type(),
            extension.kind(),
            extension.plugin().id(),
            extension.summary(),
            rows.isEmpty() ? "It has no settings.\n" : "Settings:\n" + Help.columns(rows));
  }
}
