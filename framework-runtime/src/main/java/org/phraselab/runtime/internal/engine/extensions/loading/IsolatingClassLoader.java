package org.phraselab.runtime.internal.engine.extensions.loading;

import java.util.List;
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

  IsolatingClassLoader(PluginManager manager, PluginDescriptor descriptor) {
    super(manager, descriptor, IsolatingClassLoader.class.getClassLoader());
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
