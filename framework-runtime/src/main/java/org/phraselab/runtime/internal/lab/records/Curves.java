package org.phraselab.runtime.internal.lab.records;

import com.fasterxml.jackson.core.JsonProcessingException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.phraselab.api.InputException;

/**
 * The curves that a run's trainers noted, such as learning curves. Most records have none.
 *
 * @param curves the points as x and y, by a name such as {@code forward.dev perplexity by update}
 */
public record Curves(Map<String, List<double[]>> curves) {
  private static final String FILE = "curves.json";

  public static Curves of(StoredRun run) throws IOException {
    Path file = run.folder().resolve(FILE);
    try {
      return Files.exists(file)
          ? Json.convert(Json.parse(file), Curves.class)
          : new Curves(Map.of());
    } catch (JsonProcessingException e) {
      throw new InputException(file + " is damaged. Run its experiment again.", e);
    }
  }

  /** Writes them among the files that go into a record. */
  public void write(Path attachments) throws IOException {
    if (!curves.isEmpty()) {
      Files.writeString(attachments.resolve(FILE), Json.compact(this) + "\n");
    }
  }
}
