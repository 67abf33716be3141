package org.phraselab.runtime.internal.smt.align;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.phraselab.api.InputException;
import org.phraselab.api.align.Aligner;
import org.phraselab.api.align.Direction;
import org.phraselab.api.align.GoldAlignment;
import org.phraselab.api.corpus.Alignment;
import org.phraselab.api.corpus.Corpus;
import org.phraselab.api.corpus.Links;
import org.phraselab.api.corpus.ParallelCorpus;
import org.phraselab.api.text.Lines;
import org.phraselab.runtime.internal.engine.text.TextReader;
import org.phraselab.runtime.internal.formats.links.GoldLinks;
import org.phraselab.runtime.internal.formats.links.LinksText;

class LinksTest {
  private static final ParallelCorpus CORPUS =
      new ParallelCorpus(Corpus.of(List.of("a b", "c")), Corpus.of(List.of("x y", "z")));

  @TempDir Path folder;

  @Test
  void mutatedLinksAreReadOrRefusedByName() throws IOException {
    Random random = new Random(1);
    int refused = 0;
    for (int attempt = 0; attempt < 300; attempt++) {
      String text = mutate("0-0 1-1\n0-0\n", random);
      try {
        Alignment links = LinksText.read(lines(text), CORPUS, folder.resolve("links" + attempt));
        assertThat(links.links(0).fits(2, 2) && links.links(1).fits(1, 1)).isTrue();
      } catch (InputException e) {
        assertThat(e).hasMessageStartingWith("input");
        refused++;
      }
    }
    assertThat(refused).isBetween(100, 290);
  }

  @Test
  void mutatedGoldLinksAreScoredOrRefusedByName() throws IOException {
    Random random = new Random(2);
    Alignment links = Alignment.of(List.of(Links.parse("0-0"), Links.NONE));
    for (int attempt = 0; attempt < 300; attempt++) {
      try {
        GoldLinks gold =
            new GoldLinks(
                GoldAlignment.read(
                    lines(mutate("0-0 1?1\n0p0\n", random)),
                    new GoldAlignment.Reading("--gold", Optional.empty(), false)));
        assertThat(gold.score(links).errorRate()).isBetween(0.0, 100.0);
      } catch (InputException e) {
        assertThat(e).hasMessageStartingWith("input");
      }
    }
  }

  @Test
  void anAlignerThatBreaksItsContractIsStopped() {
    assertThatThrownBy(() -> align((corpus, out) -> out.add(Links.NONE, Links.NONE)))
        .hasMessageContaining("1 of 2 pairs");
    assertThatThrownBy(() -> align((corpus, out) -> out.add(Links.NONE, Links.parse("2-0"))))
        .hasMessageContaining("outside sentence pair 1");
    assertThat(folder).isEmptyDirectory();
  }

  private void align(Aligner aligner) throws IOException {
    new LinksFolder(folder).align(aligner, CORPUS, EnumSet.allOf(Direction.class));
  }

  private static String mutate(String text, Random random) {
    List<String> pieces = List.of("-", "?", " ", "\n", "0", "1", "99999999999", "x", "\u0663", "");
    StringBuilder mutated = new StringBuilder(text);
    for (int edits = 1 + random.nextInt(2); edits > 0; edits--) {
      int at = random.nextInt(mutated.length());
      mutated.replace(at, at + random.nextInt(2), pieces.get(random.nextInt(pieces.size())));
    }
    return mutated.toString();
  }

  private static Lines lines(String text) throws IOException {
    return TextReader.standard().open(new ByteArrayInputStream(text.getBytes(UTF_8)), "input");
  }
}
