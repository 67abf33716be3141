package org.phraselab.runtime.internal.engine.extensions.loading;

import com.google.common.base.Splitter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.pf4j.DefaultVersionManager;
import org.pf4j.PluginDependency;
import org.phraselab.api.InputException;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Collects all code that a plugin can reach: the jars beside it, and through any number of
 * manifests those of {@code Class-Path} and {@code Plugin-Dependencies}. It loads, counts and is
 * recorded as one.
 */
final class Libraries {
  private static final Logger LOG = LoggerFactory.getLogger(Libraries.class);

  private final List<Path> plugins;
  private final Set<Path> seen = new HashSet<>();
  private final Map<String, String> digestsByName = new HashMap<>();
  private final List<Path> copies = new ArrayList<>();

  /** A plugin may depend on these plugin jars, and on those among its libraries. */
  Libraries(List<Path> plugins) {
    this.plugins = new ArrayList<>(plugins);
  }

  /** Snapshots of these libraries and all that they need. */
  List<Path> ofSources(List<Path> beside) throws IOException {
    for (Path library : beside) {
      add(library, false);
    }
    return List.copyOf(copies);
  }

  /** The same with what a plugin's jar needs, in the order in which Java would search them. */
  List<Path> ofJar(Path jar, List<Path> beside) throws IOException {
    plugins.addAll(beside);
    seen.add(jar.toRealPath());
    addNeedsOf(jar, true);
    return ofSources(beside);
  }

  private void add(Path code, boolean isPlugin) throws IOException {
    if (!seen.add(code.toRealPath())) {
      return;
    }
    String digest = CodeDigest.of(code);
    String name = String.valueOf(code.getFileName()).replaceFirst("(\\.jar)?$", ".jar");
    // A record keeps all libraries in one folder, and reads only what is named like a library.
    if (!digestsByName.getOrDefault(name, digest).equals(digest) || !Jars.isMainJar(name)) {
      name = "library-" + digest + ".jar";
    }
    if (digestsByName.put(name, digest) == null) {
      copies.add(Snapshots.OF_PROCESS.of(code, name));
    }
    if (!Files.isDirectory(code)) {
      addNeedsOf(code, isPlugin);
    }
  }

  private void addNeedsOf(Path jar, boolean isPlugin) throws IOException {
    for (Path entry : Jars.classPath(jar)) {
      if (Files.isDirectory(entry) && jar.startsWith(entry)) {
        LOG.info(
            "{}: its own folder is left off its Class-Path, since a record could not hold that.",
            jar);
      } else {
        add(entry, false);
      }
    }
    String needs = isPlugin ? Jars.manifest(jar).getValue("Plugin-Dependencies") : null;
    for (String need :
        Splitter.on(',')
            .trimResults()
            .omitEmptyStrings()
            .split(Objects.requireNonNullElse(needs, ""))) {
      PluginDependency dependency = new PluginDependency(need);
      Optional<Path> found = plugins.stream().filter(other -> meets(other, dependency)).findFirst();
      if (found.isPresent()) {
        add(found.get(), true);
      } else if (!dependency.isOptional()
          && Plugins.builtInJars().stream().noneMatch(other -> meets(other, dependency))) {
        throw new InputException(
            "Plugin %s: its Plugin-Dependencies names '%s', and no jar has that Plugin-Id and version. Add that jar to plugins.paths."
                .formatted(jar, need));
      }
    }
  }

  private static boolean meets(Path jar, PluginDependency dependency) {
    String version =
        Objects.requireNonNullElse(Jars.manifest(jar).getValue("Plugin-Version"), "0.0.0");
    return dependency.getPluginId().equals(Jars.manifest(jar).getValue("Plugin-Id"))
        && new DefaultVersionManager()
            .checkVersionConstraint(version, dependency.getPluginVersionSupport());
  }
}
