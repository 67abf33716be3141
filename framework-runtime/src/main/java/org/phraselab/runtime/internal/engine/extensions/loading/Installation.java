package org.phraselab.runtime.internal.engine.extensions.loading;

import com.google.common.base.Splitter;
import com.google.common.base.Suppliers;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.URISyntaxException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.phraselab.api.Component;

/** The copy of Phraselab that is running. */
public final class Installation {
  private static final Supplier<String> API_DIGEST = digestOfCodeWith(Component.class);
  private static final Supplier<String> RUNTIME_DIGEST = digestOfCodeWith(Installation.class);

  private Installation() {}

  /** The folder with {@code bin}, {@code lib} and {@code plugins}; none in an IDE or unit test. */
  public static Optional<Path> home() {
    String named = System.getProperty("phraselab.home");
    if (named != null) {
      return Optional.of(Path.of(named).toAbsolutePath());
    }
    return Optional.ofNullable(codeWith(Installation.class).getParent())
        .filter(lib -> lib.endsWith("lib") && Files.isDirectory(lib.resolveSibling("plugins")))
        .map(Path::getParent);
  }

  /** The script that starts this installation, for jobs on other machines. */
  public static Optional<Path> launcher() {
    return home().map(home -> home.resolve("bin").resolve("phraselab"));
  }

  /** The release, such as {@code 0.1.0}. */
  public static String version() {
    try (InputStream in = Installation.class.getResourceAsStream("version.txt")) {
      return new String(Objects.requireNonNull(in).readAllBytes(), StandardCharsets.UTF_8).strip();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** The SHA-256 of the API's code. */
  public static String apiDigest() {
    return API_DIGEST.get();
  }

  /** The SHA-256 of the runtime's code. */
  public static String runtimeDigest() {
    return RUNTIME_DIGEST.get();
  }

  /** The API and the libraries: those of the installation, or else the jars of the class path. */
  public static List<Path> libraries() {
    try {
      Optional<Path> home = home();
      Stream<Path> jars =
          home.isPresent()
              ? Jars.in(home.get().resolve("lib")).stream()
              : Splitter.on(File.pathSeparatorChar)
                  .splitToStream(System.getProperty("java.class.path"))
                  .map(Path::of)
                  .filter(Files::isRegularFile);
      Stream<Path> others =
          jars.filter(
              jar -> !String.valueOf(jar.getFileName()).matches("(framework|phraselab)-.*"));
      return Stream.concat(Stream.of(codeWith(Component.class)), others).toList();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** The jar or folder that a class was loaded from. */
  public static Path codeWith(Class<?> type) {
    try {
      return Path.of(type.getProtectionDomain().getCodeSource().getLocation().toURI());
    } catch (URISyntaxException e) {
      throw new IllegalStateException("Cannot locate the code of " + type.getName(), e);
    }
  }

  private static Supplier<String> digestOfCodeWith(Class<?> type) {
    return Suppliers.memoize(() -> CodeDigest.of(codeWith(type)));
  }
}
