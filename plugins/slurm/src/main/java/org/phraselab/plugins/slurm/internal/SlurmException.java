package org.phraselab.plugins.slurm.internal;

import java.io.IOException;
import java.util.regex.Pattern;

/** A Slurm command that failed, with what it said. */
final class SlurmException extends IOException {
  private static final long serialVersionUID = 1;
  private static final Pattern OUTAGE =
      Pattern.compile(
          "(?i)unable to contact|timed out|zero bytes|connection (refused|reset|failure)"
              + "|transport endpoint|standby mode|temporarily (unavailable|unable)|try again");
  private static final Pattern POSTPONED =
      Pattern.compile("(?i)job dependency problem|MaxSubmit|GrpSubmit");

  private final String said;

  SlurmException(String program, String said) {
    super(program + " failed: " + said.strip());
    this.said = said;
  }

  /** Whether the controller did not answer. It may have acted all the same. */
  boolean isOutage() {
    return OUTAGE.matcher(said).find();
  }

  /** Whether a job was refused for the state of our other jobs: too many, or one just failed. */
  boolean isPostponement() {
    return POSTPONED.matcher(said).find();
  }
}
