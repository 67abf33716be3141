package org.phraselab.runtime.internal.engine.extensions.loading;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.phraselab.api.InputException;
import org.phraselab.runtime.internal.engine.files.UserPaths;

/** Works out which plugins the entries of {@code plugins.paths} stand for. */
final class PluginPaths {
  private static final String LIBRARIES = "lib";

  private final Path workspace;
  private final SourcePlugins compiled;

  PluginPaths(Path workspace) {
    this.workspace = UserPaths.absolute(workspace);
    this.compiled = new SourcePlugins(this.workspace.resolve("plugins"));
  }

  /** A jar, or else sources, with the libraries beside it. */
  private record Found(Path origin, List<SourceFile> sources, List<Path> beside) {}

  /** Code that is named twice counts once. */
  List<PluginCode> resolve(List<Path> paths) throws IOException {
    Map<Path, Found> all = new LinkedHashMap<>();
    for (Path path : paths) {
      for (Found found : find(UserPaths.absolute(path))) {
        all.putIfAbsent(found.origin().toRealPath(), found);
      }
    }
    List<Path> jars =
        all.values().stream()
            .filter(found -> found.sources().isEmpty())
            .map(Found::origin)
            .toList();
    List<PluginCode> plugins = new ArrayList<>();
    for (Found found : all.values()) {
      Libraries libraries = new Libraries(jars);
      plugins.add(
          found.sources().isEmpty()
              ? snapshot(found.origin(), libraries.ofJar(found.origin(), found.beside()))
              : compiled.compile(
                  found.origin(), found.sources(), libraries.ofSources(found.beside())));
    }
    return plugins;
  }

  private List<Found> find(Path path) throws IOException {
    if (Files.isRegularFile(path.resolve("pom.xml"))) {
      if (Jars.in(path.resolve("target")).isEmpty()) {
        throw new InputException("Plugin " + path + ": it is not built. Run 'mvn package' there.");
      }
      return inFolder(path.resolve("target"));
    } else if (Files.isDirectory(path)) {
      return inFolder(path);
    } else if (!Files.exists(path)) {
      throw new InputException("Plugin " + path + ": there is no such file or folder.");
    }
    List<Path> libraries = Jars.in(path.resolveSibling(LIBRARIES));
    if (!isSource(path)) {
      return List.of(ofJar(path, libraries));
    }
    SourceFile source = SourceFile.read(path, path.resolveSibling(".").normalize());
    return List.of(new Found(path, List.of(source), libraries));
  }

  /** Each plugin jar is a plugin, all sources together are one, and other jars are libraries. */
  private List<Found> inFolder(Path folder) throws IOException {
    List<Path> libraries = new ArrayList<>(Jars.in(folder.resolve(LIBRARIES)));
    List<Path> jars = new ArrayList<>();
    for (Path jar : Jars.in(folder)) {
      (Jars.isPlugin(jar) ? jars : libraries).add(jar);
    }
    List<Found> plugins = new ArrayList<>();
    jars.forEach(jar -> plugins.add(ofJar(jar, libraries)));
    List<SourceFile> sources = new ArrayList<>();
    if (!folder.endsWith("target")) {
      addSources(folder, folder, sources);
    }
    if (!sources.isEmpty()) {
      plugins.add(new Found(folder, sources, libraries));
    }
    if (plugins.isEmpty()) {
      // Loading a jar that is no plugin says what it lacks.
      Jars.in(folder).forEach(jar -> plugins.add(ofJar(jar, List.of())));
    }
    if (plugins.isEmpty()) {
      throw new InputException(
          "Plugin %s: the folder holds no .java file and no jar. Build the plugin, or mend the path."
              .formatted(folder));
    }
    return plugins;
  }

  /** Leaves out what is hidden, built, or a workspace, whose records hold copies of plugins. */
  private void addSources(Path folder, Path root, List<SourceFile> sources) throws IOException {
    try (Stream<Path> listing = Files.list(folder)) {
      for (Path path : listing.sorted().toList()) {
        String name = String.valueOf(path.getFileName());
        if (name.startsWith(".")) {
          continue;
        }
        if (isSource(path)) {
          sources.add(SourceFile.read(path, root));
        } else if (Files.isDirectory(path, LinkOption.NOFOLLOW_LINKS)
            && !List.of("target", "workspace").contains(name)
            && !path.equals(workspace)
            && !Files.exists(path.resolve("pom.xml"))) {
          addSources(path, root, sources);
        }
      }
    }
  }

  private static boolean isSource(Path file) {
    return file.toString().endsWith(".java") && Files.isRegularFile(file);
  }

  private static Found ofJar(Path jar, List<Path> beside) {
    return new Found(jar, List.of(), beside);
  }

  private static PluginCode snapshot(Path jar, List<Path> libraries) throws IOException {
    Path copy = Snapshots.OF_PROCESS.of(jar, String.valueOf(jar.getFileName()));
    String digest = CodeDigest.of(Stream.concat(Stream.of(copy), libraries.stream()).toList());
    return new PluginCode(jar, copy, libraries, List.of(), Optional.of(digest), Map.of());
  }
}
