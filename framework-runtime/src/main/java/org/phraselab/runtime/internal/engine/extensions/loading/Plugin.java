package org.phraselab.runtime.internal.engine.extensions.loading;

import com.google.common.base.Suppliers;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.function.Supplier;
import org.phraselab.runtime.internal.engine.files.UserPaths;
import org.phraselab.runtime.internal.engine.files.WriteFailure;

/** A loaded plugin: its extension classes, and the files that it came from. */
public final class Plugin {
  private final String id;
  private final PluginCode code;
  private final List<Class<?>> classes;
  private final boolean outside;
  private final Supplier<String> digest;

  Plugin(String id, PluginCode code, List<Class<?>> classes, boolean outside) {
    this.id = id;
    this.code = code;
    this.classes = List.copyOf(classes);
    this.outside = outside;
    this.digest = Suppliers.memoize(() -> code.digest().orElseGet(() -> CodeDigest.of(code.jar())));
  }

  /** The jar's {@code Plugin-Id}, or the name of the source file or folder. */
  public String id() {
    return id;
  }

  /** The jar, source file or folder that it came from. */
  public Path origin() {
    return code.origin();
  }

  /** Whether it came from {@code plugins.paths}. */
  public boolean isOutside() {
    return outside;
  }

  /** Whether the path is this plugin's jar, a copy of it, or the folder that holds it. */
  public boolean isAt(Path path) {
    return Files.isRegularFile(path)
        ? CodeDigest.of(path).equals(digest())
        : UserPaths.absolute(path).equals(origin().getParent());
  }

  /** Its extensions, sorted by name. */
  public List<Class<?>> classes() {
    return classes;
  }

  /** The SHA-256 of all its code and libraries; of the text, for sources. */
  public String digest() {
    return digest.get();
  }

  /** The same for one extension. Of sources, only the tokens of the files that it uses count. */
  public String digestOf(Class<?> extension) {
    String own = code.classDigests().get(extension.getName());
    return own == null ? digest() : own;
  }

  /**
   * Copies an outside plugin with its libraries into a folder that holds nothing else. Sources are
   * copied as they were when they were compiled.
   *
   * @return the path that loads the copy, with the same digests
   */
  public Path copyTo(Path folder) throws IOException {
    Files.createDirectories(folder);
    Path copy = folder;
    if (code.sources().isEmpty()) {
      copy = folder.resolve(code.jar().getFileName());
      Files.copy(code.jar(), copy, StandardCopyOption.REPLACE_EXISTING);
    }
    for (SourceFile source : code.sources()) {
      Path target = folder.resolve(source.name());
      Files.createDirectories(target.getParent());
      WriteFailure.naming(target, () -> Files.writeString(target, source.text()));
    }
    for (Path library : code.libraries()) {
      Path lib = Files.createDirectories(folder.resolve("lib"));
      Files.copy(library, lib.resolve(library.getFileName()), StandardCopyOption.REPLACE_EXISTING);
    }
    return copy;
  }

  @Override
  public String toString() {
    return id;
  }
}
