package org.phraselab.runtime.internal.lab.report;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.phraselab.runtime.internal.lab.compare.Comparison;
import org.phraselab.runtime.internal.lab.compare.Comparison.Measure;
import org.phraselab.runtime.internal.lab.compare.Decimals;
import org.phraselab.runtime.internal.lab.compare.Interval;
import org.phraselab.runtime.internal.lab.compare.Result;
import org.phraselab.runtime.internal.lab.compare.Result.Difference;
import org.phraselab.runtime.internal.lab.page.Axis;
import org.phraselab.runtime.internal.lab.page.Canvas;
import org.phraselab.runtime.internal.lab.page.Drawing;
import org.phraselab.runtime.internal.lab.page.Legend;
import org.phraselab.runtime.internal.lab.page.Pen;

/** Each system's difference from the reference: its interval drawn, and its numbers written. */
final class DifferenceChart {
  private static final double LEFT = 16;
  private static final double RIGHT = Canvas.WIDTH - 16;
  private static final double TRACK = 16;
  private static final Pen UNSURE = Pen.SOFT.opened();

  private final Canvas canvas = new Canvas();
  private final int sign;
  private final Axis axis;

  private DifferenceChart(int sign, List<Result> compared) {
    this.sign = sign;
    this.axis =
        Axis.linear(
            "",
            compared.stream()
                .map(result -> result.difference().orElseThrow())
                .flatMapToDouble(
                    d -> DoubleStream.of(0, d.delta(), d.interval().low(), d.interval().high())));
  }

  /** The chart, best system first, or none if no system is compared with the reference. */
  static Optional<Drawing> of(Comparison comparison, Measure measure) {
    int sign = measure.metric().higherIsBetter() ? 1 : -1;
    List<Result> compared =
        measure.results().stream()
            .filter(r -> r.difference().isPresent() && !comparison.isReference(r.system()))
            .sorted(Comparator.comparingDouble(result -> -sign * result.mean()))
            .toList();
    String caption =
        "Difference from %s in %s, with 95%% intervals; %s"
            .formatted(
                comparison.reference().label(),
                Captions.subject(measure),
                Captions.direction(sign > 0));
    return compared.isEmpty()
        ? Optional.empty()
        : Optional.of(new DifferenceChart(sign, compared).draw(caption, compared));
  }

  /** Why the verdict is not the one that the interval suggests; empty if they agree. */
  static Optional<String> reason(Difference difference) {
    boolean excludesZero = difference.interval().low() > 0 || difference.interval().high() < 0;
    if (excludesZero == difference.isSignificant()) {
      return Optional.empty();
    }
    String p = Decimals.probability(difference.p());
    if (excludesZero && difference.p() < Difference.LEVEL) {
      return Optional.of(
          "Not significant, although the interval excludes zero: Holm's correction for %s comparisons raises p from %s to %s. The interval is not corrected."
              .formatted(difference.comparisons(), p, Decimals.probability(difference.holm())));
    }
    return Optional.of(
        "%s: p is %s before Holm's correction. The bootstrap interval and the randomization test can disagree in a close case."
            .formatted(
                excludesZero
                    ? "Not significant, although the interval excludes zero"
                    : "Significant, although the interval includes zero",
                p));
  }

  private Drawing draw(String caption, List<Result> compared) {
    double y = 0;
    for (Result result : compared) {
      y = row(y, result.system().label(), result.difference().orElseThrow());
    }
    canvas.line(Pen.SOFT, 1, LEFT, y, RIGHT, y);
    for (Axis.Tick tick : axis.ticks()) {
      canvas.text(xOf(tick.value()), y + 13, Canvas.Anchor.MIDDLE, Pen.SOFT, tick.text());
    }
    Legend legend = new Legend(canvas, y + Canvas.LINE);
    legend.add(Pen.BETTER, "better");
    legend.add(Pen.WORSE, "worse");
    legend.add(UNSURE, "not significant (Holm's p of 0.05 or more)");
    return canvas.finish(caption, Canvas.WIDTH, legend.bottom());
  }

  private double row(double top, String name, Difference difference) {
    String numbers =
        "%s %s, Holm's p %s"
            .formatted(
                Decimals.signed(difference.delta()),
                difference.interval().text(),
                Decimals.probability(difference.holm()));
    double y = canvas.paragraph(0, top - 2, Pen.INK, name);
    y += Canvas.width(name + numbers) > Canvas.WIDTH ? Canvas.LINE : 0;
    canvas.text(Canvas.WIDTH, y, Canvas.Anchor.END, Pen.SOFT, numbers);
    Pen sure = sign * difference.delta() > 0 ? Pen.BETTER : Pen.WORSE;
    Pen pen = difference.isSignificant() ? sure : UNSURE;
    double middle = y + 3 + (TRACK / 2);
    canvas.line(Pen.INK, 1, xOf(0), middle - 6, xOf(0), middle + 6);
    Interval interval = difference.interval();
    canvas.line(
        new Pen(pen.colour(), false), 2, xOf(interval.low()), middle, xOf(interval.high()), middle);
    canvas.dot(xOf(difference.delta()), middle, 4, pen, "");
    y += 3 + TRACK;
    Optional<String> reason = reason(difference);
    if (reason.isPresent()) {
      y = canvas.paragraph(0, y - 3, Pen.SOFT, reason.get()) + 6;
    }
    canvas.line(Pen.RULE, 1, 0, y, Canvas.WIDTH, y);
    return y;
  }

  private double xOf(double value) {
    return LEFT + (axis.share(value) * (RIGHT - LEFT));
  }
}
