package org.phraselab.runtime.internal.app.console;

import com.google.common.base.Throwables;
import org.jspecify.annotations.Nullable;
import org.slf4j.Marker;
import org.slf4j.event.Level;
import org.slf4j.helpers.LegacyAbstractLogger;
import org.slf4j.helpers.MessageFormatter;

/** Writes a warning as a notice, once, and other messages as they are. */
final class ConsoleLogger extends LegacyAbstractLogger {
  private static final long serialVersionUID = 1;

  private final int threshold;

  ConsoleLogger(String name, int threshold) {
    this.name = name;
    this.threshold = threshold;
  }

  @Override
  public boolean isTraceEnabled() {
    return threshold <= Level.TRACE.toInt();
  }

  @Override
  public boolean isDebugEnabled() {
    return threshold <= Level.DEBUG.toInt();
  }

  @Override
  public boolean isInfoEnabled() {
    return threshold <= Level.INFO.toInt() && !Terminal.isQuiet();
  }

  @Override
  public boolean isWarnEnabled() {
    return threshold <= Level.WARN.toInt();
  }

  @Override
  public boolean isErrorEnabled() {
    return threshold <= Level.ERROR.toInt();
  }

  @Override
  protected @Nullable String getFullyQualifiedCallerName() {
    return null;
  }

  @Override
  protected void handleNormalizedLoggingCall(
      Level level,
      @Nullable Marker marker,
      String pattern,
      Object @Nullable [] arguments,
      @Nullable Throwable thrown) {
    String prefix =
        switch (level) {
          case ERROR -> "error: ";
          case WARN -> "notice: ";
          case INFO, DEBUG, TRACE -> "";
        };
    String trace = thrown == null ? "" : "\n" + Throwables.getStackTraceAsString(thrown).strip();
    String line = prefix + MessageFormatter.basicArrayFormat(pattern, arguments) + trace;
    if (level != Level.WARN || Terminal.isNew(line)) {
      Terminal.line(line);
    }
  }
}
