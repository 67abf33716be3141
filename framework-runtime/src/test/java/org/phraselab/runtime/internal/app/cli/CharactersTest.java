package org.phraselab.runtime.internal.app.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.phraselab.runtime.InProcess;
import org.phraselab.runtime.Program;

class CharactersTest {
  private static final String WORDS =
      """
      vnd\tvnd
      vnd\tund
      vnd\tund
      ſy\tsy
      ſy\tsie
      gifftig\tgiftiges
      gifftig\tgiftig
      gifftigs\tgiftiges
      vns\tuns
      vnter\tunter
      ſein\tsein
      ſie\tsie
      ſo\tso
      ſonne\tsonne
      rat\trat
      zuſein\tzu sein
      """;

  @Test
  void knownWordsAreRecalledNewOnesSpelledAndTheRestPassesThrough(@TempDir Path folder)
      throws IOException {
    Files.copy(Program.ROOT.resolve("experiments/characters.conf"), folder.resolve("base.conf"));
    Files.writeString(folder.resolve("train.tsv"), WORDS);
    Files.writeString(folder.resolve("dev.tsv"), "ſenne\tsenne\nvnd\tund\n");
    Files.writeString(folder.resolve("test.tsv"), "ſeite\tseite\n");
    Path config =
        Files.writeString(
            folder.resolve("old.conf"),
            "include \"base.conf\"\ncorpus { train = train.tsv, dev = dev.tsv, test = test.tsv }");
    Path workspace = folder.resolve("workspace");
    InProcess.pipe("", "run", config, "--workspace", workspace).succeeded();
    String input = "vnd\nſeite\nzuſein\n(vnd), 1543 жук!\n\nſy\ngifftig\n";
    assertThat(
            InProcess.pipe(input, "translate", "--run", "old", "--workspace", workspace)
                .succeeded()
                .out()
                .lines())
        .containsExactly("und", "seite", "zu sein", "(und), 1543 жук!", "", "sie", "giftig");
  }
}
