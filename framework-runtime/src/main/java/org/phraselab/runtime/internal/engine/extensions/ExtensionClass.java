package org.phraselab.runtime.internal.engine.extensions;

import java.lang.reflect.Constructor;
import java.lang.reflect.Modifier;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.phraselab.api.Component;
import org.phraselab.api.ExtensionType;
import org.phraselab.api.InputException;
import org.phraselab.runtime.internal.engine.extensions.loading.Plugin;

/** An entry of the catalogue: a class that a config can name by its type. */
public record ExtensionClass(
    String type, String summary, Class<? extends Component> implementation, Plugin plugin) {

  /** Reads a class's annotation. */
  static ExtensionClass of(Class<?> found, Plugin plugin) {
    String subject = "Plugin " + plugin.origin() + ": " + found.getName();
    if (!Component.class.isAssignableFrom(found) || Point.widest(found).isEmpty()) {
      throw new InputException(
          subject + " implements no extension point. Implement one, such as PairFeature.");
    }
    ExtensionType annotation = found.getAnnotation(ExtensionType.class);
    if (annotation == null) {
      throw new InputException(
          subject + " has no name. Add @ExtensionType(name = \"...\", summary = \"...\").");
    }
    if (!Names.isValid(annotation.name())) {
      throw new InputException(
          subject
              + " is named '"
              + annotation.name()
              + "'. Use lower-case words joined by hyphens, such as 'my-idea'.");
    }
    return new ExtensionClass(
        annotation.name(), annotation.summary(), found.asSubclass(Component.class), plugin);
  }

  /** The points that it extends. */
  public List<Point> points() {
    return Point.kinds(implementation);
  }

  /** The names of those points, such as {@code pair-feature}. */
  public String kind() {
    return points().stream().map(Point::kind).collect(Collectors.joining(", "));
  }

  /** Its settings, in the order of their declaration. */
  public List<SettingSpec> settings() {
    return settingsRecord().map(SettingSpec::of).orElse(List.of());
  }

  /** The SHA-256 of the code that it runs. */
  public String digest() {
    return plugin.digestOf(implementation);
  }

  Optional<Class<?>> settingsRecord() {
    return Arrays.stream(constructor().getParameterTypes()).filter(Class::isRecord).findFirst();
  }

  Constructor<?> constructor() {
    Constructor<?>[] constructors = implementation.getConstructors();
    if (constructors.length != 1 || Modifier.isAbstract(implementation.getModifiers())) {
      throw mistake("must be a public class with exactly one public constructor.");
    }
    List<Class<?>> others =
        Arrays.stream(constructors[0].getParameterTypes())
            .filter(parameter -> !Injection.SERVICES.contains(parameter))
            .toList();
    if (others.size() > 1 || others.stream().anyMatch(parameter -> !parameter.isRecord())) {
      throw mistake(
          "asks for "
              + others.stream().map(Class::getSimpleName).collect(Collectors.joining(" and "))
              + " in its constructor. It may ask for one record of @Setting components, and for"
              + " Workers, Scratch, Progress and TextFiles.");
    }
    return constructors[0];
  }

  InputException mistake(String problem) {
    return new InputException(
        "Plugin " + plugin.origin() + ": " + implementation.getName() + " " + problem);
  }
}
