package org.phraselab.runtime.internal.app.console;

import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicBoolean;
import org.phraselab.api.Progress;

/**
 * Standard error. Java cannot tell whether it is a terminal, so the launcher gives its width in a
 * system property.
 */
public final class Terminal {
  private static final int COLUMNS = Integer.getInteger("phraselab.columns", 0);
  private static final String CLEAR_LINE = COLUMNS > 0 ? "\r\u001b[K" : "";

  private static final AtomicBoolean QUIET = new AtomicBoolean();

  private static final int MOST_REMEMBERED = 1000;
  private static final Set<String> NOTICES = ConcurrentHashMap.newKeySet();

  private Terminal() {}

  /** Starts a command, to which every notice is new. */
  public static void forgetNotices() {
    NOTICES.clear();
  }

  /** Whether the command has not given this notice yet. */
  static boolean isNew(String notice) {
    return NOTICES.size() < MOST_REMEMBERED ? NOTICES.add(notice) : !NOTICES.contains(notice);
  }

  /** Sets whether to leave out progress and messages that are neither notices nor errors. */
  public static void setQuiet(boolean quiet) {
    QUIET.set(quiet);
  }

  static boolean isQuiet() {
    return QUIET.get();
  }

  /** Bars on a terminal, and plain lines elsewhere. */
  public static Progress progress() {
    if (isQuiet()) {
      return Progress.silent();
    }
    return COLUMNS > 0
        ? new ProgressBars(COLUMNS - 1, Terminal::status)
        : new ProgressLines(System::nanoTime, Terminal::line);
  }

  /** Writes a line that stays, in place of any bar. */
  public static void line(String text) {
    System.err.print(CLEAR_LINE + text + System.lineSeparator());
  }

  private static void status(String text) {
    System.err.print(CLEAR_LINE + text + "\r");
  }
}
