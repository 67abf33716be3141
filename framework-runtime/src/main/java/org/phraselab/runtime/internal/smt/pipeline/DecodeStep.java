package org.phraselab.runtime.internal.smt.pipeline;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.phraselab.runtime.internal.engine.cache.Step;
import org.phraselab.runtime.internal.formats.corpus.Side;
import org.phraselab.runtime.internal.smt.decode.Decoder;
import org.phraselab.runtime.internal.smt.decode.Decoding;
import org.phraselab.runtime.internal.smt.decode.Segment;
import org.phraselab.runtime.internal.smt.decode.Segmentation;
import org.phraselab.runtime.internal.smt.decode.Translation;
import org.phraselab.runtime.internal.smt.evaluate.Statistics;
import org.phraselab.runtime.internal.smt.plan.Figure;

/** Translates a test set, whole or in shards. It depends on the source side alone. */
final class DecodeStep {
  private static final StoredLines TRANSLATIONS = new StoredLines("translations");
  private static final StoredLines PHRASES = new StoredLines("phrases");
  private static final StoredLines SCORES = new StoredLines("model-scores");

  private final SystemPlan system;
  private final TuneStep tuned;
  private final HeldOut test;
  private final String name;
  private final Step step;

  private record Decoded(String text, Segmentation phrases, double score, boolean optimal) {}

  DecodeStep(SystemPlan system, TuneStep tuned, String name, HeldOut test) {
    this.system = system;
    this.tuned = tuned;
    this.test = test;
    this.name = name;
    Planner.Recipe recipe = tuned.addTo(system.stepOnModel("decode", name));
    test.addTo(recipe, Side.SOURCE).using(system.search()).using(system.decision());
    Step whole = recipe.build(folders -> decode(0, 1, folders.output()));
    int shards = system.planner().planning().shards();
    step = shards == 1 ? whole : inShards(recipe, whole, shards);
  }

  private Step inShards(Planner.Recipe recipe, Step whole, int shards) {
    IntFunction<Step> part =
        shard ->
            recipe.part(
                whole,
                "shard " + (shard + 1) + " of " + shards,
                folders -> decode(shard, shards, folders.output()));
    List<Step> parts = IntStream.range(0, shards).mapToObj(part).toList();
    return recipe.assemble(whole, parts, folders -> join(parts, folders.output()));
  }

  private void join(List<Step> parts, Path output) throws IOException {
    for (StoredLines file : List.of(TRANSLATIONS, PHRASES, SCORES)) {
      List<String> lines = new ArrayList<>();
      for (Step part : parts) {
        lines.addAll(file.read(system.planner().folder(part)));
      }
      file.write(output, lines);
    }
  }

  private void decode(int shard, int shards, Path output) throws IOException {
    TranslationSystem loaded = system.load(tuned.weights());
    List<String> sources = test.read().source();
    int start = (int) ((long) sources.size() * shard / shards);
    int end = (int) (sources.size() * (shard + 1L) / shards);
    List<Decoded> decoded =
        test.map("decode " + name, sources, start, end, line -> decode(loaded, sources.get(line)));
    TRANSLATIONS.write(output, decoded.stream().map(Decoded::text).toList());
    PHRASES.write(output, decoded.stream().map(each -> each.phrases.toLine()).toList());
    SCORES.writeRows(
        output,
        decoded.stream().map(each -> new double[] {each.score, each.optimal ? 1 : 0}).toList());
  }

  private static Decoded decode(TranslationSystem loaded, String line) {
    List<String> tokens = loaded.text().sourceTokens(line);
    Decoding decoding = loaded.decode(tokens, Decoder.Request.BEST);
    Translation chosen = loaded.choose(decoding);
    List<Segmentation.Segment> phrases = new ArrayList<>();
    for (Segment segment : chosen.segments()) {
      String target = String.join(" ", segment.pair().target().words());
      phrases.add(new Segmentation.Segment(segment.start(), segment.end(), target));
    }
    return new Decoded(
        loaded.text().output(chosen.words()),
        new Segmentation(tokens, phrases),
        chosen.modelScore(),
        decoding.optimal());
  }

  Step step() {
    return step;
  }

  List<String> translations() throws IOException {
    return TRANSLATIONS.read(system.planner().folder(step));
  }

  List<Segmentation> segmentations() throws IOException {
    return PHRASES.read(system.planner().folder(step)).stream().map(Segmentation::parse).toList();
  }

  /** The mean model score, and how many translations are proven optimal. */
  Map<String, Double> figures() throws IOException {
    List<double[]> rows = SCORES.readRows(system.planner().folder(step));
    double[] total = Statistics.of(rows).total();
    Map<String, Double> figures = new LinkedHashMap<>();
    figures.put(Figure.MODEL_SCORE, total[0] / rows.size());
    figures.put(Figure.PROVEN_OPTIMAL, total[1]);
    return figures;
  }
}
