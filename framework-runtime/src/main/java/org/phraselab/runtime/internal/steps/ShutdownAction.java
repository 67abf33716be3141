package org.phraselab.runtime.internal.steps;

/** Something to do if the program is interrupted before this is cancelled. */
public final class ShutdownAction {
  private final Thread hook;

  /** Registers the action. */
  public ShutdownAction(Runnable action) {
    hook = new Thread(action, "phraselab-shutdown");
    Runtime.getRuntime().addShutdownHook(hook);
  }

  /**
   * Withdraws the action.
   *
   * @return false if it is too late, because the program is already ending
   */
  public boolean cancel() {
    try {
      Runtime.getRuntime().removeShutdownHook(hook);
      return true;
    } catch (IllegalStateException e) {
      return false;
    }
  }
}
