package org.phraselab.api.testing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.phraselab.api.Component;
import org.phraselab.api.Workers;
import org.phraselab.api.feature.PairFeature;
import org.phraselab.api.table.PhrasePair;

/** Inherits the contract as an author does. */
class ExtensionContractTest extends ExtensionContract {
  @Override
  protected Component create(Workers workers) {
    return (PairFeature) (pair, out) -> out.add(pair.links().size());
  }

  @Test
  void brokenPromiseFailsItsTest(@TempDir Path scratch) throws IOException {
    ExtensionContract broken =
        new ExtensionContract() {
          @Override
          protected Component create(Workers workers) {
            return (PairFeature) (pair, out) -> out.add(Double.NaN);
          }
        };
    DynamicTest first = broken.contract(scratch).findFirst().orElseThrow();
    assertThatThrownBy(() -> first.getExecutable().execute())
        .isInstanceOf(AssertionError.class)
        .hasMessageContaining("NaN");
  }

  @Test
  void authorsCanMakePairsForTheirOwnTests() {
    PhrasePair pair = SampleData.pair("im", "in the", "0-0 0-1");
    assertThat(pair.target().words()).containsExactly("in", "the");
    assertThat(pair.links().contains(0, 1)).isTrue();
  }
}
