package org.phraselab.runtime.internal.engine.extensions.loading;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.Type;

/**
 * Finds the classes that an extension needs and lacks. The JVM would notice only when the code that
 * uses them runs, which may be hours into an experiment.
 */
final class Linkage {
  private static final int CONSTANT_CLASS = 7;

  private Linkage() {}

  /**
   * Loads every class that the extension names, and goes on through those of its own package.
   * Libraries are left alone, since they often name optional classes.
   */
  static void check(Class<?> extension) throws ClassNotFoundException, IOException {
    ClassLoader loader = extension.getClassLoader();
    Set<String> seen = new HashSet<>(Set.of(extension.getName()));
    Deque<Class<?>> pending = new ArrayDeque<>(List.of(extension));
    while (!pending.isEmpty()) {
      Class<?> type = pending.remove();
      resolveSignatures(type);
      for (String name : classesNamedBy(type)) {
        if (seen.add(name)) {
          Class<?> used = Class.forName(name, false, loader);
          if (!used.isArray() && used.getPackageName().equals(extension.getPackageName())) {
            pending.add(used);
          }
        }
      }
    }
  }

  @CanIgnoreReturnValue
  private static int resolveSignatures(Class<?> type) {
    return type.getDeclaredMethods().length + type.getDeclaredFields().length;
  }

  /** The class entries of the constant pool. */
  private static List<String> classesNamedBy(Class<?> type) throws IOException {
    ClassReader file;
    try (InputStream in = type.getResourceAsStream("/" + Type.getInternalName(type) + ".class")) {
      file = new ClassReader(in);
    }
    char[] buffer = new char[file.getMaxStringLength()];
    return IntStream.range(1, file.getItemCount())
        .map(file::getItem)
        .filter(offset -> offset > 0 && file.readByte(offset - 1) == CONSTANT_CLASS)
        .mapToObj(offset -> file.readUTF8(offset, buffer).replace('/', '.'))
        .toList();
  }
}
