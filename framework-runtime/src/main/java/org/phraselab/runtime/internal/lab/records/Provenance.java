package org.phraselab.runtime.internal.lab.records;

import java.util.List;
import java.util.Map;

/**
 * The data and code that a run came from. Digests are SHA-256, in hex.
 *
 * @param versions of Phraselab (key {@code phraselab}), Java and the operating system
 */
public record Provenance(List<Input> inputs, List<Code> code, Map<String, String> versions) {

  /**
   * A file that the config names.
   *
   * @param key where the config names it, such as {@code corpus.train.source}
   * @param location its absolute path or URL, as the resolved config spells it
   */
  public record Input(String key, String location, String digest) {}

  /**
   * The API, the runtime or a plugin.
   *
   * @param copies an outside plugin's files, as names of the record's attachments; else empty
   */
  public record Code(String name, String version, String digest, List<String> copies) {}

  /** Whether the record carries code that did not come with Phraselab. */
  public boolean carriesCode() {
    return code.stream().anyMatch(part -> !part.copies().isEmpty());
  }
}
