package org.phraselab.runtime.internal.engine.config;

import com.typesafe.config.Config;
import com.typesafe.config.ConfigException;
import com.typesafe.config.ConfigFactory;
import com.typesafe.config.ConfigIncludeContext;
import com.typesafe.config.ConfigIncluder;
import com.typesafe.config.ConfigIncluderClasspath;
import com.typesafe.config.ConfigIncluderFile;
import com.typesafe.config.ConfigIncluderURL;
import com.typesafe.config.ConfigList;
import com.typesafe.config.ConfigObject;
import com.typesafe.config.ConfigOrigin;
import com.typesafe.config.ConfigOriginFactory;
import com.typesafe.config.ConfigParseOptions;
import com.typesafe.config.ConfigUtil;
import com.typesafe.config.ConfigValue;
import com.typesafe.config.ConfigValueFactory;
import com.typesafe.config.ConfigValueType;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.phraselab.api.InputException;
import org.phraselab.runtime.internal.engine.extensions.Place;
import org.phraselab.runtime.internal.engine.files.UserPaths;
import org.phraselab.runtime.internal.engine.text.TextReader;

/**
 * Parses HOCON files through the one text reader, so that a config may have any encoding that a
 * corpus may. Includes are local files, and must exist.
 */
final class ConfigFiles {
  private static final int MAX_INCLUDES = 1000;
  private static final String SET = "--set ";
  private static final Pattern SUBSTITUTION = Pattern.compile("\\$\\{\\??([^}]*)}");

  private final Map<String, String> texts = new LinkedHashMap<>();
  private final Set<String> substituted = new HashSet<>();
  private Pattern places = Pattern.compile("(?!)");
  private int includes;

