package org.phraselab.runtime.internal.engine.graph;

import com.google.common.base.Suppliers;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.phraselab.runtime.internal.engine.extensions.loading.Installation;
import org.phraselab.runtime.internal.engine.files.Digest;

/**
 * Digests of the code that can change a step's result: the API, the layers {@code engine} and
 * {@code formats}, the libraries, and the packages that the step's own {@linkplain BuildsOn builds
 * on}. A plugin's code counts through the block that names it.
 */
public final class Code {
  private static final String INTERNAL = "org.phraselab.runtime.internal.";
  private static final List<String> BASE = List.of("engine", "formats");

  private final Supplier<SortedMap<String, String>> files;
  private final Supplier<String> base;
  private final Map<String, String> byPackage = new ConcurrentHashMap<>();

  /** The code in these jars or folders. */
  public Code(Path runtime, List<Path> libraries) {
    files = Suppliers.memoize(() -> Fingerprints.ofEntries(runtime));
    base =
        Suppliers.memoize(
            () -> Digest.of(libraries.stream().map(Fingerprints::of).sorted().toList().toString()));
  }

  /** The code that is running. */
  public static Code installed() {
    return new Code(Installation.codeWith(Code.class), Installation.libraries());
  }

  /** The digest for a task or an input of this class. */
  public String reachedFrom(Class<?> type) {
    return byPackage.computeIfAbsent(type.getPackageName(), name -> digest(packages(type)));
  }

  /** The packages that count beside the lower layers: all, for one that declares nothing. */
  public static Set<String> packages(Class<?> type) {
    Set<String> packages = new TreeSet<>();
    String name = type.getPackageName();
    add(name.startsWith(INTERNAL) ? name.substring(INTERNAL.length()) : "", packages);
    return packages;
  }

  private static void add(String name, Set<String> packages) {
    if (BASE.stream().anyMatch(name::startsWith) || !packages.add(name) || name.isEmpty()) {
      return;
    }
    for (String used : declaredBy(name).orElse(List.of(""))) {
      add(used, packages);
    }
  }

  private static Optional<List<String>> declaredBy(String name) {
    try {
      Class<?> info = Class.forName(INTERNAL + name + ".package-info");
      return Optional.ofNullable(info.getAnnotation(BuildsOn.class)).map(on -> List.of(on.value()));
    } catch (ClassNotFoundException e) {
      return Optional.empty();
    }
  }

  private String digest(Set<String> packages) {
    List<String> folders =
        Stream.concat(BASE.stream(), packages.stream())
            .map(name -> (INTERNAL + (name.isEmpty() ? "" : name + ".")).replace('.', '/'))
            .toList();
    StringBuilder listing = new StringBuilder(base.get());
    files
        .get()
        .forEach(
            (name, fingerprint) -> {
              if (folders.stream().anyMatch(name::startsWith)) {
                listing.append(name).append(' ').append(fingerprint).append('\n');
              }
            });
    return Digest.of(listing.toString());
  }
}
