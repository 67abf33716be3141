package org.phraselab.runtime.internal.lab.study.variants;

import com.typesafe.config.Config;
import java.util.List;
import java.util.Map;

/**
 * One system of a study.
 *
 * @param config every layer resolved, without the keys that belong to the study as a whole
 * @param sweep the swept keys and this variant's values; empty outside a sweep
 */
public record Variant(String name, Config config, List<Long> seeds, Map<String, String> sweep) {}
