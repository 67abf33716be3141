package org.phraselab.runtime.internal.engine.files;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.Objects;
import java.util.Optional;
import java.util.UUID;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * The process that made a folder of unfinished files, as the folder's name tells it. A free lock
 * does not prove that this process has ended: a plugin that reads the lock file frees its locks,
 * and on some cluster file systems a lock holds on one node only.
 */
public final class Maker {
  /** What {@link #newName} gives: the process, its start, its machine, and a random part. */
  public static final String NAME = "(\\d{1,18})-(\\d{1,18})(?:-m([0-9a-f]{8}))?-[0-9a-f-]{36}";

  private static final Pattern ENDING = Pattern.compile("[^\\d]*" + NAME);
  private static final long CLOCK_SLACK_SECONDS = 2;
  private static final Duration LONGEST_SILENCE = Duration.ofDays(30);
  private static final String MACHINE = Digest.of(machine()).substring(0, 8);

  private Maker() {}

  /** The end of a name for a folder of this process. */
  public static String newName() {
    ProcessHandle own = ProcessHandle.current();
    return own.pid() + "-" + started(own).orElse(0L) + "-m" + MACHINE + "-" + UUID.randomUUID();
  }

  /** Whether the maker runs here, or ran on another machine and has written in the last 30 days. */
  public static boolean mayLive(Path folder) {
    Matcher name = ENDING.matcher(String.valueOf(folder.getFileName()));
    if (!name.matches()) {
      return false;
    }
    if (name.group(3) != null && !name.group(3).equals(MACHINE)) {
      return changedSince(folder, Instant.now().minus(LONGEST_SILENCE));
    }
    return ProcessHandle.of(Long.parseLong(name.group(1)))
        .flatMap(Maker::started)
        .filter(time -> Math.abs(time - Long.parseLong(name.group(2))) <= CLOCK_SLACK_SECONDS)
        .isPresent();
  }

  private static boolean changedSince(Path folder, Instant limit) {
    try (Stream<Path> changed =
        Files.find(
            folder,
            Integer.MAX_VALUE,
            (file, facts) -> facts.lastModifiedTime().toInstant().isAfter(limit))) {
      return changed.findAny().isPresent();
    } catch (IOException | UncheckedIOException e) {
      return true;
    }
  }

  /**
   * The second in which a process started. One that has ended, but is not reaped, has no command.
   */
  private static Optional<Long> started(ProcessHandle process) {
    ProcessHandle.Info info = process.info();
    return info.command().flatMap(command -> info.startInstant()).map(Instant::getEpochSecond);
  }

  /** What processes have in common if they can see each other. No name server is asked. */
  private static String machine() {
    try {
      return Files.readString(Path.of("/proc/sys/kernel/hostname"))
          + Files.readSymbolicLink(Path.of("/proc/self/ns/pid"));
    } catch (IOException e) {
      return Objects.requireNonNullElse(System.getenv("COMPUTERNAME"), "");
    }
  }
}
