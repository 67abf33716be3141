package org.phraselab.runtime.internal.engine.extensions;

import com.google.inject.TypeLiteral;
import java.lang.reflect.Modifier;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.phraselab.api.Component;
import org.phraselab.api.training.Resource;

/**
 * An extension point: an interface, or {@link Resource} with the type of its model.
 *
 * @param model present for a resource
 */
public record Point(Class<?> type, Optional<Class<?>> model) {

  /** The point that is this interface. */
  public static Point of(Class<?> type) {
    return new Point(type, Optional.empty());
  }

  /** The point of the resources that train this model. */
  public static Point resource(Class<?> model) {
    return new Point(Resource.class, Optional.of(model));
  }

  /** What users call the point, such as {@code pair-feature} or {@code word-classes}. */
  public String kind() {
    return Names.hyphenated(model.orElse(type).getSimpleName());
  }

  /** Whether the class extends this point. */
  public boolean accepts(Class<?> extension) {
    return type.isAssignableFrom(extension)
        && model.map(wanted -> wanted.isAssignableFrom(modelOf(extension))).orElse(true);
  }

  /**
   * The points that say what a class is: the widest that ask for a method. So a pair feature is
   * that and not just a feature, while a reusable aligner is an aligner.
   */
  static List<Point> kinds(Class<?> extension) {
    List<Class<?>> demanding = interfaces(extension).stream().filter(Point::asksForMethod).toList();
    return demanding.isEmpty() ? widest(extension) : widestOf(demanding, extension);
  }

  /** The widest points that a class extends. Within each, type names are unique. */
  static List<Point> widest(Class<?> extension) {
    return widestOf(interfaces(extension), extension);
  }

  private static boolean asksForMethod(Class<?> type) {
    return Arrays.stream(type.getMethods())
        .anyMatch(method -> Modifier.isAbstract(method.getModifiers()));
  }

  private static List<Point> widestOf(List<Class<?>> all, Class<?> extension) {
    return all.stream()
        .filter(type -> all.stream().filter(other -> other.isAssignableFrom(type)).count() == 1)
        .map(type -> at(type, extension))
        .toList();
  }

  private static Point at(Class<?> type, Class<?> extension) {
    return Resource.class.isAssignableFrom(type) ? resource(modelOf(extension)) : of(type);
  }

  private static Class<?> modelOf(Class<?> resource) {
    Type supertype = TypeLiteral.get(resource).getSupertype(Resource.class).getType();
    return supertype instanceof ParameterizedType generic
        ? TypeLiteral.get(generic.getActualTypeArguments()[0]).getRawType()
        : Object.class;
  }

  private static List<Class<?>> interfaces(Class<?> extension) {
    Set<Class<?>> found = new LinkedHashSet<>();
    collect(extension, found);
    return new ArrayList<>(found);
  }

  private static void collect(Class<?> type, Set<Class<?>> found) {
    if (type.equals(Component.class) || !Component.class.isAssignableFrom(type)) {
      return;
    }
    if (type.isInterface()) {
      found.add(type);
    } else {
      collect(type.getSuperclass(), found);
    }
    for (Class<?> parent : type.getInterfaces()) {
      collect(parent, found);
    }
  }
}
