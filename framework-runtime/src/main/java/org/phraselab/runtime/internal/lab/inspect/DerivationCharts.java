package org.phraselab.runtime.internal.lab.inspect;

import java.util.Comparator;
import java.util.List;
import org.phraselab.runtime.internal.lab.compare.Decimals;
import org.phraselab.runtime.internal.lab.page.Canvas;
import org.phraselab.runtime.internal.lab.page.Drawing;
import org.phraselab.runtime.internal.lab.page.Pen;
import org.phraselab.runtime.internal.lab.translation.Derivation;

/** Draws one translation: its phrases and their order, and each score's share. */
final class DerivationCharts {

  private static final double BOX = 145;
  private static final double TARGET = 205;
  private static final double PADDING = 5;
  private static final int CURVE_POINTS = 12;
  private static final double BARS = 225;
  private static final double BARS_END = 350;
  private static final int MOST_BARS = 40;

  private DerivationCharts() {}

  /** Source phrases down the left in their order, target phrases down the right in theirs. */
  static Drawing phrases(Derivation derivation) {
    List<Derivation.Phrase> inTargetOrder = derivation.phrases();
    List<Derivation.Phrase> inSourceOrder =
        inTargetOrder.stream().sorted(Comparator.comparingInt(Derivation.Phrase::start)).toList();
    Canvas canvas = new Canvas();
    double[] middles = new double[inTargetOrder.size()];
    double y = 1;
    for (int row = 0; row < middles.length; row++) {
      Derivation.Phrase phrase = inTargetOrder.get(row);
      List<String> source = Canvas.wrap(inSourceOrder.get(row).source(), BOX - (2 * PADDING));
      List<String> target =
          Canvas.wrap(phrase.target() + (phrase.copied() ? " (copied)" : ""), BOX - (2 * PADDING));
      double height = (Canvas.LINE * Math.max(source.size(), target.size())) + PADDING;
      box(canvas, 1, y, height, source);
      box(canvas, TARGET, y, height, target);
      middles[row] = y + (height / 2);
      canvas.text(
          Canvas.WIDTH,
          middles[row] + 4,
          Canvas.Anchor.END,
          Pen.SOFT,
          Decimals.score(phrase.score()));
      y += height + 3;
    }
    for (int row = 0; row < middles.length; row++) {
      int from = inSourceOrder.indexOf(inTargetOrder.get(row));
      curve(canvas, from == row ? Pen.SOFT : Pen.WORSE, middles[from], middles[row]);
    }
    return canvas.finish(
        "Source phrases, target phrases, and what each adds to the model score", Canvas.WIDTH, y);
  }

  /** A bar for each score, the largest first. */
  static Drawing shares(Derivation derivation) {
    List<Derivation.Share> shares =
        derivation.shares().stream()
            .filter(share -> share.share() != 0)
            .sorted(Comparator.comparingDouble(share -> -Math.abs(share.share())))
            .limit(MOST_BARS)
            .toList();
    double low = shares.stream().mapToDouble(Derivation.Share::share).reduce(0, Math::min);
    double high = shares.stream().mapToDouble(Derivation.Share::share).reduce(0, Math::max);
    double scale = high > low ? (BARS_END - BARS) / (high - low) : 0;
    double zero = BARS - (low * scale);
    Canvas canvas = new Canvas();
    double y = 0;
    for (Derivation.Share share : shares) {
      for (String line : Canvas.wrap(share.name(), BARS - PADDING)) {
        y += Canvas.LINE;
        canvas.text(0, y, Canvas.Anchor.START, Pen.INK, line);
      }
      double length = scale * Math.abs(share.share());
      boolean gain = share.share() > 0;
      canvas.box(gain ? zero : zero - length, y - 9, length, 10, gain ? Pen.BETTER : Pen.WORSE, "");
      canvas.text(Canvas.WIDTH, y, Canvas.Anchor.END, Pen.SOFT, Decimals.signed(share.share()));
      y += 2;
    }
    canvas.line(Pen.SOFT, 1, zero, 2, zero, y + 3);
    return canvas.finish("Each score's share of the model score", Canvas.WIDTH, y + PADDING);
  }

  private static void box(Canvas canvas, double x, double y, double height, List<String> lines) {
    canvas.frame(x, y, BOX, height, Pen.RULE);
    for (int line = 0; line < lines.size(); line++) {
      canvas.text(
          x + PADDING,
          y - 1 + (Canvas.LINE * (line + 1)),
          Canvas.Anchor.START,
          Pen.INK,
          lines.get(line));
    }
  }

  private static void curve(Canvas canvas, Pen pen, double from, double to) {
    double[] points = new double[2 * (CURVE_POINTS + 1)];
    for (int point = 0; point <= CURVE_POINTS; point++) {
      double along = (double) point / CURVE_POINTS;
      points[2 * point] = BOX + 1 + (along * (TARGET - BOX - 1));
      points[(2 * point) + 1] = from + ((to - from) * along * along * (3 - (2 * along)));
    }
    canvas.line(pen, 1.5, points);
  }
}
