package org.phraselab.runtime.internal.smt.evaluate;

import com.google.common.collect.ImmutableMap;
import java.io.IOException;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import org.phraselab.api.corpus.AlignedCorpus;
import org.phraselab.api.corpus.Corpus;
import org.phraselab.api.corpus.ParallelCorpus;
import org.phraselab.api.corpus.Sentence;
import org.phraselab.runtime.internal.engine.graph.Graph;
import org.phraselab.runtime.internal.engine.graph.Input;
import org.phraselab.runtime.internal.engine.text.TextReader;
import org.phraselab.runtime.internal.formats.corpus.HeldOutText;
import org.phraselab.runtime.internal.formats.corpus.Side;
import org.phraselab.runtime.internal.formats.links.AlignmentScore;
import org.phraselab.runtime.internal.formats.links.GoldFile;
import org.phraselab.runtime.internal.formats.links.GoldLinks;
import org.phraselab.runtime.internal.smt.decode.Diagnosis;
import org.phraselab.runtime.internal.smt.decode.Document;
import org.phraselab.runtime.internal.smt.decode.ForcedDecoder;
import org.phraselab.runtime.internal.smt.decode.Model;
import org.phraselab.runtime.internal.smt.decode.TranslationSystem;
import org.phraselab.runtime.internal.smt.plan.CountStep;
import org.phraselab.runtime.internal.smt.plan.Figure;
import org.phraselab.runtime.internal.smt.text.HeldOut;
import org.phraselab.runtime.internal.smt.text.TextProcessor;
import org.phraselab.runtime.internal.smt.text.TextSteps;
import org.phraselab.runtime.internal.smt.text.TrainingOverlap;

/** The steps that count something about a run. */
public final class Counts {
  /** The figure of {@link #overlap}. */
  static final String SEEN = "seen-in-training";

  private Counts() {}

  /** Counts the sentences of a test set that the training text holds too. */
  static CountStep overlap(TextSteps text, String name, HeldOut test) {
    Input<Corpus> training = text.side(Side.SOURCE);
    Input<Map<String, Double>> figures =
        new Input<>(
            recipe -> test.addTo(recipe, Side.SOURCE).reading(training).reading(text.processor()),
            () -> {
              TextProcessor processor = text.processor().open();
              List<List<String>> sentences =
                  test.read().sentences().stream()
                      .map(typed -> processor.source(typed).tokens())
                      .toList();
              return Map.of(SEEN, (double) TrainingOverlap.count(training.open(), sentences));
            });
    return CountStep.of(text.graph(), text.graph().step("check", name), figures);
  }

  /** Compares an alignment with gold links. */
  public static CountStep links(Graph graph, Input<AlignedCorpus> aligned, GoldFile gold) {
    Input<Map<String, Double>> figures =
        new Input<>(
            recipe ->
                recipe
                    .reading(aligned)
                    .reading(gold.path())
                    .with("from", gold.reading().from().orElse(-1))
                    .with("swapped", gold.reading().swapped()),
            () -> {
              AlignedCorpus corpus = aligned.open();
              GoldLinks right = gold.read(TextReader.standard());
              right.check(new ParallelCorpus(corpus.source(), corpus.target()));
              AlignmentScore score = right.score(corpus.alignment());
              return ImmutableMap.of(
                  Figure.ALIGNMENT_PRECISION, score.precision(),
                  Figure.ALIGNMENT_RECALL, score.recall(),
                  Figure.ALIGNMENT_ERROR_RATE, score.errorRate());
            });
    return CountStep.of(graph, graph.step("evaluate", "links"), figures);
  }

  /** Decodes toward each first reference, and counts why the decoder did not give it. */
  static CountStep errors(Graph graph, Input<TranslationSystem> system, String name, HeldOut test) {
    Input<Map<String, Double>> figures =
        new Input<>(
            recipe -> test.addTo(test.addTo(recipe, Side.SOURCE), Side.TARGET).reading(system),
            () -> {
              List<Diagnosis.Verdict> verdicts = verdicts(system.open(), name, test);
              Function<Diagnosis.Verdict, Double> count =
                  verdict -> (double) Collections.frequency(verdicts, verdict);
              return ImmutableMap.of(
                  Figure.SEARCH_ERRORS, count.apply(Diagnosis.Verdict.SEARCH_ERROR),
                  Figure.MODEL_ERRORS, count.apply(Diagnosis.Verdict.MODEL_ERROR),
                  Figure.UNREACHABLE, count.apply(Diagnosis.Verdict.UNREACHABLE));
            });
    return CountStep.of(graph, graph.step("diagnose", name), figures);
  }

  private static List<Diagnosis.Verdict> verdicts(
      TranslationSystem system, String name, HeldOut test) throws IOException {
    TextProcessor text = system.text();
    ForcedDecoder decoder = new ForcedDecoder(system.decoder());
    HeldOutText raw = test.read();
    Model model = system.decoder().model();
    Supplier<IntFunction<Diagnosis.Verdict>> verdicts =
        () -> {
          Document document = new Document(model.readsDocuments());
          return line -> {
            Sentence source = document.next(text.source(raw.sentences().get(line)));
            Diagnosis diagnosis =
                decoder.diagnose(source, text.targetTokens(raw.references().get(0).get(line)));
            document.add(source, diagnosis.best());
            return diagnosis.verdict();
          };
        };
    return test.map(
        "diagnose " + name, raw.source(), Document.ranges(raw.sentences(), model), verdicts);
  }
}
