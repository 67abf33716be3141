package org.phraselab.runtime.internal.smt.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.phraselab.runtime.InProcess;
import org.phraselab.runtime.PrintedRun;
import org.phraselab.runtime.Program;
import org.phraselab.runtime.TinyExperiment;

class UntrainedTextTest {
  private TinyExperiment tiny;

  @BeforeEach
  void writeASystemWithAReadyTable(@TempDir Path folder) throws IOException {
    Path table =
        Program.ROOT.resolve("framework-runtime/src/test/fixtures/0.1.0/written/table/pairs.bin");
    tiny =
        new TinyExperiment(
            folder,
            "corpus.train = null, tuner = null, tuner.type = none",
            "phrase-table { type = prebuilt, path = \"" + table + "\" }",
            "features { lex = null, orientation = null, lm.text = [train.en] }");
  }

  @Test
  void whatLearnsNothingFromTheCorpusRuns() {
    PrintedRun plain = tiny.run().get(0);
    PrintedRun lower = tiny.run("text.caser.type = lowercase").get(0);

    assertThat(plain.translations()).anyMatch(line -> line.contains("The "));
    assertThat(lower.translations()).noneMatch(line -> line.matches(".*\\p{Lu}.*"));
    assertThat(
            InProcess.pipe("XYZ", "translate", "--run", lower.id(), "--workspace", tiny.workspace())
                .lines())
        .containsExactly("xyz");
  }

  @Test
  void aPartThatNeedsTheCorpusIsNamed() {
    tiny.attempt("text.caser.type = truecase").refused("text.caser", "learns from corpus.train");
    tiny.attempt("features.lm.text = []").refused("features.lm", "learns from corpus.train");
    tiny.attempt("features.lm.with-corpus = true")
        .refused("features.lm", "learns from corpus.train");
    tiny.attempt("features.w.type = lexical-weight")
        .refused("features.w", "learns from corpus.train");
  }
}
