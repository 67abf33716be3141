package org.phraselab.runtime.internal.app.cli;

import com.beust.jcommander.Parameter;
import com.beust.jcommander.Parameters;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.phraselab.runtime.internal.app.reference.ReferencePage;
import org.phraselab.runtime.internal.engine.extensions.ExtensionClass;

@Parameters(commandDescription = "Lists the extensions: kind, type and summary.")
final class PluginsListCommand extends ComputingCommand {
  @Parameter(description = "[PLUGIN...]: Outside plugins to list too, as in plugins.paths.")
  private List<Path> plugins = new ArrayList<>();

  @Parameter(names = "--markdown", description = "Prints the reference, with all settings.")
  private boolean markdown;

  @Override
  int run(Context context) throws IOException {
    settings(); // Refuses any key but plugins.paths.
    List<ExtensionClass> all = extensions(context).with(plugins, workspace()).all();
    if (markdown) {
      context.stdout().write(ReferencePage.of(all));
      return 0;
    }
    Map<String, List<ExtensionClass>> kinds = ReferencePage.byKind(all);
    int kindWidth = kinds.keySet().stream().mapToInt(String::length).max().orElse(1);
    int typeWidth = all.stream().mapToInt(extension -> extension.type().length()).max().orElse(1);
    String layout = "%-" + kindWidth + "s  %-" + typeWidth + "s  %s";
    for (Map.Entry<String, List<ExtensionClass>> kind : kinds.entrySet()) {
      for (ExtensionClass extension : kind.getValue()) {
        context.println(layout.formatted(kind.getKey(), extension.type(), extension.summary()));
      }
    }
    return 0;
  }
}
