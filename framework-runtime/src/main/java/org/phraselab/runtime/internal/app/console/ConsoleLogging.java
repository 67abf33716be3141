package org.phraselab.runtime.internal.app.console;

import java.util.Locale;
import java.util.Objects;
import org.slf4j.ILoggerFactory;
import org.slf4j.IMarkerFactory;
import org.slf4j.event.Level;
import org.slf4j.helpers.BasicMarkerFactory;
import org.slf4j.helpers.NOPMDCAdapter;
import org.slf4j.spi.MDCAdapter;
import org.slf4j.spi.SLF4JServiceProvider;

/** Sends SLF4J to standard error. {@code PHRASELAB_LOG} is debug, info (the default) or warn. */
public final class ConsoleLogging implements SLF4JServiceProvider {
  private final IMarkerFactory markers = new BasicMarkerFactory();
  private final MDCAdapter context = new NOPMDCAdapter();
  private final Level level = level();

  /** Called by SLF4J. */
  public ConsoleLogging() {}

  /**
   * Makes this the provider, before the first logger is made. The jar does not list it as a
   * service, where it would compete with that of a program that uses the library.
   */
  public static void install() {
    System.setProperty("slf4j.provider", ConsoleLogging.class.getName());
    System.setProperty("slf4j.internal.verbosity", "WARN");
  }

  @Override
  public ILoggerFactory getLoggerFactory() {
    // PF4J logs every step, and failures that the loader reports better.
    return name ->
        new ConsoleLogger(name, name.startsWith("org.pf4j.") ? Integer.MAX_VALUE : level.toInt());
  }

  @Override
  public IMarkerFactory getMarkerFactory() {
    return markers;
  }

  @Override
  public MDCAdapter getMDCAdapter() {
    return context;
  }

  @Override
  public String getRequestedApiVersion() {
    return "2.0.99";
  }

  @Override
  public void initialize() {}

  private static Level level() {
    String named = Objects.requireNonNullElse(System.getenv("PHRASELAB_LOG"), "");
    return switch (named.toLowerCase(Locale.ROOT)) {
      case "debug" -> Level.DEBUG;
      case "warn" -> Level.WARN;
      default -> Level.INFO;
    };
  }
}
