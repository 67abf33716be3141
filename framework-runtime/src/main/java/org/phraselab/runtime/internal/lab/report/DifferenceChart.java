package org.phraselab.runtime.internal.lab.report;

import java.util.Comparator;
import java.util.List;
import java.util.stream.DoubleStream;
import org.phraselab.runtime.internal.lab.compare.Comparison;
import org.phraselab.runtime.internal.lab.compare.Comparison.Measure;
import org.phraselab.runtime.internal.lab.compare.Decimals;
import org.phraselab.runtime.internal.lab.compare.Result;
import org.phraselab.runtime.internal.lab.compare.Result.Difference;

/** Each system's difference from the reference, with its interval. Places are in percent. */
record DifferenceChart(String caption, String zero, List<Bar> bars, List<Label> ticks) {
  record Bar(
      String name,
      String delta,
      String interval,
      String at,
      String from,
      String width,
      String style) {}

  record Label(String at, String text) {}

  /** The chart, best system first, or none if no system is compared with the reference. */
  static List<DifferenceChart> of(Comparison comparison, Measure measure) {
    int sign = measure.metric().higherIsBetter() ? 1 : -1;
    List<Result> compared =
        measure.results().stream()
            .filter(r -> r.difference().isPresent() && !comparison.isReference(r.system()))
            .sorted(Comparator.comparingDouble(result -> -sign * result.mean()))
            .toList();
    if (compared.isEmpty()) {
      return List.of();
    }
    Axis axis =
        Axis.linear(
            "",
            compared.stream()
                .map(result -> result.difference().orElseThrow())
                .flatMapToDouble(
                    d -> DoubleStream.of(0, d.delta(), d.interval().low(), d.interval().high())));
    return List.of(
        new DifferenceChart(
            "Difference from " + comparison.reference().label() + ", with 95% intervals",
            percent(axis.share(0)),
            compared.stream().map(result -> bar(result, axis, sign)).toList(),
            axis.ticks().stream()
                .map(tick -> new Label(percent(axis.share(tick.value())), tick.text()))
                .toList()));
  }

  private static Bar bar(Result result, Axis axis, int sign) {
    Difference difference = result.difference().orElseThrow();
    double from = axis.share(difference.interval().low());
    String direction = sign * difference.delta() > 0 ? "better" : "worse";
    return new Bar(
        result.system().label(),
        Decimals.signed(difference.delta()),
        difference.interval().text(),
        percent(axis.share(difference.delta())),
        percent(from),
        percent(axis.share(difference.interval().high()) - from),
        difference.isSignificant() ? direction : "unsure");
  }

  private static String percent(double share) {
    return Decimals.fixed(100 * share, 2);
  }
}
