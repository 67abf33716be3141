package org.phraselab.runtime.internal.lab.page;

import java.util.List;

/**
 * How to draw.
 *
 * @param open whether dots are hollow and lines dashed
 */
public record Pen(String colour, boolean open) {
  /** For text. */
  public static final Pen INK = new Pen("#1d2530", false);

  /** For lesser text, and axes. */
  public static final Pen SOFT = new Pen("#5a6675", false);

  /** For the lines behind a plot. */
  public static final Pen RULE = new Pen("#dde2e8", false);

  /** For a gain. */
  public static final Pen BETTER = new Pen("#0b6fa4", false);

  /** For a loss. */
  public static final Pen WORSE = new Pen("#c2410c", false);

  private static final List<String> COLOURS =
      List.of(
          "#1f6fb2", "#e07b16", "#2e9457", "#c93a3a", "#8561b8", "#8a5a44", "#d160ab", "#66707a",
          "#9a9a12", "#17a2b3");

  /** The pen of one of several series: ten colours, then the same ones open. */
  public static Pen series(int number) {
    return new Pen(COLOURS.get(number % COLOURS.size()), (number / COLOURS.size()) % 2 == 1);
  }

  /** The same colour, open. */
  public Pen opened() {
    return new Pen(colour, true);
  }
}
