package org.phraselab.runtime.internal.smt.decode;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.phraselab.api.corpus.Sentence;
import org.phraselab.api.step.Folders;
import org.phraselab.api.step.Task;
import org.phraselab.runtime.internal.engine.graph.Graph;
import org.phraselab.runtime.internal.engine.graph.Input;
import org.phraselab.runtime.internal.engine.graph.Step;
import org.phraselab.runtime.internal.formats.corpus.HeldOutText;
import org.phraselab.runtime.internal.formats.corpus.Side;
import org.phraselab.runtime.internal.smt.plan.Figure;
import org.phraselab.runtime.internal.smt.plan.StoredLines;
import org.phraselab.runtime.internal.smt.text.HeldOut;
import org.slf4j.LoggerFactory;

/** Translates a test set, whole or in shards. It depends on the source side alone. */
public final class DecodeStep implements Task.Sharded {
  private static final StoredLines TRANSLATIONS = new StoredLines("translations");
  private static final StoredLines PHRASES = new StoredLines("phrases");
  private static final StoredLines SCORES = new StoredLines("model-scores");

  private final Graph graph;
  private final Input<TranslationSystem> system;
  private final HeldOut test;
  private final String name;
  private final Step step;

  private record Decoded(
      String text, Segmentation phrases, double score, boolean optimal, boolean rejected) {}

  public DecodeStep(Graph graph, Input<TranslationSystem> system, String name, HeldOut test) {
    this.graph = graph;
    this.system = system;
    this.test = test;
    this.name = name;
    step = test.addTo(graph.step("decode", name), Side.SOURCE).reading(system).build(this);
    graph.offer("decode " + name, step, TRANSLATIONS::copyLines);
  }

  @Override
  public void join(List<Path> shards, Folders folders) throws IOException {
    for (StoredLines file : List.of(TRANSLATIONS, PHRASES, SCORES)) {
      List<String> lines = new ArrayList<>();
      for (Path shard : shards) {
        lines.addAll(file.read(shard));
      }
      file.write(folders.output(), lines);
    }
  }

  @Override
  public void runShard(int shard, int shards, Folders folders) throws IOException {
    Path output = folders.output();
    TranslationSystem loaded = system.open();
    HeldOutText text = test.read();
    Model model = loaded.decoder().model();
    long lines = text.sentences().size();
    // A document belongs to the shard in which it begins.
    List<HeldOut.Range> own =
        Document.ranges(text.sentences(), model).stream()
            .filter(
                range ->
                    range.start() >= lines * shard / shards
                        && range.start() < lines * (shard + 1) / shards)
            .toList();
    boolean remember = model.readsDocuments();
    Rescoring rescoring = loaded.rescoring();
    // A document's next sentence must see the rescored choice, so documents allow no batches.
    List<Decoded> decoded =
        !rescoring.isEmpty() && !remember
            ? new HeldOutLists("decode " + name, test, text, rescoring, graph.services().progress())
                .rescored(own, (source, list) -> decoded(loaded, source, list, loaded.choose(list)))
            : test.map(
                "decode " + name,
                text.source(),
                own,
                () -> {
                  Document document = new Document(remember);
                  return line -> decode(loaded, text.sentences().get(line), document);
                });
    int rejected = (int) decoded.stream().filter(Decoded::rejected).count();
    if (rejected > 0) {
      LoggerFactory.getLogger(DecodeStep.class)
          .warn("{}: {}", name, Decoding.rejectionNotice(rejected));
    }
    TRANSLATIONS.write(output, decoded.stream().map(Decoded::text).toList());
    PHRASES.write(output, decoded.stream().map(each -> each.phrases.toLine()).toList());
    SCORES.writeRows(
        output,
        decoded.stream().map(each -> new double[] {each.score, each.optimal ? 1 : 0}).toList());
  }

  private static Decoded decode(TranslationSystem loaded, Sentence typed, Document document) {
    Sentence source = document.next(loaded.text().source(typed));
    Decoding decoding = loaded.decode(source, Decoder.Request.BEST);
    Translation chosen = loaded.choose(decoding);
    document.add(source, chosen);
    return decoded(loaded, source, decoding, chosen);
  }

  private static Decoded decoded(
      TranslationSystem loaded, Sentence source, Decoding decoding, Translation chosen) {
    List<Segmentation.Segment> phrases = new ArrayList<>();
    for (Segment segment : chosen.segments()) {
      String target = String.join(" ", segment.pair().target().words());
      phrases.add(new Segmentation.Segment(segment.start(), segment.end(), target));
    }
    return new Decoded(
        FinalText.of(loaded.text(), source, chosen),
        new Segmentation(source.tokens(), phrases),
        chosen.modelScore(),
        decoding.optimal(),
        decoding.rejected());
  }

  public Step step() {
    return step;
  }

  public List<String> translations() throws IOException {
    return TRANSLATIONS.read(graph.folder(step));
  }

  public List<Segmentation> segmentations() throws IOException {
    return PHRASES.read(graph.folder(step)).stream().map(Segmentation::parse).toList();
  }

  /** The mean model score, and how many translations are proven optimal. */
  public Map<String, Double> figures() throws IOException {
    List<double[]> rows = SCORES.readRows(graph.folder(step));
    double[] total = new double[2];
    for (double[] row : rows) {
      total[0] += row[0];
      total[1] += row[1];
    }
    Map<String, Double> figures = new LinkedHashMap<>();
    figures.put(Figure.MODEL_SCORE, total[0] / rows.size());
    figures.put(Figure.PROVEN_OPTIMAL, total[1]);
    return figures;
  }
}
