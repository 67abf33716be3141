package org.phraselab.runtime.internal.lab.records;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.hash.Hasher;
import com.google.common.hash.Hashing;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.phraselab.api.metric.Metric;
import org.phraselab.runtime.internal.smt.decode.Segmentation;
import org.phraselab.runtime.internal.smt.evaluate.Statistics;
import org.phraselab.runtime.internal.smt.evaluate.TestOutput;

/** Turns a draft into the files of a record. */
final class RecordFiles {
  static final int ID_DIGITS = 12;

  private final Map<String, byte[]> files = new LinkedHashMap<>();
  private final RecordIndex manifest;

  RecordFiles(RunDraft draft) throws IOException {
    for (Map.Entry<String, Path> attachment : new TreeMap<>(draft.attachments()).entrySet()) {
      files.put(attachment.getKey(), Files.readAllBytes(attachment.getValue()));
    }
    files.put(Layout.CONFIG, draft.config().getBytes(UTF_8));
    List<TestResult> tests =
        Stream.concat(draft.copiedTests().stream(), draft.tests().stream().map(this::add)).toList();
    put(Layout.SCORES, scoreTable(tests));
    manifest = new RecordIndex(RecordIndex.FORMAT, id(draft.run()), draft.run(), tests);
    files.put(Layout.MANIFEST, Seal.sealed(manifest, files));
  }

  RecordIndex manifest() {
    return manifest;
  }

  /** By name, the manifest last. */
  Map<String, byte[]> files() {
    return files;
  }

  private TestResult add(TestOutput test) {
    String name = test.name();
    Hasher data = Hashing.sha256().newHasher().putBytes(put(Layout.source(name), test.sources()));
    for (int index = 0; index < test.references().size(); index++) {
      data.putBytes(put(Layout.reference(name, index), test.references().get(index)));
    }
    put(Layout.translation(name), test.translations());
    put(Layout.phrases(name), test.segmentations().stream().map(Segmentation::toLine).toList());
    return new TestResult(
        name,
        test.sources().size(),
        test.references().size(),
        data.hash().toString(),
        test.metrics().stream().map(scored -> add(test, scored)).toList(),
        test.figures());
  }

  private TestResult.Score add(TestOutput test, TestOutput.Scored scored) {
    Statistics statistics = Statistics.of(scored.statistics());
    Metric metric = scored.metric();
    put(Layout.statistics(test.name(), scored.name()), statistics.toLines());
    put(Layout.shares(test.name(), scored.name()), statistics.shares(metric::score).toLines());
    String signature = metric.signature(test.references().size());
    if (scored.lowercased()) {
      signature = signature.replace("case:mixed", "case:lc");
    }
    return new TestResult.Score(
        new MetricSpec(scored.name(), scored.config(), signature, metric.higherIsBetter()),
        metric.score(statistics.total()));
  }

  private byte[] put(String name, List<String> lines) {
    StringBuilder text = new StringBuilder();
    for (String line : lines) {
      text.append(line.replace('\r', ' ')).append('\n');
    }
    byte[] bytes = text.toString().getBytes(UTF_8);
    files.put(name, bytes);
    return bytes;
  }

  private static List<String> scoreTable(List<TestResult> tests) {
    List<String> lines = new ArrayList<>(List.of("test\tmetric\tscore\tsignature"));
    for (TestResult test : tests) {
      for (TestResult.Score score : test.scores()) {
        lines.add(
            String.format(
                Locale.ROOT,
                "%s\t%s\t%.4f\t%s",
                PlainText.forSpreadsheet(test.name()),
                PlainText.forSpreadsheet(score.metric().name()),
                score.value(),
                PlainText.forSpreadsheet(score.metric().signature())));
      }
    }
    return lines;
  }

  // Times are left out, so that running the same thing again makes no second record.
  private String id(Run run) {
    List<Object> identity =
        List.of(
            run.experiment(),
            run.variant(),
            run.seed(),
            run.provenance().inputs(),
            run.provenance().code(),
            run.steps().stream().map(StepRecord::digest).toList());
    Hasher hasher = Hashing.sha256().newHasher().putString(Json.compact(identity), UTF_8);
    files.forEach((name, bytes) -> hasher.putInt(bytes.length).putBytes(bytes));
    return hasher.hash().toString().substring(0, ID_DIGITS);
  }
}
