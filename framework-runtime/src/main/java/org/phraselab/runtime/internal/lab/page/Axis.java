package org.phraselab.runtime.internal.lab.page;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.DoubleStream;
import org.phraselab.runtime.internal.lab.compare.Decimals;

/** A scale that covers some values and has ticks at round numbers. */
public record Axis(String title, double low, double high, Scale scale, List<Tick> ticks) {
  private static final int INTERVALS = 5;
  private static final double LEAST_RANGE = 0.05;
  private static final double MARGIN = 0.04;
  private static final double LEAST_SECONDS = 0.001;
  private static final double RATIO_FOR_LOGARITHM = 20;

  /** How values are spaced. */
  public enum Scale {
    LINEAR,
    LOGARITHMIC,
    NAMES
  }

  /** A value to write on the axis. */
  public record Tick(double value, String text) {}

  /** Ticks are 1, 2 or 5 times a power of ten apart. */
  public static Axis linear(String title, DoubleStream values) {
    return linear(title, values.filter(Double::isFinite).summaryStatistics(), LEAST_RANGE);
  }

  /** Ticks are whole numbers. */
  public static Axis whole(String title, DoubleStream values) {
    return linear(title, values.summaryStatistics(), INTERVALS);
  }

  /** Logarithmic if the times are of different orders of size. */
  public static Axis seconds(String title, DoubleStream values) {
    DoubleSummaryStatistics range = values.map(v -> Math.max(v, LEAST_SECONDS)).summaryStatistics();
    if (range.getMax() < RATIO_FOR_LOGARITHM * range.getMin()) {
      return linear(title, DoubleStream.of(0, range.getMax()));
    }
    int first = (int) Math.floor(StrictMath.log10(range.getMin()));
    int last = (int) Math.ceil(StrictMath.log10(range.getMax()));
    List<Tick> ticks = new ArrayList<>();
    for (int power = first; power <= last; power++) {
      ticks.add(tick(StrictMath.pow(10, power), power));
    }
    return new Axis(
        title, StrictMath.pow(10, first), StrictMath.pow(10, last), Scale.LOGARITHMIC, ticks);
  }

  /**
   * With just these ticks, in rising order: logarithmic if they are of different orders of size.
   */
  public static Axis at(String title, List<Tick> ticks) {
    double low = ticks.get(0).value();
    double high = ticks.get(ticks.size() - 1).value();
    if (low > 0 && high >= RATIO_FOR_LOGARITHM * low) {
      double margin = StrictMath.pow(high / low, MARGIN);
      return new Axis(
          title + " (log scale)", low / margin, high * margin, Scale.LOGARITHMIC, ticks);
    }
    double margin = high > low ? MARGIN * (high - low) : 1;
    return new Axis(title, low - margin, high + margin, Scale.LINEAR, ticks);
  }

  /** A tick for each name, at 0, 1, and so on. */
  public static Axis named(String title, List<String> names) {
    List<Tick> ticks = new ArrayList<>();
    names.forEach(name -> ticks.add(new Tick(ticks.size(), name)));
    return new Axis(title, -0.5, names.size() - 0.5, Scale.NAMES, ticks);
  }

  /** Where a value lies, from 0 at the low end to 1 at the high end. */
  public double share(double value) {
    return scale == Scale.LOGARITHMIC
        ? StrictMath.log(Math.max(value, low) / low) / StrictMath.log(high / low)
        : (value - low) / (high - low);
  }

  private static Axis linear(String title, DoubleSummaryStatistics values, double leastRange) {
    double min = values.getCount() == 0 ? 0 : values.getMin();
    double max = values.getCount() == 0 ? 0 : values.getMax();
    double rough = Math.max(max - min, leastRange) / INTERVALS;
    int power = (int) Math.floor(StrictMath.log10(rough));
    double mantissa = rough / StrictMath.pow(10, power);
    int multiple =
        DoubleStream.of(1, 2, 5)
            .filter(m -> m >= mantissa)
            .mapToInt(m -> (int) m)
            .findFirst()
            .orElse(10);
    double step = multiple * StrictMath.pow(10, power);
    long first = (long) Math.floor(min / step);
    long last = Math.max(first + 1, (long) Math.ceil(max / step));
    List<Tick> ticks = new ArrayList<>();
    for (long index = first; index <= last; index++) {
      ticks.add(tick(index * step, multiple == 10 ? power + 1 : power));
    }
    return new Axis(title, first * step, last * step, Scale.LINEAR, ticks);
  }

  private static Tick tick(double value, int power) {
    return new Tick(value, Decimals.fixed(value, Math.max(0, -power)));
  }
}
