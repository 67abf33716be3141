package org.phraselab.runtime.internal.engine.execute;

import com.google.common.util.concurrent.ThreadFactoryBuilder;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.phraselab.runtime.internal.engine.extensions.loading.Plugins;

/**
 * Says where the time goes when a thread stays in an outside plugin's code, so that one which never
 * returns is not met with silence. It looks once a second, and speaks ever more rarely.
 */
public final class PluginWatch implements AutoCloseable {
  /** How the name of a thread begins while it runs a step. */
  static final String IN_STEP = "phraselab-step ";

  private static final int FIRST_SECONDS = 8;
  private static final List<String> SERVING = List.of("org.phraselab.api.", "it.unimi.dsi.");

  private final Consumer<String> out;
  private final ScheduledExecutorService timer =
      Executors.newSingleThreadScheduledExecutor(
          new ThreadFactoryBuilder().setDaemon(true).build());
  private Map<Thread, Integer> stays = Map.of();

  PluginWatch(Consumer<String> out) {
    this.out = out;
  }

  /** Watches until it is closed. */
  public static PluginWatch start(Consumer<String> out) {
    PluginWatch watch = new PluginWatch(out);
    var unused = watch.timer.scheduleWithFixedDelay(watch::look, 1, 1, TimeUnit.SECONDS);
    return watch;
  }

  void look() {
    Map<Thread, StackTraceElement[]> threads =
        Plugins.areAnyOutside() ? Thread.getAllStackTraces() : Map.of();
    Map<Thread, Integer> longer = new HashMap<>();
    String line = null;
    for (Map.Entry<Thread, StackTraceElement[]> entry : threads.entrySet()) {
      Optional<StackTraceElement> place = placeInPlugin(entry.getValue());
      if (place.isPresent()) {
        int seconds = stays.getOrDefault(entry.getKey(), 0) + 1;
        longer.put(entry.getKey(), seconds);
        if (seconds >= FIRST_SECONDS && Integer.bitCount(seconds) == 1) {
          line =
              "%s%s s so far in %s"
                  .formatted(steps(entry.getKey(), threads.keySet()), seconds, place.get());
        }
      }
    }
    stays = longer;
    Optional.ofNullable(line).ifPresent(out);
  }

  /** The innermost code, but for the JDK and the API, if it is a plugin's and we have called it. */
  private static Optional<StackTraceElement> placeInPlugin(StackTraceElement[] stack) {
    if (Arrays.stream(stack)
        .noneMatch(frame -> frame.getClassName().startsWith("org.phraselab."))) {
      return Optional.empty();
    }
    return Arrays.stream(stack)
        .filter(frame -> frame.getModuleName() == null)
        .filter(frame -> SERVING.stream().noneMatch(frame.getClassName()::startsWith))
        .findFirst()
        .filter(frame -> Plugins.isOutsideClass(frame.getClassName()));
  }

  /** The thread's own step; for one that only helps, all steps that run. */
  private static String steps(Thread thread, Set<Thread> all) {
    return (thread.getName().startsWith(IN_STEP) ? Set.of(thread) : all)
        .stream()
            .map(Thread::getName)
            .filter(name -> name.startsWith(IN_STEP))
            .map(name -> name.substring(IN_STEP.length()))
            .sorted()
            .reduce((one, other) -> one + " or " + other)
            .map(names -> names + ": ")
            .orElse("");
  }

  @Override
  public void close() {
    timer.shutdownNow();
  }
}
