package org.phraselab.runtime.internal.lab.compare;

import java.util.Optional;

/** A key whose value differs between two systems; either may lack it. */
public record Change(String key, Optional<String> before, Optional<String> after) {
  /** In a few words. */
  public String describe() {
    if (after.isEmpty()) {
      return key.replaceFirst("\\.type$", "") + " removed";
    }
    return key + " = " + after.get() + before.map(old -> " (was " + old + ")").orElse("");
  }
}
