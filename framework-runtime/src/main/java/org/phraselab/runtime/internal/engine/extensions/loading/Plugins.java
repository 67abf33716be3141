package org.phraselab.runtime.internal.engine.extensions.loading;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.JarURLConnection;
import java.net.URISyntaxException;
import java.net.URL;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.phraselab.api.InputException;

/** Where plugins come from. */
public final class Plugins {
  private Plugins() {}

  /** Those in the installation's {@code plugins} folder, then those on the class path. */
  public static List<Plugin> builtIn() {
    try {
      List<Plugin> plugins = new ArrayList<>();
      builtInJars().forEach(jar -> plugins.add(JarLoader.load(PluginCode.builtIn(jar), false)));
      addClassPath(plugins);
      return plugins;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  static List<Path> builtInJars() throws IOException {
    Optional<Path> home = Installation.home();
    return home.isPresent() ? Jars.in(home.get().resolve("plugins")) : List.of();
  }

  /** Those in source files, jars, and folders of either. Compiled sources go in the workspace. */
  public static List<Plugin> outside(List<Path> paths, Path workspace) {
    try {
      return new PluginPaths(workspace)
          .resolve(paths).stream().map(code -> JarLoader.load(code, true)).toList();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Whether this process has loaded an outside plugin. */
  public static boolean areAnyOutside() {
    return !IsolatingClassLoader.OUTSIDE_CLASSES.isEmpty();
  }

  /** Whether an outside plugin, or one of its libraries, has a class of this name. */
  public static boolean isOutsideClass(String name) {
    return IsolatingClassLoader.OUTSIDE_CLASSES.contains(name);
  }

  private static void addClassPath(List<Plugin> plugins) throws IOException {
    Set<String> seen = new HashSet<>();
    plugins.forEach(plugin -> plugin.classes().forEach(type -> seen.add(type.getName())));
    ClassLoader loader = Plugins.class.getClassLoader();
    for (URL services : Collections.list(loader.getResources(ExtensionIndex.SERVICES))) {
      Path code = codeOf(services);
      List<Class<?>> classes = new ArrayList<>();
      for (String name : ExtensionIndex.read(code, loader)) {
        if (seen.add(name)) {
          classes.add(load(name, code, loader));
        }
      }
      if (!classes.isEmpty()) {
        String id = String.valueOf(code.getFileName());
        plugins.add(new Plugin(id, PluginCode.builtIn(code), classes, false));
      }
    }
  }

  private static Path codeOf(URL services) throws IOException {
    try {
      return services.openConnection() instanceof JarURLConnection jar
          ? Path.of(jar.getJarFileURL().toURI())
          : Path.of(services.toURI()).resolve("../..").normalize();
    } catch (URISyntaxException e) {
      throw new IOException("Cannot read the class path entry " + services, e);
    }
  }

  private static Class<?> load(String name, Path code, ClassLoader loader) {
    try {
      return Class.forName(name, false, loader);
    } catch (ClassNotFoundException | LinkageError e) {
      throw new InputException(
          "%s lists the extension %s, which cannot be loaded: %s. Clean it and build it again."
              .formatted(code, name, e),
          e);
    }
  }
}
