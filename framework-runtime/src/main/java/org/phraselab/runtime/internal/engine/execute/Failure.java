package org.phraselab.runtime.internal.engine.execute;

import com.google.common.base.Throwables;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.InvalidPathException;
import java.nio.file.NoSuchFileException;
import java.nio.file.NotDirectoryException;
import java.util.List;
import java.util.Optional;
import org.phraselab.api.InputException;
import org.phraselab.runtime.internal.engine.files.WriteFailure;

/** What the user is told about an exception, and the exit code: 2 for a mistake of theirs, or 1. */
public record Failure(int exitCode, String message) {
  private static final int MISTAKE = 2;
  private static final int FAULT = 1;
  private static final int FRAMES = 8;
  private static final String DISK_FULL = "The disk is full";

  /** Whether it is the user's to mend. */
  public boolean isMistake() {
    return exitCode == MISTAKE;
  }

  /** Looks through the exception's causes for one that has a plain explanation. */
  public static Failure of(Throwable thrown) {
    List<Throwable> chain = Throwables.getCausalChain(thrown);
    return chain.stream()
        .flatMap(cause -> ofShortage(cause).stream())
        .findFirst()
        .or(() -> chain.stream().flatMap(cause -> ofMistake(cause).stream()).findFirst())
        .orElseGet(() -> ofFault(thrown));
  }

  private static Optional<Failure> ofShortage(Throwable cause) {
    String message = String.valueOf(cause.getMessage());
    if (cause instanceof InternalError && message.contains("unsafe memory access")) {
      return Optional.of(new Failure(FAULT, MappedMemory.lost()));
    }
    if (cause instanceof OutOfMemoryError
        && message.matches("(?is).*(map failed|native thread|metaspace|class space).*")) {
      return Optional.of(new Failure(FAULT, MappedMemory.refused(message)));
    }
    if (cause instanceof OutOfMemoryError) {
      long heap = Runtime.getRuntime().maxMemory() >> 20;
      String remedy =
          MemoryBound.ofLauncher()
              .filter(MemoryBound::holds)
              .map(bound -> "--memory " + 2 * bound.megabytes() + "m")
              .orElse("JAVA_OPTS=-Xmx" + Math.max(2, (heap + 511) / 512) + "g");
      return Optional.of(
          new Failure(
              FAULT,
              ("Out of memory (%s) with a heap of %s MB. Raise it, as in %s, or lower"
                      + " the need with fewer --threads, a smaller beam or shorter sentences.")
                  .formatted(message, heap, remedy)));
    }
    boolean full =
        cause instanceof IOException
            && message.matches("(?is).*(no space left|quota exceeded|not enough space).*");
    // The failure of a step arrives here a second time, with its advice.
    if ((cause instanceof WriteFailure && !full) || (full && message.startsWith(DISK_FULL))) {
      return Optional.of(new Failure(FAULT, message));
    }
    return full
        ? Optional.of(
            new Failure(
                FAULT,
                DISK_FULL
                    + " ("
                    + message.replaceFirst("\\.$", "")
                    + "). Free some space ('phraselab clean' may help), or move --workspace or"
                    + " TMPDIR to a larger disk, and run the command again."))
        : Optional.empty();
  }

  private static Optional<Failure> ofMistake(Throwable cause) {
    String message = String.valueOf(cause.getMessage());
    if (cause instanceof NoSuchFileException) {
      message += ": there is no such file or folder.";
    } else if (cause instanceof AccessDeniedException) {
      message += ": permission denied.";
    } else if (cause instanceof NotDirectoryException) {
      message += ": this is not a folder.";
    } else if (cause instanceof FileAlreadyExistsException) {
      message += ": a file of this name is in the way.";
    } else if (!(cause instanceof InputException
        || cause instanceof FileSystemException
        || cause instanceof FileNotFoundException
        || cause instanceof InvalidPathException)) {
      return Optional.empty();
    }
    return Optional.of(new Failure(MISTAKE, message));
  }

  /** A fault in a plugin or in Phraselab. Its author needs to know where it was thrown. */
  private static Failure ofFault(Throwable thrown) {
    Throwable root = Throwables.getRootCause(thrown);
    String message = thrown.getMessage() == null ? thrown.toString() : thrown.getMessage();
    if (root instanceof IOException) {
      return new Failure(FAULT, message);
    }
    StringBuilder text = new StringBuilder(message).append("\n  ").append(root);
    List.of(root.getStackTrace()).stream()
        .limit(FRAMES)
        .forEach(frame -> text.append("\n    in ").append(frame));
    return new Failure(FAULT, text.toString());
  }
}
