package org.phraselab.runtime.internal.engine.cache;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import java.io.InterruptedIOException;

/** Something to do if the program is interrupted before this is cancelled. */
public final class ShutdownAction {
  private final Thread hook;

  /** Registers the action. */
  public ShutdownAction(Runnable action) {
    hook = new Thread(action, "phraselab-shutdown");
    Runtime.getRuntime().addShutdownHook(hook);
  }

  /**
   * Withdraws the action, or throws if the program is already ending: no more work should start.
   */
  public void cancelOrStop() throws InterruptedIOException {
    if (!cancel()) {
      throw new InterruptedIOException("Interrupted.");
    }
  }

  /** Withdraws the action, and says whether that was in time. */
  @CanIgnoreReturnValue
  public boolean cancel() {
    try {
      Runtime.getRuntime().removeShutdownHook(hook);
      return true;
    } catch (IllegalStateException e) {
      return false;
    }
  }

  /**
   * Whether the program is ending because the user's session has dropped. Java tells an action
   * nothing of the cause, but the thread that took the signal waits for it, under the signal's
   * name.
   */
  public static boolean isHangUp() {
    return Thread.getAllStackTraces().keySet().stream()
        .anyMatch(thread -> thread.getName().equals("SIGHUP handler"));
  }
}
