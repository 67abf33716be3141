package org.phraselab.runtime;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.util.Arrays;
import org.phraselab.runtime.internal.app.cli.Main;

/** Runs commands in the test's own JVM, with the built-in plugins from the class path. */
public final class InProcess {
  private InProcess() {}

  /** Runs a command; each argument counts by its {@code toString()}. */
  public static Outcome run(Object... arguments) {
    return pipe("", arguments);
  }

  /** The same, with text on standard input. */
  public static Outcome pipe(String input, Object... arguments) {
    return pipe(input.getBytes(UTF_8), arguments);
  }

  /** The same, with bytes on standard input. */
  public static synchronized Outcome pipe(byte[] input, Object... arguments) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    PrintStream original = System.err;
    System.setErr(new PrintStream(err, true, UTF_8));
    try {
      int exitCode =
          Main.run(
              Arrays.stream(arguments).map(Object::toString).toList(),
              new ByteArrayInputStream(input),
              out);
      return new Outcome(exitCode, out.toString(UTF_8), err.toString(UTF_8));
    } finally {
      System.setErr(original);
    }
  }
}
