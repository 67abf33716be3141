package org.phraselab.runtime.internal.engine.extensions.loading;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * A plugin that is ready to load.
 *
 * @param origin what the user calls it
 * @param jar its classes; a folder only on the class path
 * @param sources what the jar was compiled from, if that was done here
 * @param digest absent where the jar's own digest can wait until it is needed
 * @param classDigests by class name, for classes that use only part of the code
 */
record PluginCode(
    Path origin,
    Path jar,
    List<Path> libraries,
    List<SourceFile> sources,
    Optional<String> digest,
    Map<String, String> classDigests) {

  static PluginCode builtIn(Path jar) {
    return new PluginCode(jar, jar, List.of(), List.of(), Optional.empty(), Map.of());
  }
}
