package org.phraselab.runtime;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.phraselab.testsupport.SharedData;

class ShippedExperimentsTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "corpora/multi30k",
        "corpora/europarl",
        "studies/ablation",
        "studies/alignment",
        "studies/phrase-length",
        "studies/search",
        "studies/noisy-channel",
        "studies/toolbox",
        "studies/back-translation",
        "studies/strong-extras",
        "studies/strong-multi30k",
        "studies/strong-europarl"
      })
  void everyVariantIsValidAndPlanned(String name, @TempDir Path workspace) {
    SharedData.path("data");
    Path config = Path.of(System.getProperty("phraselab.root"), "experiments", name + ".conf");
    Outcome plan = InProcess.run("run", config, "--dry-run", "--workspace", workspace).succeeded();
    assertThat(plan.out()).contains("decode");
  }
}
