package org.phraselab.runtime.internal.smt.pipeline;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.phraselab.runtime.Outcome;
import org.phraselab.runtime.TinyExperiment;

/** A mistake is refused with its place, before any work. */
class MistakesTest {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          aligner.type = HMM                                  | Did you mean 'hmm'?
          search.pop-limt = 5                                 | Did you mean 'pop-limit'?
          variants.v.search { type = stack, pop-limit = 5 }   | In the variant 'v'
          features.lm.wieghts = 1                             | Did you mean 'weights'?
          features.lm.weights = [0,5]                         | with a point
          features.phi.weights { forwad = 1 }                 | Did you mean 'forward'?
          features.lm.weights = 1e308                         | from -1e9 to 1e9
          features.phi.weights { forward = -1e10 }            | from -1e9 to 1e9
          aligner { type = ibm1, sparsity = 1e12 }            | from 0 to 1000
          unknown-word-weight = 1e308                         | from -1e9 to 1e9
          features.phi.tune = maybe                           | true or false
          features.phi.table = general                        | unknown table 'general'
          features.lm.table = main                            | across phrases
          features."a/b".type = word-penalty                  | cannot be a name
          features.lm.text = nowhere.txt                      | nowhere.txt
          ablate = [phi.backwards]                            | Did you mean 'backward'?
          tuner.iteration = 3                                 | Did you mean 'iterations'?
          tuner.metric = blue                                 | Did you mean 'bleu'?
          metrics = [bleu, bleu]                              | name =
          corpus.tset.source = test.de                        | Did you mean 'test'?
          corpus.train.sorce = train.de                       | source
          corpus.dev.source = nowhere.de                      | nowhere.de
          corpus.tests."../up" = test.de                      | cannot be a name
          phrase-tables.more.mode = back-off                  | Did you mean 'backoff'?
          plugins.path = []                                   | Did you mean 'paths'?
          executor.type = lokal                               | Did you mean 'local'?
          """)
  void isNamedWithFileAndLine(String line, String advice) throws IOException {
    TinyExperiment tiny = new TinyExperiment(folder, line);
    int number = Files.readAllLines(tiny.config()).size();

    tiny.attempt().refused("tiny.conf, line " + number, advice);
    assertThat(tiny.workspace()).doesNotExist();
  }

  @Test
  void aTestSetWithTooFewReferencesStopsTheRunBeforeTraining() throws IOException {
    TinyExperiment tiny = new TinyExperiment(folder);
    Files.write(tiny.file("test.en"), List.of("one", "two"));

    tiny.attempt().refused("test.de has 7", "test.en has 2");
    assertThat(tiny.workspace().resolve("cache")).doesNotExist();
  }

  @Test
  void trainingSidesOfDifferentLengthsAreRefusedOnceAndNothingIsTrained() throws IOException {
    TinyExperiment tiny = new TinyExperiment(folder, "seeds = [1, 2]");
    Files.copy(tiny.file("dev.en"), tiny.file("train.en"), StandardCopyOption.REPLACE_EXISTING);
    Outcome outcome = tiny.attempt();

    outcome.refused("train.de has 120", "train.en has 7");
    assertThat(outcome.err()).containsOnlyOnce("train.de has 120");
    assertThat(tiny.workspace().resolve("cache")).doesNotExist();
  }

  @Test
  void tuningNeedsADevSetAndDetachingACluster() throws IOException {
    TinyExperiment tiny = new TinyExperiment(folder);

    tiny.attempt("corpus.dev = null").refused("corpus.dev", "tuner.type = none");
    tiny.call("run", tiny.config(), "--detach").refused("--detach", "slurm");
  }
}
