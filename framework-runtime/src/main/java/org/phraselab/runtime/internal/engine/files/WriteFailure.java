package org.phraselab.runtime.internal.engine.files;

import com.google.common.base.Throwables;
import java.io.IOException;
import java.io.SyncFailedException;
import java.io.UncheckedIOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Path;
import org.phraselab.api.InputException;

/** A write that failed. Java's own exception gives the system's reason, but names no file. */
public final class WriteFailure extends IOException {
  private static final long serialVersionUID = 1;

  private WriteFailure(Path file, Throwable reason) {
    super("Could not write " + file + ": " + reason.getMessage() + ".", reason);
  }

  /** Does something that writes a file or folder. */
  public static void naming(Path file, Writing writing) throws IOException {
    try {
      writing.run();
    } catch (IOException e) {
      throw isNameless(e) ? new WriteFailure(file, Throwables.getRootCause(e)) : e;
    } catch (UncheckedIOException e) {
      if (isNameless(e)) {
        throw new WriteFailure(file, Throwables.getRootCause(e));
      }
      throw e;
    }
  }

  /** For a failure to start a draft, whose own path would mean nothing to the user. */
  static IOException of(Path file, IOException failure) {
    if (failure instanceof AccessDeniedException) {
      throw new InputException("Cannot write " + file + ": permission denied.", failure);
    }
    if (failure instanceof FileSystemException refusal && refusal.getReason() != null) {
      return new FileSystemException(file.toString(), null, refusal.getReason());
    }
    return failure;
  }

  private static boolean isNameless(Exception failure) {
    Throwable root = Throwables.getRootCause(failure);
    return (root.getClass() == IOException.class || root instanceof SyncFailedException)
        && Throwables.getCausalChain(failure).stream().noneMatch(WriteFailure.class::isInstance);
  }

  /** Work that writes. */
  @FunctionalInterface
  public interface Writing {
    void run() throws IOException;
  }
}
