package org.phraselab.runtime.internal.lab.compare;

import com.typesafe.config.Config;
import java.util.Optional;
import org.phraselab.api.metric.Metric;

/** The metrics that are loaded already. */
@FunctionalInterface
public interface MetricSource {
  /** The metric that a block of a config describes, if its type and settings are known. */
  Optional<Metric> find(Config block);
}
