package org.phraselab.runtime;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.phraselab.runtime.internal.lab.records.StepRecord;
import org.phraselab.runtime.internal.lab.records.StoredRun;

/** One run in what {@code run --json} prints. */
public record PrintedRun(JsonNode json) {
  /** All of them, in order. */
  public static List<PrintedRun> all(Outcome outcome) {
    try {
      return new ObjectMapper()
          .readTree(outcome.out())
          .path("runs")
          .valueStream()
          .map(PrintedRun::new)
          .toList();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public String id() {
    return json.path("id").asText();
  }

  public String variant() {
    return json.path("variant").asText();
  }

  /** Its record. */
  public StoredRun stored() {
    return StoredRun.open(Path.of(json.path("path").asText()));
  }

  /** The translations of the set {@code test}. */
  public List<String> translations() {
    return stored().translations(stored().test("test").orElseThrow());
  }

  /** The names of the steps that were not cached. */
  public List<String> computed() {
    return json.path("steps")
        .valueStream()
        .filter(step -> !step.path("cached").asBoolean())
        .map(step -> step.path("name").asText())
        .toList();
  }

  /** The digest of each step's output, by the step's name. */
  public Map<String, String> digests() {
    return stored().run().steps().stream()
        .collect(Collectors.toMap(StepRecord::name, StepRecord::digest));
  }

  /** A step's folder in a workspace. */
  public Path folder(String step, Path workspace) {
    StepRecord found =
        stored().run().steps().stream()
            .filter(each -> each.name().equals(step))
            .findFirst()
            .orElseThrow();
    return workspace.resolve("cache").resolve(found.key());
  }
}
