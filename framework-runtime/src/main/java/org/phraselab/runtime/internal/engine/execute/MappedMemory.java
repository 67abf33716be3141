package org.phraselab.runtime.internal.engine.execute;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Explains failures of mapped files, with what Linux tells about this process. */
final class MappedMemory {
  private static final Pattern LIMIT = Pattern.compile("Max address space +(\\d+) .*");
  private static final Pattern MAPPING =
      Pattern.compile("(\\p{XDigit}+)-(\\p{XDigit}+) r..s (\\p{XDigit}+) \\S+ \\d+ +(/.*)");
  private static final int PAGE = 1 << 12;

  private MappedMemory() {}

  /** For a mapping, a thread or other memory outside the heap that the system refused. */
  static String refused(String reason) {
    Optional<String> limit =
        lines("limits").stream()
            .map(LIMIT::matcher)
            .filter(Matcher::matches)
            .findFirst()
            .map(
                bytes ->
                    "'ulimit -v' allows this process "
                        + (Long.parseLong(bytes.group(1)) >> 20)
                        + " MB of address space");
    return "The system refused memory outside the heap ("
        + reason
        + "). "
        + limit
            .map(
                text ->
                    text
                        + ", and the heap and all mapped files count toward that. Raise the limit, or lower the heap, as in JAVA_OPTS=-Xmx1g.")
            .orElse(
                "Look at the limits on address space, processes and mappings ('ulimit -v', 'ulimit -u', vm.max_map_count), or use fewer --threads.");
  }

  /** For a read or write of a mapped page that is not there. */
  static String lost() {
    return lines("maps").stream()
            .map(MAPPING::matcher)
            .filter(Matcher::matches)
            .filter(MappedMemory::isCutShort)
            .findFirst()
            .map(mapping -> mapping.group(4) + " was overwritten or cut short while it was in use.")
            .orElse(
                "A mapped file was overwritten or cut short while it was in use, or its disk has failed or has no room.")
        + " To replace a file that is in use, write a new one and rename it. Run the command again.";
  }

  private static boolean isCutShort(Matcher mapping) {
    long end =
        Long.parseUnsignedLong(mapping.group(2), 16)
            - Long.parseUnsignedLong(mapping.group(1), 16)
            + Long.parseUnsignedLong(mapping.group(3), 16);
    File file = new File(mapping.group(4));
    return file.isFile() && file.length() + PAGE <= end;
  }

  private static List<String> lines(String name) {
    try {
      return new String(Files.readAllBytes(Path.of("/proc/self", name)), UTF_8).lines().toList();
    } catch (IOException e) {
      return List.of();
    }
  }
}
