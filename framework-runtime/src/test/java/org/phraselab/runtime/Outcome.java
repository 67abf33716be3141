package org.phraselab.runtime;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import java.util.List;

/** What a call of the program gave. */
public record Outcome(int exitCode, String out, String err) {
  /** Asserts exit 0, and returns this. */
  @CanIgnoreReturnValue
  public Outcome succeeded() {
    assertThat(exitCode).as("the exit code, with these messages:%n%s", err).isZero();
    return this;
  }

  /** Asserts exit 2 and a message with these parts, without a stack trace. */
  public void refused(String... parts) {
    assertThat(exitCode).as("the exit code, with these messages:%n%s", err).isEqualTo(2);
    assertThat(err).contains(parts).doesNotContain("\tat ");
  }

  /** The lines of standard output. */
  public List<String> lines() {
    return out.lines().toList();
  }
}
