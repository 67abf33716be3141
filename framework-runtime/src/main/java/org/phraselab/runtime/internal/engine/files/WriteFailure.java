package org.phraselab.runtime.internal.engine.files;

import com.google.common.base.Throwables;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.phraselab.api.InputException;

/** A write that failed. Java's own exception gives the system's reason, but names no file. */
public final class WriteFailure extends IOException {
  private static final long serialVersionUID = 1;

  /** Java gives no error number. The launcher keeps the system's messages in English. */
  private static final Pattern REASON =
      Pattern.compile(
          "(?i)file too large|no space left on device|(disk )?quota exceeded|read-only file system|sync failed");

  private WriteFailure(Path file, String reason, Exception cause) {
    super("Could not write " + file + ": " + reason + ".", cause);
  }

  /** Does something that writes a file or folder. Failures of other kinds pass as they are. */
  public static void naming(Path file, Writing writing) throws IOException {
    try {
      writing.run();
    } catch (IOException | RuntimeException e) {
      List<Throwable> chain = Throwables.getCausalChain(e);
      Throwable root = chain.get(chain.size() - 1);
      Matcher reason = REASON.matcher(String.valueOf(root.getMessage()));
      if (root instanceof IOException
          && reason.find()
          && chain.stream().noneMatch(WriteFailure.class::isInstance)) {
        throw new WriteFailure(file, reason.group(), e);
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

  /** Work that writes. */
  @FunctionalInterface
  public interface Writing {
    void run() throws IOException;
  }
}
