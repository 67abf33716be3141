package org.phraselab.runtime.internal.formats.moses;

import com.google.common.base.Ascii;
import com.google.common.base.Splitter;
import java.util.Set;

/**
 * The feature names that Moses' tuning tools read: ASCII letters and digits, a letter first. Its
 * {@code extractor} takes a name with an underscore for a sparse score, and {@code mert-moses.pl}
 * stops at any other character.
 */
public final class MosesLabels {
  private MosesLabels() {}

  public static boolean isSafe(String name) {
    return name.matches("[A-Za-z][A-Za-z0-9]*");
  }

  /** A safe name that is none of those taken: {@code big-lm} becomes {@code bigLm}. */
  public static String safe(String name, Set<String> taken) {
    StringBuilder joined = new StringBuilder();
    for (String part : Splitter.onPattern("[^A-Za-z0-9]+").omitEmptyStrings().split(name)) {
      joined.append(joined.isEmpty() ? part.charAt(0) : Ascii.toUpperCase(part.charAt(0)));
      joined.append(part, 1, part.length());
    }
    String stem = isSafe(joined.toString()) ? joined.toString() : "Feature" + joined;
    String safe = stem;
    for (int number = 2; taken.contains(safe); number++) {
      safe = stem + number;
    }
    return safe;
  }
}
