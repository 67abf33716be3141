package org.phraselab.runtime.internal.extensions.loading;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Works out which plugins the entries of {@code plugins.paths} stand for. */
final class PluginPaths {
  PluginPaths(Path workspace) {}

  List<PluginCode> resolve(List<Path> paths) throws IOException {
    List<PluginCode> plugins = new ArrayList<>();
    for (Path path : paths) {
      for (Path jar : Files.isDirectory(path) ? jarsIn(path) : List.of(path)) {
        plugins.add(PluginCode.builtIn(jar));
      }
    }
    return plugins;
  }

  static List<Path> jarsIn(Path folder) throws IOException {
    if (!Files.isDirectory(folder)) {
      return List.of();
    }
    try (Stream<Path> files = Files.list(folder)) {
      return files.filter(file -> file.toString().endsWith(".jar")).sorted().toList();
    }
  }
}
