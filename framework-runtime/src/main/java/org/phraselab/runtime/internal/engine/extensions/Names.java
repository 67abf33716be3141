package org.phraselab.runtime.internal.engine.extensions;

import java.util.Collection;
import java.util.Comparator;
import java.util.Locale;
import java.util.Optional;
import java.util.TreeSet;
import java.util.regex.Pattern;

/** The names that users type: lower-case words joined by hyphens. */
public final class Names {
  private static final Pattern VALID = Pattern.compile("[a-z][a-z0-9]*(-[a-z0-9]+)*");

  private Names() {}

  /** Whether the name has the form of a type. */
  public static boolean isValid(String name) {
    return VALID.matcher(name).matches();
  }

  /** {@code maxLength}, {@code MaxLength} and {@code MAX_LENGTH} all become {@code max-length}. */
  public static String hyphenated(String javaName) {
    StringBuilder name = new StringBuilder();
    boolean constant = javaName.equals(javaName.toUpperCase(Locale.ROOT));
    for (int i = 0; i < javaName.length(); i++) {
      char letter = javaName.charAt(i);
      boolean startsWord =
          i > 0 && Character.isUpperCase(letter) && !Character.isUpperCase(javaName.charAt(i - 1));
      if (startsWord && !constant) {
        name.append('-');
      }
      name.append(letter == '_' ? '-' : Character.toLowerCase(letter));
    }
    return name.toString();
  }

  /** What to say after "unknown name": the nearest valid one, if any is near, and all of them. */
  public static String advice(String wrong, Collection<String> valid) {
    if (valid.isEmpty()) {
      return "There are none to choose from.";
    }
    String guess =
        nearest(wrong, valid)
            .map(
                name ->
                    (name.equalsIgnoreCase(wrong) ? "Letter case matters. " : "")
                        + "Did you mean '"
                        + name
                        + "'? ")
            .orElse("");
    return guess + "Choose from: " + String.join(", ", new TreeSet<>(valid)) + ".";
  }

  /** The valid name that the wrong one most likely stands for. */
  public static Optional<String> nearest(String wrong, Collection<String> valid) {
    String typed = wrong.toLowerCase(Locale.ROOT);
    return valid.stream()
        .filter(name -> isNear(typed, name.toLowerCase(Locale.ROOT)))
        .min(
            Comparator.comparingInt((String name) -> distance(typed, name.toLowerCase(Locale.ROOT)))
                .thenComparing(Comparator.naturalOrder()));
  }

  private static boolean isNear(String typed, String name) {
    int shorter = Math.min(typed.length(), name.length());
    return (shorter >= 3 && (name.contains(typed) || typed.contains(name)))
        || distance(typed, name) <= Math.max(1, (shorter + 1) / 3);
  }

  /** Edit distance, where a swap of neighbours is one edit. */
  private static int distance(String a, String b) {
    int[][] edits = new int[a.length() + 1][b.length() + 1];
    for (int i = 0; i <= a.length(); i++) {
      for (int j = 0; j <= b.length(); j++) {
        if (i == 0 || j == 0) {
          edits[i][j] = i + j;
          continue;
        }
        int best = edits[i - 1][j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
        if (i > 1
            && j > 1
            && a.charAt(i - 1) == b.charAt(j - 2)
            && a.charAt(i - 2) == b.charAt(j - 1)) {
          best = Math.min(best, edits[i - 2][j - 2] + 1);
        }
        edits[i][j] = Math.min(best, Math.min(edits[i - 1][j], edits[i][j - 1]) + 1);
      }
    }
    return edits[a.length()][b.length()];
  }
}
