package org.phraselab.runtime.internal.lab.study;

import com.typesafe.config.Config;
import com.typesafe.config.ConfigValueFactory;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.phraselab.api.InputException;
import org.phraselab.runtime.internal.engine.config.Block;
import org.phraselab.runtime.internal.engine.extensions.Place;
import org.phraselab.runtime.internal.engine.extensions.loading.Plugin;
import org.phraselab.runtime.internal.engine.files.FileTrees;

/**
 * Copies of outside plugins in the folder {@code plugins} of a record or an exported model.
 *
 * @param paths what loads them, relative to the record or model
 * @param files each plugin's files, relative to the same
 */
public record PluginCopies(List<String> paths, Map<Plugin, List<String>> files) {
  private static final String KEY = "plugins.paths";

  /** Copies those of the plugins that did not come with Phraselab. */
  public static PluginCopies write(List<Plugin> plugins, Path root) throws IOException {
    List<String> paths = new ArrayList<>();
    Map<Plugin, List<String>> files = new HashMap<>();
    for (Plugin plugin : plugins.stream().filter(Plugin::isOutside).toList()) {
      String folder =
          "plugins/" + (paths.size() + 1) + "/" + plugin.id().replaceAll("[^\\w-]", "-");
      Path copy = plugin.copyTo(root.resolve(folder));
      paths.add(root.relativize(copy).toString().replace('\\', '/'));
      files.put(
          plugin,
          FileTrees.files(root.resolve(folder)).keySet().stream()
              .map(name -> folder + "/" + name)
              .toList());
    }
    return new PluginCopies(paths, files);
  }

  /** The config, naming these copies as its plugins. */
  public Config nameIn(Config config) {
    return paths.isEmpty() ? config : config.withValue(KEY, ConfigValueFactory.fromIterable(paths));
  }

  /** The copies that a stored config names, each sure to lie inside the record or model. */
  public static List<Path> namedIn(Config config, Path root) throws IOException {
    List<Path> paths = new ArrayList<>();
    for (Place item : Block.root(config).block("plugins").list("paths")) {
      Path path = root.resolve(item.text()).normalize();
      if (!Files.exists(path)) {
        throw new InputException("The plugin " + item.text() + " is missing from " + root + ".");
      }
      if (!path.toRealPath().startsWith(root.toRealPath())) {
        throw new InputException("The plugin " + item.text() + " lies outside " + root + ".");
      }
      paths.add(path);
    }
    return paths;
  }

  /** A stored config with absolute paths to its copies. */
  public static Config locatedIn(Config config, Path root) throws IOException {
    List<String> paths = namedIn(config, root).stream().map(Path::toString).toList();
    return config.withValue(KEY, ConfigValueFactory.fromIterable(paths));
  }
}
