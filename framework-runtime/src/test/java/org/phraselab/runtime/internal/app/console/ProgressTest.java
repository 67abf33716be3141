package org.phraselab.runtime.internal.app.console;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import org.junit.jupiter.api.Test;
import org.phraselab.api.Progress;

class ProgressTest {
  @Test
  void linesComeOnlyNowAndThen() {
    AtomicLong clock = new AtomicLong();
    List<String> lines = new ArrayList<>();
    try (Progress.Meter meter = new ProgressLines(clock::get, lines::add).start("align", 40)) {
      for (int step = 0; step < 25; step++) {
        clock.addAndGet(TimeUnit.SECONDS.toNanos(1));
        meter.advance(1);
      }
    }
    assertThat(lines).containsExactly("align: 10 of 40 (25%)", "align: 20 of 40 (50%)");
  }

  @Test
  void barFitsTheTerminalAndVanishesAtTheEnd() throws InterruptedException {
    BlockingQueue<String> drawn = new LinkedBlockingQueue<>();
    try (Progress.Meter meter = new ProgressBars(60, drawn::add).start("align", 40)) {
      meter.advance(20);
      String bar = drawn.poll(1, TimeUnit.MINUTES);
      while (bar != null && !bar.contains("50%")) {
        bar = drawn.poll(1, TimeUnit.MINUTES);
      }
      assertThat(bar).startsWith("align").contains("20/40").hasSizeLessThanOrEqualTo(60);
    }
    assertThat(drawn).last().isEqualTo("");
  }
}
