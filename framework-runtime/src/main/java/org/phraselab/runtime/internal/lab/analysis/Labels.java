package org.phraselab.runtime.internal.lab.analysis;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.phraselab.api.corpus.Sentence;
import org.phraselab.runtime.internal.lab.records.Json;
import org.phraselab.runtime.internal.lab.records.StoredRun;

/**
 * The labels of a run's test sets, which its record keeps for the analysis.
 *
 * @param tests by test set and then by label, a value for each sentence
 */
public record Labels(Map<String, Map<String, List<String>>> tests) {
  private static final String FILE = "labels.json";

  /** Those of a record; most have none. */
  public static Labels of(StoredRun run) throws IOException {
    return Files.exists(run.folder().resolve(FILE))
        ? Json.convert(Json.parse(run.attachment(FILE)), Labels.class)
        : new Labels(Map.of());
  }

  /** The labels that tell some of these sentences from others, with their values. */
  public static Map<String, List<String>> of(List<Sentence> sentences) {
    Map<String, List<String>> labels = new TreeMap<>();
    for (Sentence sentence : sentences) {
      for (String name : sentence.labels().keySet()) {
        labels.computeIfAbsent(
            name,
            key -> sentences.stream().map(each -> each.labels().getOrDefault(key, "")).toList());
      }
    }
    labels.values().removeIf(values -> values.stream().distinct().count() < 2);
    return labels;
  }

  /** The labels of one test set. */
  public Map<String, List<String>> of(String test) {
    return tests.getOrDefault(test, Map.of());
  }

  /** Writes them among the files that go into a record, if there are any. */
  public void write(Path attachments) throws IOException {
    if (!tests.values().stream().allMatch(Map::isEmpty)) {
      Files.writeString(attachments.resolve(FILE), Json.compact(this) + "\n");
    }
  }
}
