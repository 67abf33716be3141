package org.phraselab.runtime.internal.engine.extensions.loading;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import javax.tools.JavaCompiler;
import javax.tools.ToolProvider;
import org.phraselab.api.InputException;
import org.phraselab.runtime.internal.engine.files.Draft;
import org.phraselab.runtime.internal.engine.files.Publisher;
import org.slf4j.LoggerFactory;

/** Makes jars of source plugins, and keeps them under the digest of their text. */
final class SourcePlugins {
  private static final String CLASS_DIGESTS = "META-INF/phraselab/digests";
  private static final int NAME_DIGITS = 24;

  private final Path folder;

  SourcePlugins(Path folder) {
    this.folder = folder;
  }

  PluginCode compile(Path origin, List<SourceFile> sources, List<Path> libraries)
      throws IOException {
    List<String> libraryDigests = libraries.stream().map(CodeDigest::of).toList();
    String digest = digest(sources, SourceFile::text, libraryDigests);
    String key =
        shortened(
            CodeDigest.ofText(digest + Installation.apiDigest() + Installation.runtimeDigest()));
    Optional<Path> cached = find(key);
    Path jar =
        cached.isPresent()
            ? cached.get()
            : store(key, entries(javac(origin, sources, libraries), libraryDigests));
    return new PluginCode(origin, jar, libraries, sources, Optional.of(digest), classDigests(jar));
  }

  private static SourceCompiler.Result javac(
      Path origin, List<SourceFile> sources, List<Path> libraries) throws IOException {
    JavaCompiler javac = ToolProvider.getSystemJavaCompiler();
    if (javac == null) {
      throw new InputException(
          "Plugin "
              + origin
              + ": this Java has no compiler. Set JAVA_HOME to a JDK, or build the plugin as a jar.");
    }
    LoggerFactory.getLogger(SourcePlugins.class).info("Compiling {}", origin);
    return SourceCompiler.compile(javac, sources, libraries);
  }

  private static Map<String, byte[]> entries(SourceCompiler.Result result, List<String> libraries) {
    Map<String, byte[]> entries = new TreeMap<>();
    result
        .classes()
        .forEach(
            (name, file) ->
                entries.put(name.replace('.', '/') + ".class", file.bytes().toByteArray()));
    StringBuilder digests = new StringBuilder();
    for (String extension : result.extensions()) {
      String digest =
          digest(filesUsedBy(extension, result.classes()), SourceFile::tokens, libraries);
      digests.append(extension).append(' ').append(digest).append('\n');
    }
    entries.put(CLASS_DIGESTS, digests.toString().getBytes(UTF_8));
    entries.put(ExtensionIndex.PLAIN_INDEX, String.join("\n", result.extensions()).getBytes(UTF_8));
    return entries;
  }

  /** The class's own file, and every file with a top-level class that one of them mentions. */
  private static List<SourceFile> filesUsedBy(
      String extension, Map<String, SourceCompiler.ClassFile> classes) {
    List<SourceFile> used = new ArrayList<>();
    used.add(Objects.requireNonNull(classes.get(extension)).source());
    for (int next = 0; next < used.size(); next++) {
      String text = used.get(next).tokens();
      classes.forEach(
          (name, file) -> {
            String simpleName = name.substring(name.lastIndexOf('.') + 1);
            if (!used.contains(file.source()) && mentions(text, simpleName)) {
              used.add(file.source());
            }
          });
    }
    return used;
  }

  private static boolean mentions(String text, String name) {
    return Pattern.compile("(?<!\\w)" + Pattern.quote(name) + "(?!\\w)").matcher(text).find();
  }

  private static String digest(
      Collection<SourceFile> sources, Function<SourceFile, String> form, List<String> libraries) {
    List<String> parts = new ArrayList<>(libraries);
    sources.forEach(source -> parts.add(CodeDigest.ofText(form.apply(source))));
    return CodeDigest.combine(parts);
  }

  /** A jar's name ends with the digest of its bytes, so that a damaged one is passed over. */
  private Optional<Path> find(String key) throws IOException {
    if (Files.isDirectory(folder)) {
      try (DirectoryStream<Path> jars = Files.newDirectoryStream(folder, key + "-*.jar")) {
        for (Path jar : jars) {
          if (jar.equals(nameFor(key, jar))) {
            return Optional.of(jar);
          }
        }
      }
    }
    return Optional.empty();
  }

  private Path store(String key, Map<String, byte[]> entries) throws IOException {
    try (Draft draft = Draft.ofFile(folder.resolve(key))) {
      draft.fill(
          path -> {
            try (ZipOutputStream jar = new ZipOutputStream(Files.newOutputStream(path))) {
              for (Map.Entry<String, byte[]> entry : entries.entrySet()) {
                jar.putNextEntry(new ZipEntry(entry.getKey()));
                jar.write(entry.getValue());
              }
            }
          });
      Path named = nameFor(key, draft.path());
      Publisher.publish(draft.path(), named);
      return named;
    }
  }

  private Path nameFor(String key, Path jar) {
    return folder.resolve(key + "-" + shortened(CodeDigest.of(jar)) + ".jar");
  }

  private static String shortened(String digest) {
    return digest.substring(0, NAME_DIGITS);
  }

  private static Map<String, String> classDigests(Path jar) throws IOException {
    Map<String, String> digests = new TreeMap<>();
    try (ZipFile file = new ZipFile(jar.toFile());
        InputStream in = file.getInputStream(file.getEntry(CLASS_DIGESTS))) {
      for (String line : new String(in.readAllBytes(), UTF_8).lines().toList()) {
        digests.put(line.substring(0, line.indexOf(' ')), line.substring(line.indexOf(' ') + 1));
      }
    }
    return digests;
  }
}
