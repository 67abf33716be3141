package org.phraselab.runtime.internal.text;

import com.typesafe.config.ConfigList;
import com.typesafe.config.ConfigObject;
import com.typesafe.config.ConfigValue;
import com.typesafe.config.ConfigValueType;
import java.net.URI;
import java.net.URISyntaxException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.TreeSet;
import java.util.function.Function;
import org.phraselab.api.InputException;

/** Reads the HOCON of a {@link CorpusBlock}. */
final class CorpusBlockParser {
  private static final List<String> BLOCK_KEYS = List.of("source", "target", "file", "encoding");
  private static final List<String> FILE_KEYS = List.of("path", "url", "sha256", "encoding");
  private static final List<String> SCHEMES = List.of("https", "http", "file");

  private final Function<ConfigValue, Path> paths;

  CorpusBlockParser(Function<ConfigValue, Path> paths) {
    this.paths = paths;
  }

  CorpusBlock block(String key, ConfigValue value) {
    if (!(value instanceof ConfigObject block) || has(block, "url") || has(block, "path")) {
      return new CorpusBlock(List.of(), List.of(), files(key, value, Optional.empty()));
    }
    requireKnownKeys(key, block, BLOCK_KEYS);
    boolean joined = has(block, "file");
    if (has(block, "source") == joined || has(block, "target") == joined) {
      throw error(key, block, "needs both source and target, or else one file with both languages");
    }
    return new CorpusBlock(
        filesAt(key, block, "source"), filesAt(key, block, "target"), filesAt(key, block, "file"));
  }

  private List<FileSpec> filesAt(String key, ConfigObject block, String name) {
    Optional<String> encoding = encoding(key, block);
    return get(block, name)
        .map(value -> files(key + "." + name, value, encoding))
        .orElse(List.of());
  }

  private List<FileSpec> files(String key, ConfigValue value, Optional<String> encoding) {
    if (!(value instanceof ConfigList list)) {
      return List.of(file(key, value, encoding));
    }
    if (list.isEmpty()) {
      throw error(key, list, "is an empty list. Name at least one file");
    }
    return list.stream().map(item -> file(key, item, encoding)).toList();
  }

  private FileSpec file(String key, ConfigValue value, Optional<String> blockEncoding) {
    if (!(value instanceof ConfigObject file)) {
      return local(key, value, blockEncoding);
    }
    requireKnownKeys(key, file, FILE_KEYS);
    Optional<String> encoding = encoding(key, file).or(() -> blockEncoding);
    Optional<ConfigValue> path = get(file, "path");
    Optional<ConfigValue> url = get(file, "url");
    Optional<ConfigValue> sha256 = get(file, "sha256");
    if (path.isPresent() && url.isEmpty() && sha256.isEmpty()) {
      return local(key, path.get(), encoding);
    }
    if (path.isEmpty() && url.isPresent() && sha256.isPresent()) {
      return new FileSpec.Remote(
          where(key, file), url(key, url.get()), digest(key, sha256.get()), encoding);
    }
    throw error(key, file, "needs both url and sha256 (as sha256sum prints it), or else a path");
  }

  private FileSpec local(String key, ConfigValue value, Optional<String> encoding) {
    String text = text(key, value, "a path, a list, or { url, sha256 }");
    if (text.startsWith("http://") || text.startsWith("https://")) {
      throw error(key, value, "is a URL. Write it as { url = \"...\", sha256 = \"...\" }");
    }
    return new FileSpec.Local(where(key, value), paths.apply(value), encoding);
  }

  private static URI url(String key, ConfigValue value) {
    String text = text(key + ".url", value, "a URL in quotes");
    try {
      URI url = new URI(text.strip().replace(" ", "%20"));
      if (url.isAbsolute() && !url.isOpaque() && SCHEMES.contains(url.getScheme())) {
        return url;
      }
    } catch (URISyntaxException e) {
      throw error(key + ".url", value, "is malformed: " + e.getMessage());
    }
    throw error(key + ".url", value, "must begin with https://, http:// or file://");
  }

  private static String digest(String key, ConfigValue value) {
    String expected = "64 hexadecimal digits in quotes";
    String digest = text(key + ".sha256", value, expected).strip().toLowerCase(Locale.ROOT);
    if (!digest.matches("[0-9a-f]{64}")) {
      throw error(key + ".sha256", value, "must be " + expected);
    }
    return digest;
  }

  private static Optional<String> encoding(String key, ConfigObject block) {
    Optional<ConfigValue> value = get(block, "encoding");
    if (value.isEmpty()) {
      return Optional.empty();
    }
    String name = text(key + ".encoding", value.get(), "the name of an encoding");
    try {
      return Optional.of(Encodings.named(name).name());
    } catch (InputException e) {
      throw new InputException(where(key + ".encoding", value.get()) + ": " + e.getMessage(), e);
    }
  }

  private static String text(String key, ConfigValue value, String expected) {
    if (value.unwrapped() instanceof String text && !text.isBlank()) {
      return text;
    }
    throw error(key, value, "must be " + expected);
  }

  private static void requireKnownKeys(String key, ConfigObject block, List<String> known) {
    for (String name : new TreeSet<>(block.keySet())) {
      Optional<ConfigValue> value = get(block, name);
      if (value.isPresent() && !known.contains(name)) {
        throw error(
            key + "." + name, value.get(), "is unknown. The keys are " + String.join(", ", known));
      }
    }
  }

  private static boolean has(ConfigObject block, String name) {
    return get(block, name).isPresent();
  }

  private static Optional<ConfigValue> get(ConfigObject block, String name) {
    return Optional.ofNullable(block.get(name))
        .filter(value -> value.valueType() != ConfigValueType.NULL);
  }

  private static InputException error(String key, ConfigValue value, String problem) {
    return new InputException(where(key, value) + " " + problem + ".");
  }

  private static String where(String key, ConfigValue value) {
    return value.origin().description() + ": " + key;
  }
}
