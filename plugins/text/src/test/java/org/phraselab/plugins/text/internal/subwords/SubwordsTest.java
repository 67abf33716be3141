package org.phraselab.plugins.text.internal.subwords;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.phraselab.api.corpus.AlignedCorpus;
import org.phraselab.api.corpus.Corpus;
import org.phraselab.api.corpus.Links;
import org.phraselab.api.corpus.Sentence;
import org.phraselab.api.corpus.Translated;
import org.phraselab.api.text.Rewriter;

class SubwordsTest {
  private static final List<String> LETTERS = List.of("a", "b", "@", "▁", "e\u0301", "😀");

  @TempDir Path folder;

  @Test
  void frequentWordsStayWholeAndOthersAreCutIntoKnownPieces() throws IOException {
    Rewriter.Model bpe = bpe(100, List.of("walk walk walked talked talks walks"));
    Sentence cut = bpe.rewrite(Sentence.of("walk stalked"));
    assertThat(cut).hasToString("walk s@@ t@@ alked");
    assertThat(cut.typed(3)).isEqualTo("alked");
  }

  @Test
  void theMergesAreThoseOfCountingAllPairsAnew() {
    Random random = new Random(1);
    for (int trial = 0; trial < 30; trial++) {
      Corpus text = Corpus.of(randomLines(random));
      assertThat(new MergeLearner(text.vocabulary(), text.frequencies()).learn(40))
          .isEqualTo(slowMerges(text, 40));
    }
  }

  @Test
  void anyTextComesBackWhicheverSidesAreRewritten() throws IOException {
    Random random = new Random(2);
    List<Rewriter.Model> models =
        List.of(bpe(30, randomLines(random)), characters(true), characters(false));
    for (Rewriter.Model model : models) {
      for (String line : randomLines(random)) {
        Sentence typed = Sentence.of(line);
        Sentence cut = model.rewrite(typed);
        Translated unlinked = new Translated(typed, Sentence.of(cut.tokens()), Links.NONE);
        assertThat(model.restore(unlinked)).as("target").hasToString(line);
        Translated copied = copy(cut);
        assertThat(model.restoreCopies(copied)).as("source").hasToString(line);
        assertThat(model.restoreCopies(copied.withTarget(model.restore(copied))))
            .as("both")
            .hasToString(line);
      }
    }
  }

  @Test
  void aCopiedPieceIsNotJoinedToATranslatedWordAndATypedMarkerStays() throws IOException {
    Rewriter.Model bpe = bpe(0, List.of("a"));
    Sentence source = bpe.rewrite(Sentence.of("xa"));
    assertThat(
            bpe.restoreCopies(
                new Translated(source, Sentence.of("x@@ the"), Links.parse("0-0 1-1"))))
        .hasToString("x the");
    assertThat(bpe.restore(copy(Sentence.of("x@@ y")))).hasToString("x@@ y");
    Sentence.Edit reordered = source.edit();
    reordered.keep(1);
    reordered.keep(0);
    assertThat(bpe.restore(copy(reordered.build()))).hasToString("a x");
  }

  @Test
  void aGraphemeKeepsItsMarksAndJoinedPictures() {
    assertThat(Graphemes.of("u\u0364\u0301कि🇩🇪🇫🇷👩🏽\u200d💻\u1112\u1161\u11ab."))
        .containsExactly(
            "u\u0364\u0301", "कि", "🇩🇪", "🇫🇷", "👩🏽\u200d💻", "\u1112\u1161\u11ab", ".");
  }

  private static Translated copy(Sentence source) {
    Links.Builder links = new Links.Builder();
    for (int token = 0; token < source.size(); token++) {
      links.add(token, token);
    }
    return new Translated(source, Sentence.of(source.tokens()), links.build());
  }

  private Rewriter.Model characters(boolean markEnds) {
    return new CharacterRewriter(new CharacterRewriter.Settings(markEnds)).load(folder);
  }

  private Rewriter.Model bpe(int merges, List<String> lines) throws IOException {
    Rewriter rewriter = new BytePairRewriter(new BytePairRewriter.Settings(merges));
    rewriter.train(new Text(true, Corpus.of(lines)), folder);
    return rewriter.load(folder);
  }

  private record Text(boolean isSource, Corpus text) implements Rewriter.Data {
    @Override
    public AlignedCorpus alignedCorpus() {
      throw new UnsupportedOperationException();
    }
  }

  private static List<String> randomLines(Random random) {
    List<String> lines = new ArrayList<>();
    for (int line = 0; line < 100; line++) {
      List<String> words = new ArrayList<>();
      for (int word = random.nextInt(4); word > 0; word--) {
        StringBuilder letters = new StringBuilder();
        random
            .ints(1 + random.nextInt(5), 0, LETTERS.size())
            .forEach(i -> letters.append(LETTERS.get(i)));
        words.add(letters.toString());
      }
      lines.add(String.join(" ", words));
    }
    return lines;
  }

  private static List<String> slowMerges(Corpus text, int limit) {
    List<List<String>> words = new ArrayList<>();
    for (long position = 0; position < text.wordCount(); position++) {
      words.add(Symbols.of(text.vocabulary().word(text.idAt(position))));
    }
    List<String> merges = new ArrayList<>();
    while (merges.size() < limit) {
      Map<String, Integer> counts = new TreeMap<>();
      for (List<String> word : words) {
        for (int i = 1; i < word.size(); i++) {
          if (Symbols.mayMerge(word.get(i - 1), word.get(i))) {
            counts.merge(Symbols.merge(word.get(i - 1), word.get(i)), 1, Integer::sum);
          }
        }
      }
      Map.Entry<String, Integer> best = Map.entry("", 1);
      for (Map.Entry<String, Integer> each : counts.entrySet()) {
        best = each.getValue() > best.getValue() ? each : best;
      }
      if (best.getValue() == 1) {
        break;
      }
      merges.add(best.getKey());
      for (List<String> word : words) {
        for (int i = 1; i < word.size(); i++) {
          if (Symbols.merge(word.get(i - 1), word.get(i)).equals(best.getKey())) {
            word.set(i - 1, word.get(i - 1) + word.remove(i));
          }
        }
      }
    }
    return merges;
  }
}
