package org.phraselab.runtime.internal.engine.extensions;

import com.google.inject.TypeLiteral;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.phraselab.api.Component;
import org.phraselab.api.InputException;
import org.phraselab.api.step.Experiment;
import org.phraselab.api.training.Trained;

/** The types that a setting may have. */
public sealed interface SettingType {
  /** The type in words, for the reference. */
  String description();

  /** A type without parts. */
  enum Simple implements SettingType {
    INT("integer"),
    LONG("integer"),
    DOUBLE("number"),
    BOOLEAN("true or false"),
    STRING("text"),
    PATH("path"),
    EXPERIMENT("experiment file");

    private final String description;

    Simple(String description) {
      this.description = description;
    }

    @Override
    public String description() {
      return description;
    }
  }

  /** An enum, by the names that a config gives its constants. */
  record Choice(Map<String, Object> constants) implements SettingType {
    @Override
    public String description() {
      return "one of " + String.join(", ", constants.keySet());
    }
  }

  /** Another settings record. */
  record Group(Class<?> settingsRecord) implements SettingType {
    @Override
    public String description() {
      return "block";
    }
  }

  /** Another extension, or a trained resource. */
  record Nested(Point point, boolean trained) implements SettingType {
    @Override
    public String description() {
      return point.kind() + " block";
    }
  }

  /** An {@link Optional}. */
  record Maybe(SettingType element) implements SettingType {
    @Override
    public String description() {
      return element.description();
    }
  }

  /** A {@link List}. */
  record Many(SettingType element) implements SettingType {
    @Override
    public String description() {
      return "list, each " + element.description();
    }
  }

  /** A {@link Map} from names that the config chooses. */
  record Named(SettingType element) implements SettingType {
    @Override
    public String description() {
      return "block of names, each " + element.description();
    }
  }

  /** The setting type of a Java type; {@code subject} names the component in an error. */
  static SettingType of(Type type, String subject) {
    Class<?> raw = TypeLiteral.get(type).getRawType();
    if (type instanceof ParameterizedType generic) {
      Type argument = generic.getActualTypeArguments()[0];
      if (raw == Optional.class) {
        return new Maybe(of(argument, subject));
      } else if (raw == List.class) {
        return new Many(of(argument, subject));
      } else if (raw == Trained.class && argument == Experiment.class) {
        return Simple.EXPERIMENT;
      } else if (raw == Map.class && argument == String.class) {
        return new Named(of(generic.getActualTypeArguments()[1], subject));
      } else if (raw == Trained.class) {
        return new Nested(Point.resource(TypeLiteral.get(argument).getRawType()), true);
      }
    }
    if (raw.isEnum()) {
      Map<String, Object> constants = new LinkedHashMap<>();
      for (Object constant : raw.getEnumConstants()) {
        constants.put(Names.hyphenated(((Enum<?>) constant).name()), constant);
      }
      return new Choice(constants);
    } else if (Component.class.isAssignableFrom(raw)) {
      return new Nested(Point.of(raw), false);
    }
    return raw.isRecord() ? new Group(raw) : simple(raw, subject);
  }

  private static Simple simple(Class<?> type, String subject) {
    if (type == int.class || type == Integer.class) {
      return Simple.INT;
    } else if (type == long.class || type == Long.class) {
      return Simple.LONG;
    } else if (type == double.class || type == Double.class) {
      return Simple.DOUBLE;
    } else if (type == boolean.class || type == Boolean.class) {
      return Simple.BOOLEAN;
    } else if (type == String.class) {
      return Simple.STRING;
    } else if (type == Path.class) {
      return Simple.PATH;
    }
    throw new InputException(
        subject
            + " is a "
            + type.getSimpleName()
            + ", which a setting cannot be. Use int, long, double, boolean, String, Path, an enum,"
            + " a record, an extension point, Trained, or an Optional, List or Map of these.");
  }
}
