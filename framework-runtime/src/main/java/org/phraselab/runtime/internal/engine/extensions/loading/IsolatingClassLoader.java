package org.phraselab.runtime.internal.engine.extensions.loading;

import java.io.IOException;
import java.io.InputStream;
import java.net.JarURLConnection;
import java.net.URL;
import java.security.CodeSource;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.pf4j.PluginClassLoader;
import org.pf4j.PluginDescriptor;
import org.pf4j.PluginManager;

/** Prefers a plugin's own libraries to ours, except those whose types cross the API. */
final class IsolatingClassLoader extends PluginClassLoader {
  private static final List<String> SHARED =
      List.of(
          "org.phraselab.api.",
          "org.slf4j.",
          "org.jspecify.",
          "it.unimi.dsi.fastutil.",
          "com.google.inject.",
          "jakarta.inject.",
          "com.typesafe.config.");

  /** The classes of outside plugins. A stack trace knows a class only by its name. */
  static final Set<String> OUTSIDE_CLASSES = ConcurrentHashMap.newKeySet();

  private final boolean outside;

  IsolatingClassLoader(PluginManager manager, PluginDescriptor descriptor, boolean outside) {
    super(manager, descriptor, IsolatingClassLoader.class.getClassLoader());
    this.outside = outside;
  }

  /** An outside plugin's classes call the {@link StandIns}. */
  @Override
  protected Class<?> findClass(String name) throws ClassNotFoundException {
    URL url = outside ? findResource(name.replace('.', '/') + ".class") : null;
    try {
      if (url != null && url.openConnection() instanceof JarURLConnection entry) {
        OUTSIDE_CLASSES.add(name);
        entry.setUseCaches(false);
        try (InputStream in = entry.getInputStream()) {
          Optional<byte[]> changed = Redirection.of(in.readAllBytes());
          if (changed.isPresent()) {
            return define(name, changed.get(), entry);
          }
        }
      }
    } catch (IOException e) {
      throw new ClassNotFoundException(name, e);
    }
    return super.findClass(name);
  }

  /** With the package and the signers that the unchanged class would have had. */
  private Class<?> define(String name, byte[] bytes, JarURLConnection entry) throws IOException {
    String packageName = name.substring(0, Math.max(0, name.lastIndexOf('.')));
    if (!packageName.isEmpty()
        && getDefinedPackage(packageName) == null
        && entry.getManifest() != null) {
      definePackage(packageName, entry.getManifest(), entry.getJarFileURL());
    }
    CodeSource source = new CodeSource(entry.getJarFileURL(), entry.getJarEntry().getCodeSigners());
    return defineClass(name, bytes, 0, bytes.length, source);
  }

  @Override
  protected boolean shouldDelegateToParent(String className) {
    for (String prefix : SHARED) {
      if (className.startsWith(prefix)) {
        return true;
      }
    }
    return super.shouldDelegateToParent(className);
  }
}
