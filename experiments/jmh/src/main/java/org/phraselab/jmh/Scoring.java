package org.phraselab.jmh;

import java.io.IOException;
import java.util.List;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.infra.Blackhole;
import org.phraselab.api.metric.Metric;

/** A metric's statistics for many candidates against one reference, as tuning needs them. */
public class Scoring extends HotLoop {
  @Param({"bleu", "chrf", "ter"})
  public String type;

  private Metric.Scorer scorer;
  private List<String> candidates;

  @Override
  void prepare() throws IOException {
    candidates = lines("test.en");
    scorer = create(Metric.class, "type = " + type).forReferences(candidates.subList(0, 1));
  }

  @Benchmark
  public void statistics(Blackhole sink) {
    candidates.forEach(candidate -> sink.consume(scorer.statistics(candidate)));
  }
}
