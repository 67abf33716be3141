package org.phraselab.runtime.internal.app.cli;

import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.phraselab.runtime.internal.lab.records.PlainText;
import org.phraselab.runtime.internal.lab.study.StudyRun;

/** What {@code run --dry-run} prints: each step once, under the first run that needs it. */
final class ForecastText {
  private ForecastText() {}

  static String of(List<StudyRun.Forecast> runs) {
    StringBuilder text = new StringBuilder();
    Map<String, String> statuses = new HashMap<>();
    for (StudyRun.Forecast run : runs) {
      text.append(PlainText.oneLine(run.experiment() + "/" + run.variant()));
      text.append(", seed ").append(run.seed()).append('\n');
      int shared = 0;
      for (StudyRun.Outlook step : run.steps()) {
        if (statuses.put(step.key(), step.status()) == null) {
          text.append(String.format(Locale.ROOT, "  %-10s", step.status()))
              .append(step.name())
              .append('\n');
        } else {
          shared++;
        }
      }
      text.append(shared == 0 ? "" : "  shares " + shared + " steps with the runs above\n");
    }
    int done = Collections.frequency(statuses.values(), "cached");
    int open = Collections.frequency(statuses.values(), "may run");
    return text
        + "Steps: "
        + done
        + " cached, "
        + (statuses.size() - done)
        + " to run"
        + (open == 0 ? ".\n" : ", of which " + open + " only if their inputs change.\n");
  }
}
