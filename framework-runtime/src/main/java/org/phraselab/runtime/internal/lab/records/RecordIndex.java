package org.phraselab.runtime.internal.lab.records;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.BooleanNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.phraselab.api.InputException;

/** The content of {@code record.json}. */
record RecordIndex(int format, String id, Run run, List<TestResult> tests) {
  static final int FORMAT = 1;

  static RecordIndex read(Path file) throws IOException {
    JsonNode tree = Json.parse(file);
    int format = tree.path("format").asInt(0);
    if (format > FORMAT) {
      throw new InputException(
          "%s is a record of format %s, and this Phraselab reads up to format %s. Use a newer Phraselab."
              .formatted(file, format, FORMAT));
    }
    if (format < 1) {
      throw new IOException("it has no format version");
    }
    for (JsonNode step : tree.path("run").path("steps")) {
      if (step instanceof ObjectNode fields) {
        fields.putIfAbsent("outside", BooleanNode.FALSE);
      }
    }
    return Json.convert(tree, RecordIndex.class);
  }
}
