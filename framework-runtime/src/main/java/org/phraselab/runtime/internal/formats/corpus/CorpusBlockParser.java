package org.phraselab.runtime.internal.formats.corpus;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.typesafe.config.ConfigList;
import com.typesafe.config.ConfigObject;
import com.typesafe.config.ConfigValue;
import com.typesafe.config.ConfigValueType;
import java.net.URI;
import java.net.URISyntaxException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Function;
import org.phraselab.api.InputException;
import org.phraselab.runtime.internal.engine.extensions.Names;
import org.phraselab.runtime.internal.engine.extensions.Place;
import org.phraselab.runtime.internal.engine.inputs.FileSpec;
import org.phraselab.runtime.internal.engine.inputs.InputStore;
import org.phraselab.runtime.internal.engine.inputs.Urls;
import org.phraselab.runtime.internal.engine.text.Encodings;

/** Reads the HOCON of a {@link CorpusBlock}. */
final class CorpusBlockParser {
  private static final List<String> BLOCK_KEYS =
      List.of("source", "target", "file", "encoding", "layers", "target-layers", "labels");
  private static final List<String> FILE_KEYS = List.of("path", "url", "sha256", "encoding");
  private static final List<String> SCHEMES = List.of("https", "http", "file");

  private final Function<Place, Path> paths;

  CorpusBlockParser(Function<Place, Path> paths) {
    this.paths = paths;
  }

  CorpusBlock block(Place block, boolean needsTarget) {
    if (!(block.value() instanceof ConfigObject)
        || has(block, "url")
        || has(block, "path")
        || has(block, "step")) {
      return new CorpusBlock(
          List.of(), List.of(), files(block, Optional.empty()), AnnotationFiles.none());
    }
    requireKnownKeys(block, BLOCK_KEYS);
    boolean joined = has(block, "file");
    if (has(block, "source") == joined
        || (has(block, "target") == joined && (joined || needsTarget))) {
      throw block.error("give both source and target, or else one file with both languages.");
    }
    return new CorpusBlock(
        filesAt(block, "source"),
        filesAt(block, "target"),
        filesAt(block, "file"),
        new AnnotationFiles<>(
            named(block, "layers"), named(block, "target-layers"), named(block, "labels")));
  }

  private Map<String, List<FileSpec>> named(Place block, String key) {
    Map<String, List<FileSpec>> named = new TreeMap<>();
    if (!has(block, key)) {
      return named;
    }
    Place names = block.child(key);
    if (!(names.value() instanceof ConfigObject)) {
      throw names.error("give each file a name, as in " + key + ".NAME = FILE.");
    }
    if (key.equals("target-layers") && !has(block, "target") && !has(block, "file")) {
      throw names.error("the set has no target. Give one, or remove its layers.");
    }
    for (String name : names.block().keySet()) {
      get(names, name).ifPresent(place -> named.put(name, files(place, encoding(block))));
    }
    return named;
  }

  private List<FileSpec> filesAt(Place block, String name) {
    return get(block, name).map(place -> files(place, encoding(block))).orElse(List.of());
  }

  private List<FileSpec> files(Place place, Optional<String> encoding) {
    if (!(place.value() instanceof ConfigList list)) {
      return List.of(file(place, encoding));
    }
    if (list.isEmpty()) {
      throw place.error("the list is empty. Name at least one file.");
    }
    return list.stream().map(item -> file(new Place(item, place.key()), encoding)).toList();
  }

  private FileSpec file(Place file, Optional<String> blockEncoding) {
    if (!(file.value() instanceof ConfigObject)) {
      return local(file, blockEncoding);
    }
    if (has(file, "step")) {
      return new FileSpec.Local(file.toString(), paths.apply(file), Optional.empty());
    }
    requireKnownKeys(file, FILE_KEYS);
    Optional<String> encoding = encoding(file).or(() -> blockEncoding);
    boolean local = has(file, "path");
    if (has(file, "url") == local || has(file, "sha256") == local) {
      throw file.error("give both url and sha256 (as sha256sum prints it), or else a path.");
    }
    return local
        ? local(file.child("path"), encoding)
        : new FileSpec.Remote(
            file.toString(), url(file.child("url")), digest(file.child("sha256")), encoding);
  }

  private FileSpec local(Place path, Optional<String> encoding) {
    if (path.text().startsWith("http://") || path.text().startsWith("https://")) {
      throw path.error("write a URL as { url = \"...\", sha256 = \"...\" }.");
    }
    return new FileSpec.Local(path.toString(), paths.apply(path), encoding);
  }

  private static URI url(Place place) {
    try {
      URI url = Urls.parse(place.text(), UTF_8);
      if (!url.isAbsolute() || url.isOpaque() || !SCHEMES.contains(url.getScheme())) {
        throw place.error(place.shown() + " must begin with https://, http:// or file://.");
      }
      return url;
    } catch (URISyntaxException e) {
      throw new InputException(place + ": not a URL: " + e.getMessage(), e);
    }
  }

  private static String digest(Place place) {
    String digest = place.text().strip().toLowerCase(Locale.ROOT);
    if (!InputStore.isDigest(digest)) {
      throw place.error("expected 64 hexadecimal digits, not " + place.shown() + ".");
    }
    return digest;
  }

  private static Optional<String> encoding(Place block) {
    return get(block, "encoding").map(CorpusBlockParser::encodingName);
  }

  private static String encodingName(Place place) {
    String name = place.text();
    try {
      return Encodings.named(name).name();
    } catch (InputException e) {
      throw new InputException(place + ": " + e.getMessage(), e);
    }
  }

  private static void requireKnownKeys(Place block, List<String> known) {
    for (String name : new TreeSet<>(block.block().keySet())) {
      if (has(block, name) && !known.contains(name)) {
        throw block.child(name).error("unknown key '" + name + "'. " + Names.advice(name, known));
      }
    }
  }

  private static Optional<Place> get(Place block, String name) {
    return has(block, name) ? Optional.of(block.child(name)) : Optional.empty();
  }

  private static boolean has(Place block, String name) {
    ConfigValue value = block.block().get(name);
    return value != null && value.valueType() != ConfigValueType.NULL;
  }
}
