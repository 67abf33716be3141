package org.phraselab.runtime.internal.app.cli;

import com.beust.jcommander.Parameter;

/** The flag of the commands that may run the plugins in a record. */
final class TrustOption {
  @Parameter(
      names = "--trust-plugins",
      description = "Runs plugins and commands that came with someone else's record or model.")
  private boolean given;

  boolean isGiven() {
    return given;
  }
}
