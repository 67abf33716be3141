package org.phraselab.runtime.internal.engine.extensions;

import com.typesafe.config.ConfigList;
import com.typesafe.config.ConfigObject;
import com.typesafe.config.ConfigOrigin;
import com.typesafe.config.ConfigValue;
import com.typesafe.config.ConfigValueType;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.phraselab.api.InputException;
import org.phraselab.runtime.internal.engine.files.UserPaths;

/** A value of a config with its full key, so that a message can say where it was written. */
public record Place(ConfigValue value, String key) {
  /**
   * A note in the origin of a text that begins with a value of {@code --set} and goes on in a file.
   */
  public static final String BEGUN_BY_SET = "\nbegun by --set";

  /** A note in the origin of a list that {@code +=} made, where no layer had one to add to. */
  public static final String ADDS_TO_DEFAULT = "\nadds to the default";

  /** The notes. They are kept as comments, and no comment in a config holds a line break. */
  public static final List<String> NOTES = List.of(BEGUN_BY_SET, ADDS_TO_DEFAULT);

  private static final double LARGEST_WEIGHT = 1e9;
  private static final Pattern RECORDED =
      Pattern.compile("(?s).*[/\\\\](config|model)\\.conf: \\d+");
  private static final Pattern WINDOWS_PATH = Pattern.compile("[A-Za-z]:[\\\\/].*");

  /** A mistake in this value: "file, line 3: key: problem". */
  public InputException error(String problem) {
    return new InputException(this + ": " + problem);
  }

  /** The value of one key of this block, which must have it. */
  public Place child(String name) {
    return new Place(
        Objects.requireNonNull(block().get(name)), key.isEmpty() ? name : key + "." + name);
  }

  /** The value as a block. */
  public ConfigObject block() {
    if (value instanceof ConfigObject block) {
      return block;
    }
    throw error("expected a block in braces, not " + shown() + ".");
  }

  /** The value as text; a number or a truth value counts as it was written. */
  public String text() {
    return switch (value.valueType()) {
      case STRING, NUMBER, BOOLEAN -> value.atKey("value").getString("value");
      case OBJECT, LIST, NULL -> throw error("expected a single value, not " + shown() + ".");
    };
  }

  /** The value as the block of an extension, for which the bare name of its type may stand. */
  public Place asExtension() {
    return value.unwrapped() instanceof String
        ? new Place(value.atKey("type").root().withOrigin(value.origin()), key)
        : this;
  }

  /** The value as a list. A single value stands for a list of one. */
  public List<Place> elements() {
    if (!(value instanceof ConfigList list)) {
      return List.of(this);
    }
    List<Place> elements = new ArrayList<>();
    for (ConfigValue element : list) {
      elements.add(new Place(element, key + "[" + elements.size() + "]"));
    }
    return elements;
  }

  /** The value as true or false. */
  public boolean truth() {
    return switch (text().toLowerCase(Locale.ROOT)) {
      case "true", "yes", "on" -> true;
      case "false", "no", "off" -> false;
      default -> throw error("expected true or false, not " + shown() + ".");
    };
  }

  /** The value as a finite number. */
  public double real() {
    double number = decimal("a number").doubleValue();
    if (Double.isInfinite(number)) {
      throw error(shown() + " is too large.");
    }
    return number;
  }

  /**
   * The value as a feature's weight. Beside a larger one, all other scores are lost in rounding.
   */
  public double weight() {
    if (Math.abs(real()) > LARGEST_WEIGHT && !isRecorded()) {
      throw error("must be from -1e9 to 1e9, not " + shown() + ".");
    }
    return real();
  }

  /** Whether it comes from a record or a model, which a limit that came later must not lock. */
  boolean isRecorded() {
    return value.origin().filename() == null
        && RECORDED.matcher(value.origin().description()).matches();
  }

  /** The value as a whole number. */
  public long whole() {
    BigDecimal number = decimal("a whole number");
    if (number.stripTrailingZeros().scale() > 0) {
      throw error("expected a whole number, not " + shown() + ".");
    }
    try {
      return number.longValueExact();
    } catch (ArithmeticException e) {
      throw error(shown() + " is too large.");
    }
  }

  private BigDecimal decimal(String expected) {
    String text = text().strip();
    try {
      return new BigDecimal(text);
    } catch (NumberFormatException e) {
      String advice =
          text.matches("-?\\d+,\\d+")
              ? " Write a decimal point (" + text.replace(',', '.') + "), and no comma in a number."
              : "";
      throw error("expected " + expected + ", not " + shown() + "." + advice);
    }
  }

  /** The value as an absolute path. It is relative to the file that names it, if one does. */
  public Path path() {
    String text = text();
    if (text.isEmpty() || text.chars().anyMatch(Character::isISOControl)) {
      throw error(shown() + " is not a path. Write paths with forward slashes.");
    }
    if (File.separatorChar == '/' && WINDOWS_PATH.matcher(text).matches()) {
      throw error(shown() + " is a Windows path. Give the file's path on this machine.");
    }
    try {
      Path path =
          text.startsWith("~/")
              ? Path.of(System.getProperty("user.home"), text.substring(2))
              : Path.of(text.replace('\\', '/'));
      String file = value.origin().filename();
      // A config from a pipe has no folder of its own.
      if (file == null || file.matches("/dev/(stdin|fd/\\d+)")) {
        return UserPaths.absolute(path);
      }
      Path beside = UserPaths.absolute(Path.of(file).resolveSibling(path));
      return value.origin().comments().contains(BEGUN_BY_SET)
          ? either(UserPaths.absolute(path), beside)
          : beside;
    } catch (InvalidPathException e) {
      throw error(shown() + " is not a path: " + e.getReason() + ".");
    }
  }

  /** A variable may hold a folder, or only the start of a name that is meant beside the config. */
  private Path either(Path here, Path beside) {
    if (!Files.exists(here) || !Files.exists(beside)) {
      return Files.exists(beside) ? beside : here;
    }
    try {
      if (Files.isSameFile(here, beside)
          || (Files.isRegularFile(here)
              && Files.isRegularFile(beside)
              && Files.mismatch(here, beside) < 0)) {
        return here;
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    throw error(
        "%s may mean %s or %s, which differ. Give --set an absolute path."
            .formatted(shown(), here, beside));
  }

  /** Whether the value is a list whose items come after those of the setting's default. */
  public boolean addsToDefault() {
    return value instanceof ConfigList && value.origin().comments().contains(ADDS_TO_DEFAULT);
  }

  /** The value as a message quotes it. */
  public String shown() {
    return switch (value.valueType()) {
      case OBJECT -> "a block";
      case LIST -> "a list";
      case NULL -> "null";
      case STRING -> value.render();
      case NUMBER, BOOLEAN -> text();
    };
  }

  boolean isNull() {
    return value.valueType() == ConfigValueType.NULL;
  }

  @Override
  public String toString() {
    ConfigOrigin origin = originOf(value);
    if (origin.filename() != null) {
      String line = origin.lineNumber() > 0 ? ", line " + origin.lineNumber() : "";
      return origin.filename() + line + ": " + key;
    }
    return origin.description().startsWith("--set") ? "--set " + key : key;
  }

  /** A block merged from several layers has no file of its own, but its values have. */
  private static ConfigOrigin originOf(ConfigValue value) {
    if (value.origin().filename() == null && value instanceof ConfigObject block) {
      for (ConfigValue inner : new TreeMap<>(block).values()) {
        ConfigOrigin origin = originOf(inner);
        if (origin.filename() != null || origin.description().startsWith("--set")) {
          return origin;
        }
      }
    }
    return value.origin();
  }
}
