package org.phraselab.runtime.internal.smt.pipeline;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.IntFunction;
import org.phraselab.api.corpus.Corpus;
import org.phraselab.api.text.Lines;
import org.phraselab.runtime.internal.engine.cache.Step;
import org.phraselab.runtime.internal.engine.text.TextReader;
import org.phraselab.runtime.internal.formats.corpus.HeldOutText;
import org.phraselab.runtime.internal.formats.corpus.Side;
import org.phraselab.runtime.internal.formats.links.AlignmentScore;
import org.phraselab.runtime.internal.formats.links.GoldLinks;
import org.phraselab.runtime.internal.smt.decode.Decoder;
import org.phraselab.runtime.internal.smt.decode.Diagnosis;
import org.phraselab.runtime.internal.smt.decode.ForcedDecoder;
import org.phraselab.runtime.internal.smt.plan.Figure;
import org.phraselab.runtime.internal.smt.text.TextPreparation;
import org.phraselab.runtime.internal.smt.text.TextProcessor;
import org.phraselab.runtime.internal.smt.text.TrainingOverlap;

/** A step whose result is a few named figures. */
record CountStep(Planner planner, Step step) {
  private static final StoredLines FIGURES = new StoredLines("figures");

  /** The figure of {@link #overlap}. */
  static final String SEEN = "seen-in-training";

  @FunctionalInterface
  private interface Counting {
    void count(Map<String, Double> figures) throws IOException;
  }

  private static CountStep of(Planner planner, Planner.Recipe recipe, Counting counting) {
    return new CountStep(
        planner,
        recipe.build(
            folders -> {
              Map<String, Double> figures = new LinkedHashMap<>();
              counting.count(figures);
              FIGURES.writeNamed(folders.output(), figures);
            }));
  }

  /** Counts the sentences of a test set that the training text holds too. */
  static CountStep overlap(SystemPlan system, String name, HeldOut test) {
    Planner planner = system.planner();
    Step training = system.text().side(Side.SOURCE);
    Planner.Recipe recipe = planner.step("check", name).after(system.text().modelSteps());
    return of(
        planner,
        test.addTo(recipe, Side.SOURCE),
        figures -> {
          TextProcessor text = system.text().processor();
          List<List<String>> sentences =
              test.read().source().stream().map(text::sourceTokens).toList();
          Corpus corpus = TextPreparation.corpus(planner.folder(training));
          figures.put(SEEN, (double) TrainingOverlap.count(corpus, sentences));
        });
  }

  /** Compares the main alignment with gold links. */
  static CountStep links(SystemPlan system, Path gold) {
    Planner planner = system.planner();
    TableSteps table = system.mainTable();
    AlignSteps aligning = table.aligning();
    Step links = table.links(0);
    return of(
        planner,
        planner.step("evaluate", "links").after(links).reading(gold),
        figures -> {
          GoldLinks right = readGold(gold);
          right.check(aligning.corpus());
          AlignmentScore score = right.score(aligning.open(links).alignment());
          figures.put(Figure.ALIGNMENT_PRECISION, score.precision());
          figures.put(Figure.ALIGNMENT_RECALL, score.recall());
          figures.put(Figure.ALIGNMENT_ERROR_RATE, score.errorRate());
        });
  }

  @CanIgnoreReturnValue
  static GoldLinks readGold(Path gold) throws IOException {
    try (Lines lines = TextReader.standard().open(gold)) {
      return GoldLinks.read(lines);
    }
  }

  /** Decodes toward each first reference, and counts why the decoder did not give it. */
  static CountStep errors(SystemPlan system, TuneStep tuned, String name, HeldOut test) {
    Planner.Recipe recipe = tuned.addTo(system.stepOnModel("diagnose", name));
    test.addTo(test.addTo(recipe, Side.SOURCE), Side.TARGET).using(system.search());
    return of(
        system.planner(),
        recipe,
        figures -> {
          List<Diagnosis.Verdict> verdicts = verdicts(system, tuned, name, test);
          Function<Diagnosis.Verdict, Double> count =
              verdict -> (double) Collections.frequency(verdicts, verdict);
          figures.put(Figure.SEARCH_ERRORS, count.apply(Diagnosis.Verdict.SEARCH_ERROR));
          figures.put(Figure.MODEL_ERRORS, count.apply(Diagnosis.Verdict.MODEL_ERROR));
          figures.put(Figure.UNREACHABLE, count.apply(Diagnosis.Verdict.UNREACHABLE));
        });
  }

  private static List<Diagnosis.Verdict> verdicts(
      SystemPlan system, TuneStep tuned, String name, HeldOut test) throws IOException {
    TextProcessor text = system.text().processor();
    ForcedDecoder decoder =
        new ForcedDecoder(
            new Decoder(system.loadModel(), tuned.weights(), system.search().create()));
    HeldOutText raw = test.read();
    IntFunction<Diagnosis.Verdict> verdict =
        line -> {
          List<String> reference = text.targetTokens(raw.references().get(0).get(line));
          return decoder.diagnose(text.sourceTokens(raw.source().get(line)), reference).verdict();
        };
    return test.map("diagnose " + name, raw.source(), 0, raw.source().size(), verdict);
  }

  Map<String, Double> figures() throws IOException {
    return FIGURES.readNamed(planner.folder(step));
  }
}
