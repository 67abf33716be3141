package org.phraselab.api.testing;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.phraselab.api.Component;
import org.phraselab.api.Workers;

/** One promise that an extension must keep, and a search for an example where it does not. */
public final class Check {
  private final String promise;
  private final Search search;

  Check(String promise, Search search) {
    this.promise = promise;
    this.search = search;
  }

  /**
   * The checks for every extension point that the factory's extension implements.
   *
   * @param scratch a folder for what they train, which the caller removes
   */
  public static List<Check> allFor(Factory factory, Path scratch) throws IOException {
    return new Subject(factory, scratch).checks();
  }

  /** The promise, such as "gives the same results from call to call". */
  public String promise() {
    return promise;
  }

  /** What is wrong, on the smallest example that shows it; empty if nothing is. */
  public Optional<String> run() {
    try {
      search.run();
      return Optional.empty();
    } catch (IOException | RuntimeException | LinkageError | StackOverflowError e) {
      return Optional.of(Violation.describe(e));
    }
  }

  /** Makes the extension under test. */
  @FunctionalInterface
  public interface Factory {
    /** A new instance, which is to use these workers if it needs any. */
    Component create(Workers workers) throws IOException;
  }

  /** Throws a {@link Violation} if it finds one. */
  @FunctionalInterface
  interface Search {
    void run() throws IOException;
  }
}
