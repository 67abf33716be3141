package org.phraselab.runtime.internal.engine.extensions.loading;

import com.google.common.base.Splitter;
import java.io.IOException;
import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.jar.Attributes;
import java.util.jar.JarFile;
import java.util.jar.Manifest;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.phraselab.api.InputException;

/** What can be told about jars without loading them. */
final class Jars {
  /** What Maven leaves beside the jar that it builds. */
  private static final Pattern BY_PRODUCT =
      Pattern.compile("(\\.|original-).*|.*-(sources|javadoc|tests)\\.jar");

  private Jars() {}

  /** The jars directly in a folder, sorted; none if there is no such folder. */
  static List<Path> in(Path folder) throws IOException {
    if (!Files.isDirectory(folder)) {
      return List.of();
    }
    try (Stream<Path> files = Files.list(folder)) {
      return files.filter(file -> isMainJar(String.valueOf(file.getFileName()))).sorted().toList();
    }
  }

  static boolean isMainJar(String name) {
    return name.endsWith(".jar") && !BY_PRODUCT.matcher(name).matches();
  }

  /** Whether the jar is meant as a plugin, and not as a library. */
  static boolean isPlugin(Path jar) throws IOException {
    return manifest(jar).getValue("Plugin-Id") != null
        || !ExtensionIndex.read(jar, Jars.class.getClassLoader()).isEmpty();
  }

  /** The jars and folders that the manifest's {@code Class-Path} names. */
  static List<Path> classPath(Path jar) {
    return Splitter.on(' ')
        .omitEmptyStrings()
        .splitToStream(Objects.requireNonNullElse(manifest(jar).getValue("Class-Path"), ""))
        .map(url -> URLDecoder.decode(url.replace("+", "%2B"), StandardCharsets.UTF_8))
        .map(path -> jar.resolveSibling(path.replaceFirst("^file:", "")).normalize())
        .filter(Files::exists)
        .toList();
  }

  static Attributes manifest(Path jar) {
    try (JarFile file = new JarFile(jar.toFile())) {
      return Objects.requireNonNullElseGet(file.getManifest(), Manifest::new).getMainAttributes();
    } catch (IOException e) {
      throw new InputException(
          "Plugin %s: this is not a readable jar (%s). Build it again, or name a .java file."
              .formatted(jar, e.getMessage()),
          e);
    }
  }
}
