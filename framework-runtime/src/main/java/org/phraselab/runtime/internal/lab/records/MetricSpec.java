package org.phraselab.runtime.internal.lab.records;

/**
 * A configured metric.
 *
 * @param name what tables and JSON call it
 * @param config its block of the config, {@code type} included, as HOCON
 * @param signature the settings that decide the score, in sacreBLEU's manner: {@code
 *     nrefs:1|tok:13a}
 */
public record MetricSpec(String name, String config, String signature, boolean higherIsBetter) {}
