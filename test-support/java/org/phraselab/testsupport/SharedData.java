package org.phraselab.testsupport;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.GZIPInputStream;

/** The corpora and reference outputs that {@code PHRASELAB_DATA} names. */
public final class SharedData {
  private SharedData() {}

  /** The named file or folder. Skips the test if the variable is unset, fails it if it is wrong. */
  public static Path path(String relative) {
    String root = System.getenv("PHRASELAB_DATA");
    assumeTrue(root != null && !root.isEmpty(), "PHRASELAB_DATA is not set");
    Path path = Path.of(root, relative);
    assertTrue(Files.exists(path), () -> "PHRASELAB_DATA is set, but " + path + " is missing");
    return path;
  }

  /** The lines of a plain or gzipped file. */
  public static List<String> lines(String relative) {
    try (InputStream file = Files.newInputStream(path(relative));
        InputStream in = relative.endsWith(".gz") ? new GZIPInputStream(file) : file) {
      return new BufferedReader(new InputStreamReader(in, UTF_8)).lines().toList();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
