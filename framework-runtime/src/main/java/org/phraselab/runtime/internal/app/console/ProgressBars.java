package org.phraselab.runtime.internal.app.console;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.function.Consumer;
import me.tongfei.progressbar.DelegatingProgressBarConsumer;
import me.tongfei.progressbar.ProgressBar;
import me.tongfei.progressbar.ProgressBarBuilder;
import me.tongfei.progressbar.ProgressBarStyle;
import org.phraselab.api.Progress;

/** Progress for a terminal. One line shows the newest piece of work, and vanishes with it. */
final class ProgressBars implements Progress {
  private static final int REDRAW_MILLIS = 200;
  private static final int MAX_WIDTH = 100;

  private final int width;
  private final Consumer<String> statusLine;
  private final Deque<Object> open = new ArrayDeque<>();

  ProgressBars(int columns, Consumer<String> statusLine) {
    this.width = Math.min(columns, MAX_WIDTH);
    this.statusLine = statusLine;
  }

  @Override
  public Meter start(String what, long total) {
    Object owner = opened();
    ProgressBar bar =
        new ProgressBarBuilder()
            .setTaskName(what)
            .setInitialMax(total)
            .setStyle(ProgressBarStyle.ASCII)
            .setUpdateIntervalMillis(REDRAW_MILLIS)
            .continuousUpdate()
            .setConsumer(new DelegatingProgressBarConsumer(text -> draw(owner, text), width))
            .build();
    return new Meter() {
      @Override
      public void advance(long units) {
        bar.stepBy(units);
      }

      @Override
      public void close() {
        closed(owner);
        bar.close();
      }
    };
  }

  private synchronized Object opened() {
    open.addLast(new Object());
    return open.getLast();
  }

  private synchronized void draw(Object owner, String text) {
    if (owner.equals(open.peekLast())) {
      statusLine.accept(text.substring(0, Math.min(text.length(), width)));
    }
  }

  private synchronized void closed(Object owner) {
    draw(owner, "");
    open.remove(owner);
  }
}
