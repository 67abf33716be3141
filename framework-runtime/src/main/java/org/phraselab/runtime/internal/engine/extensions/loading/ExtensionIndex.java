package org.phraselab.runtime.internal.engine.extensions.loading;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.pf4j.ExtensionPoint;

/**
 * Reads the lists of extensions that PF4J's annotation processor writes, in either of its forms.
 * PF4J's own finders take every service provider for an extension, those of libraries too.
 */
final class ExtensionIndex {
  static final String SERVICES = "META-INF/services/";
  static final String PLAIN_INDEX = "META-INF/extensions.idx";

  private ExtensionIndex() {}

  /** The class names listed in a jar or folder, whose services the loader can see. */
  static Set<String> read(Path code, ClassLoader loader) throws IOException {
    Set<String> names = new TreeSet<>();
    if (Files.isDirectory(code)) {
      try (Stream<Path> files = Files.list(code.resolve(SERVICES))) {
        for (Path file : files.toList()) {
          if (isIndex(SERVICES + file.getFileName(), loader)) {
            add(Files.readString(file), names);
          }
        }
      }
      return names;
    }
    try (ZipFile jar = new ZipFile(code.toFile())) {
      for (ZipEntry entry : Collections.list(jar.entries())) {
        if (!entry.isDirectory() && isIndex(entry.getName(), loader)) {
          try (InputStream in = jar.getInputStream(entry)) {
            add(new String(in.readAllBytes(), UTF_8), names);
          }
        }
      }
    }
    return names;
  }

  private static boolean isIndex(String entry, ClassLoader loader) {
    if (!entry.startsWith(SERVICES)) {
      return entry.equals(PLAIN_INDEX);
    }
    String service = entry.substring(SERVICES.length());
    try {
      return ExtensionPoint.class.isAssignableFrom(Class.forName(service, false, loader));
    } catch (ClassNotFoundException | LinkageError e) {
      // One of our points, from another version: loading the extension will say so.
      return service.startsWith("org.phraselab.");
    }
  }

  private static void add(String index, Set<String> names) {
    index
        .lines()
        .map(line -> (line.contains("#") ? line.substring(0, line.indexOf('#')) : line).strip())
        .filter(name -> !name.isEmpty())
        .forEach(names::add);
  }
}
