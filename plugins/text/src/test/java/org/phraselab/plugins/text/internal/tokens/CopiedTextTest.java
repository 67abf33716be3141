package org.phraselab.plugins.text.internal.tokens;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.phraselab.api.corpus.Corpus;
import org.phraselab.api.corpus.Links;
import org.phraselab.api.corpus.Sentence;
import org.phraselab.api.corpus.Tokens;
import org.phraselab.api.corpus.Translated;
import org.phraselab.api.text.Caser;
import org.phraselab.api.text.Copies;
import org.phraselab.api.text.Tokenizer;
import org.phraselab.plugins.text.internal.words.Truecaser;

/** The way from a typed line to tokens and back, for a system that copies all or some words. */
class CopiedTextTest {
  private static final List<String> TRAINING =
      List.of(
          "Is it (really) \"good\"? It has concerns, and 5% more.",
          "The dog's bowl is wide.", "It is the end.");
  private static final List<String> PIECES =
      Tokens.split(
          "the The dogs IT it Concerns l’ l' 's ’s 80s 6 3.5 x <b> </b> {0} ' \" « » „ “ ” ( ) . , ? ! : ... - — / % $ € 我们 音乐 。 👍 a.org é");
  private static final List<String> GAPS = List.of("", "", " ", " ", " ", "\u00a0", "  ");

  private final Tokenizer tokenizer = new UnicodeTokenizer();
  private Tokenizer.Detokenizer detokenizer;
  private Caser.Model sourceCaser;
  private Caser.Model targetCaser;

  @BeforeEach
  void train(@TempDir Path folder) throws IOException {
    tokenizer.train(TRAINING, folder);
    detokenizer = tokenizer.load(folder);
    sourceCaser = caser(TRAINING, folder.resolve("source"));
    targetCaser = caser(TRAINING.subList(1, 3), folder.resolve("target"));
  }

  @Test
  void copyingEveryWordGivesTheLineBack() {
    Random random = new Random(1);
    for (int round = 0; round < 2000; round++) {
      StringBuilder line = new StringBuilder(PIECES.get(random.nextInt(PIECES.size())));
      for (int more = random.nextInt(10); more > 0; more--) {
        line.append(GAPS.get(random.nextInt(GAPS.size())))
            .append(PIECES.get(random.nextInt(PIECES.size())));
      }
      assertThat(translate(line.toString())).isEqualTo(line.toString());
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "The dogs' bowls und the cats' toys.",
        "A 6' x 9' rug und more.",
        "It is 15\" wide und 20\" high.",
        "In the '80s und '90s.",
        "<b>O</b>pen und close",
        "Concerns are growing und growing.",
        "It is 6\"breit und 9\" breit."
      })
  void copiedWordsKeepTheirSpacingAndCapitalsAmongTranslatedOnes(String line) {
    assertThat(translate(line)).isEqualTo(line.replace("und", "and").replace("breit", "wide"));
  }

  @Test
  void spacesThatAreALanguagesCustomFollowTheTarget() {
    assertThat(translate("Paris und \" Rome \" : 5 % ?")).isEqualTo("Paris and \"Rome\": 5%?");
  }

  @Test
  void directionMarksAreDropped() {
    assertThat(tokenizer.tokenize("\u061ca \u202ab\u202c \u202ec \u2066d\u2069"))
        .containsExactly("a", "b", "c", "d");
  }

  private String translate(String line) {
    Sentence cut = tokenizer.cut(Sentence.of(line));
    Sentence source = cut.withTokens(sourceCaser.normalize(cut.tokens()));
    List<String> words =
        source.tokens().stream()
            .map(word -> Map.of("und", "and", "breit", "wide").getOrDefault(word, word))
            .toList();
    Links.Builder links = new Links.Builder();
    IntStream.range(0, words.size()).forEach(word -> links.add(word, word));
    Copies copies = Copies.of(new Translated(source, Sentence.of(words), links.build()));
    return detokenizer.detokenize(targetCaser.restore(words, copies), copies);
  }

  private Caser.Model caser(List<String> lines, Path folder) throws IOException {
    Caser caser = new Truecaser();
    caser.train(
        Corpus.of(lines.stream().map(line -> String.join(" ", tokenizer.tokenize(line))).toList()),
        Files.createDirectory(folder));
    return caser.load(folder);
  }
}
