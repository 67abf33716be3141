package org.phraselab.runtime.internal.engine.extensions.loading;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.jar.Attributes;
import org.pf4j.AbstractExtensionFinder;
import org.pf4j.DefaultPluginDescriptor;
import org.pf4j.DefaultPluginManager;
import org.pf4j.ExtensionFinder;
import org.pf4j.PluginDescriptor;
import org.pf4j.PluginDescriptorFinder;
import org.pf4j.PluginLoader;
import org.pf4j.PluginState;
import org.pf4j.PluginStatusProvider;
import org.pf4j.PluginWrapper;
import org.phraselab.api.InputException;

/**
 * Loads one jar through PF4J, and turns the failures that PF4J only logs into errors. Plugins
 * cannot depend on each other, so each has a manager of its own.
 */
final class JarLoader extends DefaultPluginManager {
  private final PluginCode code;

  private final boolean outside;

  private JarLoader(PluginCode code, boolean outside) {
    super(code.jar().toAbsolutePath().getParent());
    this.code = code;
    setSystemVersion(Installation.version());
    this.outside = outside;
  }

  static Plugin load(PluginCode code, boolean outside) {
    JarLoader loader = new JarLoader(code, outside);
    try {
      return loader.start();
    } catch (InputException e) {
      throw e;
    } catch (IOException | RuntimeException | LinkageError e) {
      throw loader.failure("it cannot be loaded: " + e + ". Mend it and build it again.", e);
    }
  }

  private Plugin start() throws IOException {
    String id = loadPlugin(code.jar());
    PluginWrapper plugin = getPlugin(id);
    if (!isPluginValid(plugin)) {
      throw failure(
          ("it was built for another API version: it requires %s, and this is Phraselab %s. Build"
                  + " it against this version, and set Plugin-Requires in its manifest to match.")
              .formatted(plugin.getDescriptor().getRequires(), getSystemVersion()));
    }
    if (startPlugin(id) != PluginState.STARTED) {
      throw failure(
          "it did not start: " + plugin.getFailedException() + ". Mend its Plugin-Class.");
    }
    List<Class<?>> classes = new ArrayList<>();
    for (String name : getExtensionClassNames(id)) {
      classes.add(loadClass(name, plugin.getPluginClassLoader()));
    }
    if (outside && classes.isEmpty()) {
      throw failure(
          "it holds no extension. Annotate a public class with @Extension and @ExtensionType."
              + (code.sources().isEmpty()
                  ? " The build must run PF4J's annotation processor, as the pom.xml of 'phraselab"
                      + " plugins new' does."
                  : ""));
    }
    return new Plugin(id, code, classes, outside);
  }

  private Class<?> loadClass(String name, ClassLoader loader) throws IOException {
    try {
      Class<?> extension = Class.forName(name, false, loader);
      if (outside && code.sources().isEmpty()) {
        Linkage.check(extension);
      }
      return extension;
    } catch (UnsupportedClassVersionError e) {
      throw failure(
          "%s was compiled for a newer Java than this one (%s). Compile it with --release 17."
              .formatted(name, Runtime.version().feature()),
          e);
    } catch (ClassNotFoundException | NoClassDefFoundError e) {
      String missing = String.valueOf(e.getMessage()).replace('/', '.');
      String advice =
          missing.startsWith("org.phraselab.api.")
              ? "It was built for another API version: build it against " + getSystemVersion()
              : "Build it again with the class inside, or put its library in a 'lib' folder"
                  + " beside the jar";
      throw failure("the class %s is missing (for %s). %s.".formatted(missing, name, advice), e);
    }
  }

  private InputException failure(String problem) {
    return new InputException("Plugin " + code.origin() + ": " + problem);
  }

  private InputException failure(String problem, Throwable cause) {
    return new InputException("Plugin " + code.origin() + ": " + problem, cause);
  }

  /** A jar needs no manifest; then it is named after its file and fits any version. */
  private PluginDescriptor describe(Path jar) {
    Attributes manifest = Jars.manifest(jar);
    String name = String.valueOf(code.origin().getFileName()).replaceFirst("\\.(jar|java)$", "");
    return new DefaultPluginDescriptor(
        Objects.requireNonNullElse(manifest.getValue("Plugin-Id"), name),
        "",
        Objects.requireNonNullElse(
            manifest.getValue("Plugin-Class"), org.pf4j.Plugin.class.getName()),
        Objects.requireNonNullElse(manifest.getValue("Plugin-Version"), "0.0.0"),
        Objects.requireNonNullElse(manifest.getValue("Plugin-Requires"), "*"),
        "",
        "");
  }

  @Override
  protected PluginDescriptorFinder createPluginDescriptorFinder() {
    return new PluginDescriptorFinder() {
      @Override
      public boolean isApplicable(Path jar) {
        return true;
      }

      @Override
      public PluginDescriptor find(Path jar) {
        return describe(jar);
      }
    };
  }

  /**
   * PF4J's own would read and rewrite {@code enabled.txt} and {@code disabled.txt} beside the jar.
   */
  @Override
  protected PluginStatusProvider createPluginStatusProvider() {
    return new PluginStatusProvider() {
      @Override
      public boolean isPluginDisabled(String id) {
        return false;
      }

      @Override
      public void disablePlugin(String id) {}

      @Override
      public void enablePlugin(String id) {}
    };
  }

  @Override
  protected PluginLoader createPluginLoader() {
    return new PluginLoader() {
      @Override
      public boolean isApplicable(Path jar) {
        return true;
      }

      @Override
      public ClassLoader loadPlugin(Path jar, PluginDescriptor descriptor) {
        IsolatingClassLoader loader = new IsolatingClassLoader(JarLoader.this, descriptor, outside);
        loader.addFile(jar.toFile());
        code.libraries().forEach(library -> loader.addFile(library.toFile()));
        return loader;
      }
    };
  }

  @Override
  protected ExtensionFinder createExtensionFinder() {
    return new AbstractExtensionFinder(this) {
      @Override
      public Map<String, Set<String>> readPluginsStorages() {
        PluginWrapper plugin = getPlugins().get(0);
        try {
          return Map.of(
              plugin.getPluginId(), ExtensionIndex.read(code.jar(), plugin.getPluginClassLoader()));
        } catch (IOException e) {
          throw new UncheckedIOException(e);
        }
      }

      @Override
      public Map<String, Set<String>> readClasspathStorages() {
        return Map.of();
      }
    };
  }
}