  /** A file and its includes, with substitutions not yet resolved. */
  Config parse(Path file) {
    Path folder = file.toAbsolutePath().getParent();
    try {
      // Through a link to the folder, ".." must still mean what it means inside the folder.
      Path real =
          folder == null || folder.startsWith("/dev")
              ? file
              : folder.toRealPath().resolve(file.getFileName());
      return parse(real.toAbsolutePath().normalize(), List.of());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** A line of {@code --set}, whose includes are relative to the current folder. */
  Config parseSet(String line) {
    String description = SET + line;
    if (!line.matches("(?s).*([=:{]|include).*")) {
      throw new InputException(
          description + " gives no value. Write it as in --set search.pop-limit=400.");
    }
    Config parsed = parse(line, description, new Includer(List.of()));
    SyntaxErrors.refuseComment(line, description);
    return parsed;
  }

  private Config parse(Path file, List<Path> includers) {
    String text;
    try {
      text = TextReader.standard().readString(file);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    texts.put(file.toString(), text);
    String names = String.join("|", texts.keySet().stream().map(Pattern::quote).toList());
    places = Pattern.compile("(" + names + "): (\\d+)");
    List<Path> chain = new ArrayList<>(includers);
    chain.add(file);
    Config parsed = parse(text, file.toString(), new Includer(chain));
    SyntaxErrors.noticeComments(text, file.toString());
    return parsed;
  }

  private Config parse(String text, String description, Includer includer) {
    SUBSTITUTION.matcher(text).results().forEach(found -> substituted.add(lastKey(found.group(1))));
    try {
      return ConfigFactory.parseString(
          text,
          ConfigParseOptions.defaults().setOriginDescription(description).setIncluder(includer));
    } catch (ConfigException e) {
      throw SyntaxErrors.explain(e, description, text);
    } catch (StackOverflowError e) {
      throw new InputException(description + " nests blocks or lists too deeply.", e);
    }
  }

  boolean hasSubstitutions() {
    return !substituted.isEmpty();
  }

  /** Whether a substitution in the texts read so far may give this path, or a block around it. */
  boolean refersTo(String path) {
    return ConfigUtil.splitPath(path).stream()
        .map(ConfigFiles::lastKey)
        .anyMatch(substituted::contains);
  }

  // In an included file a path may be relative, so only its end is sure.
  private static String lastKey(String path) {
    return path.substring(path.lastIndexOf('.') + 1).replace("\"", "").strip();
  }

  /** How often the files read so far hold this word. */
  long mentions(String word) {
    Pattern pattern = Pattern.compile("(?<![\\w-])" + Pattern.quote(word) + "(?![\\w-])");
    return texts.values().stream().flatMap(text -> pattern.matcher(text).results()).count();
  }

  /** Gives each resolved value its file, which HOCON knows only as a description. */
  ConfigValue locate(ConfigValue value) {
    ConfigValue rebuilt = value;
    if (value instanceof ConfigObject block) {
      Map<String, ConfigValue> members = new HashMap<>();
      block.forEach((key, member) -> members.put(key, locate(member)));
      rebuilt = ConfigValueFactory.fromMap(members);
      if (Layers.startsAfresh(block)) {
        rebuilt = rebuilt.withFallback(ConfigValueFactory.fromAnyRef(null));
      }
    } else if (value instanceof ConfigList list) {
      rebuilt = ConfigValueFactory.fromIterable(list.stream().map(this::locate).toList());
    }
    ConfigOrigin origin = value.origin();
    boolean begunBySet =
        value.valueType() == ConfigValueType.STRING
            && origin.description().startsWith("merge of " + SET);

    List<String> notes =
        begunBySet
            ? List.of(Place.BEGUN_BY_SET)
            : origin.comments().stream().filter(Place.NOTES::contains).toList();
    return rebuilt.withOrigin(fileOrigin(origin).orElse(origin).withComments(notes));
  }

  /** The first of our files in a description such as "merge of a.conf: 3,b.conf: 1-2". */
  private Optional<ConfigOrigin> fileOrigin(ConfigOrigin origin) {
    Matcher place = places.matcher(origin.description());
    return place.find()
        ? Optional.of(
            ConfigOriginFactory.newFile(place.group(1))
                .withLineNumber(Integer.parseInt(place.group(2))))
        : Optional.empty();
  }

  /** Follows the includes of the last file of a chain. */
  private final class Includer
      implements ConfigIncluder, ConfigIncluderFile, ConfigIncluderURL, ConfigIncluderClasspath {
    private final List<Path> chain;

    Includer(List<Path> chain) {
      this.chain = chain;
    }

    @Override
    public ConfigIncluder withFallback(ConfigIncluder fallback) {
      return this;
    }

    @Override
    public ConfigObject include(ConfigIncludeContext context, String name) {
      if (name.matches("(?s)[a-zA-Z][a-zA-Z0-9+.-]+://.*")) {
        throw notLocal(name);
      }
      Path named = chain.isEmpty() ? Path.of(name) : last().resolveSibling(name);
      Path file = UserPaths.absolute(named);
      if (!Files.exists(file) && Files.exists(Path.of(file + ".conf"))) {
        file = Path.of(file + ".conf");
      }
      if (!Files.exists(file)) {
        throw error(name, "there is no file " + file + ".");
      }
      if (chain.contains(file) || ++includes > MAX_INCLUDES) {
        throw error(name, "the files include each other in a circle. Remove one of the includes.");
      }
      return parse(file, chain).root();
    }

    @Override
    public ConfigObject includeFile(ConfigIncludeContext context, File file) {
      return include(context, file.getPath());
    }

    @Override
    public ConfigObject includeURL(ConfigIncludeContext context, URL url) {
      throw notLocal(url.toString());
    }

    @Override
    public ConfigObject includeResources(ConfigIncludeContext context, String resource) {
      throw notLocal(resource);
    }

    private InputException notLocal(String name) {
      return error(name, "only local files can be included. Save it, and include the copy.");
    }

    private InputException error(String name, String problem) {
      String where = "--set";
      if (!chain.isEmpty()) {
        String text = texts.getOrDefault(last().toString(), "");
        long before = text.lines().takeWhile(line -> !isInclude(line, name)).count();
        where = last() + (before < text.lines().count() ? ", line " + (before + 1) : "");
      }
      return new InputException(where + ": cannot include \"" + name + "\": " + problem);
    }

    private static boolean isInclude(String line, String name) {
      return line.contains("include") && line.contains(name);
    }

    private Path last() {
      return chain.get(chain.size() - 1);
    }
  }
}
