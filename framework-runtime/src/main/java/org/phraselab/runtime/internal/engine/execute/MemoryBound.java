package org.phraselab.runtime.internal.engine.execute;

import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.phraselab.api.InputException;

/**
 * A bound on the memory of the whole process. A running JVM cannot change its limits, so the
 * launcher reads the same size and gives the heap its share; this class judges the size.
 */
public record MemoryBound(long megabytes) {
  /** The least in which the JVM and a small heap fit. The launcher has the same figure. */
  static final long LEAST_MEGABYTES = 200;

  private static final Pattern SIZE = Pattern.compile("([0-9]+(?:\\.[0-9]+)?) ?([kmgt])(?:i?b)?");
  private static final long MEGABYTES_PER_THREAD = 64;

  /**
   * Reads a size such as {@code 400m} or {@code 1.5G}.
   *
   * @param origin the flag or variable that gave it
   * @throws InputException if it is no size, or too small to work in
   */
  public static MemoryBound parse(String origin, String size) {
    Matcher parts = SIZE.matcher(size.toLowerCase(Locale.ROOT));
    if (!parts.matches()) {
      throw new InputException(
          origin + " must be a size with its unit, such as 400m or 8g, not '" + size + "'.");
    }
    int unit = "kmgt".indexOf(parts.group(2));
    long megabytes = (long) Math.scalb(Double.parseDouble(parts.group(1)), 10 * (unit - 1));
    if (megabytes < LEAST_MEGABYTES) {
      throw new InputException(
          "%s %s is too little to work in. The least that will do is %sm."
              .formatted(origin, size, LEAST_MEGABYTES));
    }
    return new MemoryBound(megabytes);
  }

  /** The bound that the launcher found in {@code --memory} or {@code PHRASELAB_MEMORY}. */
  public static Optional<MemoryBound> ofLauncher() {
    return Optional.of(System.getProperty("phraselab.memory", ""))
        .filter(size -> !size.isEmpty())
        .map(size -> parse("PHRASELAB_MEMORY", size));
  }

  /** The heap's share, as the launcher finds it. */
  public long heapMegabytes() {
    return megabytes - megabytes / 16 - 110;
  }

  /** Whether this JVM's heap was limited to suit the bound. */
  public boolean holds() {
    return Runtime.getRuntime().maxMemory() >> 20 < megabytes;
  }

  /** How many of the cores have room for their buffers. */
  public int threads(int cores) {
    return (int) Math.min(cores, megabytes / MEGABYTES_PER_THREAD);
  }
}
