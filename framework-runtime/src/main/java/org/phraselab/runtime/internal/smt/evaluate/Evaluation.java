package org.phraselab.runtime.internal.smt.evaluate;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.phraselab.api.metric.Metric;
import org.phraselab.runtime.internal.engine.config.Block;
import org.phraselab.runtime.internal.engine.extensions.Configured;
import org.phraselab.runtime.internal.engine.extensions.Place;
import org.phraselab.runtime.internal.engine.extensions.Point;
import org.phraselab.runtime.internal.smt.plan.SetupReader;

/**
 * What a config wants to know of each test set.
 *
 * @param metrics by the names that tables give them, in the config's order
 * @param countErrors whether to count search errors, model errors and unreachable references
 * @param recordModelScores whether to record the mean model score and the proven optima
 * @param diagnoseRescoring whether to record what the n-best lists and the rescorers could give
 */
public record Evaluation(
    Map<String, Configured<Metric>> metrics,
    boolean countErrors,
    boolean recordModelScores,
    boolean diagnoseRescoring) {
  /** Reads and checks it. */
  public static Evaluation read(SetupReader reader) {
    Block diagnose = reader.top().block("diagnose");
    diagnose.allowOnly(List.of("errors", "model-scores", "rescoring"));
    return new Evaluation(
        metrics(reader),
        diagnose.flag("errors", false),
        diagnose.flag("model-scores", false),
        diagnose.flag("rescoring", false));
  }

  private static Map<String, Configured<Metric>> metrics(SetupReader reader) {
    Map<String, Configured<Metric>> metrics = new LinkedHashMap<>();
    for (Place item : reader.top().list("metrics")) {
      Block block = Block.ofExtension(item);
      Configured<Metric> metric =
          reader.extension(
              Metric.class, block, takesName(reader, block) ? List.of() : List.of("name"));
      String name = block.find("name").map(Place::text).orElse(metric.type());
      if (metrics.put(SetupReader.checkName(name, item), metric) != null) {
        throw item.error("two metrics are called '" + name + "'. Give this one a name = ...");
      }
    }
    return metrics;
  }

  /** A metric may declare the setting itself, so that one block serves here and in the tuner. */
  private static boolean takesName(SetupReader reader, Block block) {
    return reader.extensions().of(Point.of(Metric.class)).stream()
        .filter(metric -> block.find("type").map(Place::text).equals(Optional.of(metric.type())))
        .flatMap(metric -> metric.settings().stream())
        .anyMatch(setting -> setting.key().equals("name"));
  }
}
