package org.phraselab.runtime.internal.lab.study;

import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.phraselab.api.corpus.Corpus;
import org.phraselab.runtime.internal.engine.graph.Input;
import org.phraselab.runtime.internal.engine.graph.Step;
import org.phraselab.runtime.internal.formats.corpus.NamedCorpus;
import org.phraselab.runtime.internal.formats.corpus.Side;
import org.phraselab.runtime.internal.lab.analysis.Labels;
import org.phraselab.runtime.internal.lab.analysis.WordCounts;
import org.phraselab.runtime.internal.smt.pipeline.Pipeline;
import org.phraselab.runtime.internal.smt.text.HeldOut;
import org.phraselab.runtime.internal.smt.text.TextSteps;

/** Makes the files with which a report can analyse a run without its corpus. */
final class AnalysisFiles {
  private final Map<String, WordCounts> countsByText = new HashMap<>();

  /** Writes a finished run's word counts and labels among the files that go into its record. */
  void write(Pipeline plan, Path attachments) throws IOException {
    TextSteps text = plan.system().text();
    Map<String, Map<String, List<String>>> labels = new TreeMap<>();
    for (Map.Entry<String, NamedCorpus> test : plan.trial().tests().entrySet()) {
      labels.put(test.getKey(), Labels.of(new HeldOut(text, test.getValue()).read().sentences()));
    }
    new Labels(labels).write(attachments);
    if (!labels.isEmpty() && !text.modelSteps().isEmpty()) {
      Input<Corpus> target = text.side(Side.TARGET);
      String name =
          text.graph().inputsOf(target.dependencies()).stream()
              .map(Step::planName)
              .collect(joining(" "));
      countsByText.computeIfAbsent(name, key -> WordCounts.of(target.get())).write(attachments);
    }
  }
}
