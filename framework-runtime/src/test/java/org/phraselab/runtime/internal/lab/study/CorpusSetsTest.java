package org.phraselab.runtime.internal.lab.study;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.phraselab.runtime.Outcome;
import org.phraselab.runtime.TinyExperiment;
import org.phraselab.runtime.internal.engine.text.Bytes;
import org.phraselab.runtime.internal.engine.text.InputFile;
import org.phraselab.runtime.internal.engine.text.TextReader;
import org.phraselab.runtime.internal.formats.corpus.AnnotationFiles;
import org.phraselab.runtime.internal.formats.corpus.CorpusFiles;
import org.phraselab.runtime.internal.formats.corpus.HeldOutText;
import org.phraselab.runtime.internal.formats.corpus.HoldOut;
import org.phraselab.runtime.internal.formats.corpus.ParallelReader;
import org.phraselab.runtime.internal.formats.corpus.Spellings;
import org.phraselab.runtime.internal.formats.corpus.Subset;
import org.phraselab.runtime.internal.lab.records.RecordStore;
import org.phraselab.runtime.internal.lab.records.StoredRun;

class CorpusSetsTest {
  private static final String FROM_ONE_FILE = "corpus { train = null, dev = null, test = null }";

  @TempDir Path folder;

  @Test
  void heldOutSetsShareNoLineWithTrainingWhateverItsLimit() throws IOException {
    List<String> lines =
        IntStream.range(0, 60)
            .mapToObj(i -> (i < 50 ? "Satz " : "satz  ") + i % 50 + "\tline " + i % 45)
            .toList();
    CorpusFiles files =
        new CorpusFiles(
            List.of(),
            List.of(),
            List.of(InputFile.of(Files.write(folder.resolve("pairs"), lines))),
            AnnotationFiles.none());
    ParallelReader reader =
        new ParallelReader(
            TextReader.standard(),
            (text, pairs) -> {
              for (String line = text.next(); line != null; line = text.next()) {
                pairs.accept(line.split("\t", -1)[0], line.split("\t", -1)[1]);
              }
            });
    Map<Subset.Part, HeldOutText> sets = new EnumMap<>(Subset.Part.class);
    Optional<HoldOut> holdOut = Optional.of(new HoldOut(7, 9, 1));
    for (Subset.Part part : Subset.Part.values()) {
      sets.put(part, new Subset(part, holdOut, Long.MAX_VALUE).readHeldOut(reader, files));
    }
    HeldOutText rest = sets.get(Subset.Part.REST);

    assertThat(plain(sets.get(Subset.Part.DEV)))
        .hasSize(7)
        .doesNotContainAnyElementsOf(plain(sets.get(Subset.Part.TEST)));
    assertThat(plain(sets.get(Subset.Part.TEST))).hasSize(9).doesNotHaveDuplicates();
    for (Subset.Part part : List.of(Subset.Part.DEV, Subset.Part.TEST)) {
      assertThat(plain(rest)).doesNotContainAnyElementsOf(plain(sets.get(part)));
      assertThat(rest.references().get(0))
          .doesNotContainAnyElementsOf(sets.get(part).references().get(0));
    }
    assertThat(new Subset(Subset.Part.REST, holdOut, 5).readHeldOut(reader, files).source())
        .isEqualTo(rest.source().subList(0, 5));
    assertThat(
            new Subset(Subset.Part.TEST, Optional.of(new HoldOut(7, 9, 2)), 9)
                .readHeldOut(reader, files)
                .source())
        .isNotEqualTo(sets.get(Subset.Part.TEST).source());
  }

  @Test
  void anExperimentStartsFromOneArchiveAndSweepsItsLimit() throws IOException {
    TinyExperiment tiny =
        new TinyExperiment(
            folder,
            FROM_ONE_FILE,
            "corpus { train = all.zip, hold-out { dev = 5, test = 6 } }",
            "sweep { corpus.train.limit = [20] }");
    Files.write(
        tiny.file("all.zip"),
        Bytes.zip(
            "A.de-en.en",
            Files.readString(tiny.file("train.en")),
            "A.de-en.de",
            Files.readString(tiny.file("train.de")),
            "A.de-en.xml",
            "<a/>",
            "README",
            ""));

    Outcome outcome = tiny.attempt().succeeded();

    assertThat(outcome.err()).contains("read from de into en").doesNotContain("also in");
    RecordStore records = new RecordStore(tiny.workspace());
    List<List<String>> translations = new ArrayList<>();
    for (StoredRun run : records.resolve("tiny")) {
      translations.add(run.translations(run.tests().get(0)));
    }
    assertThat(translations)
        .hasSize(2)
        .doesNotHaveDuplicates()
        .allMatch(lines -> lines.size() == 6);
    tiny.attempt("corpus.hold-out.dev = 500").refused("only", "Lower corpus.hold-out.dev");
    tiny.attempt("corpus.dev { source = a, target = b }").refused("corpus.dev", "Remove one");
  }

  @Test
  void slipsInTheSetsAreNamedBeforeAnyTraining() throws IOException {
    // This filter leaves nothing, so that the run ends at its first steps.
    TinyExperiment tiny = new TinyExperiment(folder, "text.filter.max-length = 1");
    assertThat(tiny.attempt().err()).doesNotContain("corpus.dev", "corpus.test");

    assertThat(tiny.attempt("corpus.dev = ${corpus.test}").err())
        .contains("corpus.dev and corpus.test are the same text");
    assertThat(tiny.attempt("corpus.dev = ${corpus.train}").err())
        .contains("120 of the 120 lines of corpus.dev are also in the training text");
    assertThat(tiny.attempt("corpus.test.target = ${corpus.test.source}").err())
        .contains("of corpus.test are the same text");
    Files.move(tiny.file("dev.de"), tiny.file("other"));
    Files.move(tiny.file("dev.en"), tiny.file("dev.de"));
    Files.move(tiny.file("other"), tiny.file("dev.en"));
    assertThat(tiny.call("run", tiny.config(), "--dry-run").succeeded().err())
        .contains("The two sides of corpus.dev seem to be swapped");
  }

  private static List<String> plain(HeldOutText text) {
    return text.source().stream().map(Spellings::plain).toList();
  }
}
