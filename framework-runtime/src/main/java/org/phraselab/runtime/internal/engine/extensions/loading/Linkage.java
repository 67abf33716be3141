package org.phraselab.runtime.internal.engine.extensions.loading;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import java.io.BufferedInputStream;
import java.io.DataInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * Finds the classes that an extension needs and lacks. The JVM would notice only when the code that
 * uses them runs, which may be hours into an experiment.
 */
final class Linkage {
  private static final int UTF8 = 1;
  private static final int LONG = 5;
  private static final int DOUBLE = 6;
  private static final int CLASS = 7;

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

  /** The class entries of the constant pool (Java Virtual Machine Specification, 4.4). */
  private static List<String> classesNamedBy(Class<?> type) throws IOException {
    InputStream bytes = type.getResourceAsStream("/" + type.getName().replace('.', '/') + ".class");
    try (DataInputStream in = new DataInputStream(new BufferedInputStream(bytes))) {
      in.skipNBytes(8);
      String[] texts = new String[in.readUnsignedShort()];
      List<Integer> classes = new ArrayList<>();
      int entry = 1;
      while (entry < texts.length) {
        int tag = in.readUnsignedByte();
        switch (tag) {
          case UTF8 -> texts[entry] = in.readUTF();
          case CLASS -> classes.add(in.readUnsignedShort());
          case LONG, DOUBLE -> in.skipNBytes(8);
          case 8, 16, 19, 20 -> in.skipNBytes(2);
          case 15 -> in.skipNBytes(3);
          default -> in.skipNBytes(4);
        }
        entry += tag == LONG || tag == DOUBLE ? 2 : 1;
      }
      return classes.stream().map(index -> texts[index].replace('/', '.')).toList();
    }
  }
}
