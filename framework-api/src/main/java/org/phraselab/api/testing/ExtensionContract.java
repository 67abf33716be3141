package org.phraselab.api.testing;

import java.io.IOException;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Assertions;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;
import org.phraselab.api.Component;
import org.phraselab.api.Workers;

/** The {@link Check}s as JUnit tests. Extend it, and say how to construct your extension. */
public abstract class ExtensionContract {
  /** For subclasses. */
  protected ExtensionContract() {}

  /** A new instance, which is to use these workers if it needs any. */
  protected abstract Component create(Workers workers) throws IOException;

  /** One test for each check that applies to the extension's kind. */
  @TestFactory
  protected final Stream<DynamicTest> contract(@TempDir Path scratch) throws IOException {
    return Check.allFor(this::create, scratch).stream()
        .map(
            check ->
                DynamicTest.dynamicTest(
                    check.promise(), () -> check.run().ifPresent(Assertions::fail)));
  }
}
