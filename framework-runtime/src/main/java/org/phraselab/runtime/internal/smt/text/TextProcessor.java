package org.phraselab.runtime.internal.smt.text;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import org.phraselab.api.corpus.Tokens;
import org.phraselab.api.text.Caser;
import org.phraselab.api.text.Splitter;
import org.phraselab.api.text.Tokenizer;

/** Treats single lines as the training text was treated. Threads may share it. */
public final class TextProcessor {
  private final Tokenizer tokenizer;
  private final Caser.Model sourceCaser;
  private final Splitter.Model splitter;
  private final Caser.Model targetCaser;
  private final Tokenizer.Detokenizer detokenizer;

  private TextProcessor(
      Tokenizer tokenizer,
      Caser.Model sourceCaser,
      Splitter.Model splitter,
      Caser.Model targetCaser,
      Tokenizer.Detokenizer detokenizer) {
    this.tokenizer = tokenizer;
    this.sourceCaser = sourceCaser;
    this.splitter = splitter;
    this.targetCaser = targetCaser;
    this.detokenizer = detokenizer;
  }

  /** Loads each side's {@link TextPreparation#models}. */
  public static TextProcessor load(TextSettings settings, Path sourceModels, Path targetModels)
      throws IOException {
    ModelFolders source = new ModelFolders(sourceModels);
    ModelFolders target = new ModelFolders(targetModels);
    return new TextProcessor(
        settings.tokenizer(),
        settings.caser().load(source.caser()),
        settings.splitter().load(source.splitter()),
        settings.caser().load(target.caser()),
        settings.tokenizer().load(target.tokenizer()));
  }

  /** For a model whose input and output are tokenized text. */
  public static TextProcessor tokenized() {
    return tokenized(UnaryOperator.identity(), UnaryOperator.identity());
  }

  /** The same for a model that spells some words in its own way. Both functions take a line. */
  public static TextProcessor tokenized(
      UnaryOperator<String> toModel, UnaryOperator<String> fromModel) {
    return new TextProcessor(
        line -> Tokens.split(toModel.apply(line)),
        tokens -> tokens,
        List::of,
        tokens -> tokens,
        tokens -> fromModel.apply(String.join(" ", tokens)));
  }

  /** What the decoder gets for a raw source line. */
  public List<String> sourceTokens(String line) {
    return split(sourceCaser.normalize(tokenizer.tokenize(line)), splitter);
  }

  /** A raw reference as the decoder would have to produce it. */
  public List<String> targetTokens(String line) {
    return targetCaser.normalize(tokenizer.tokenize(line));
  }

  /** The decoder's tokens as a line for a reader. */
  public String output(List<String> tokens) {
    return detokenizer.detokenize(targetCaser.restore(tokens));
  }

  /** A raw reference as it is fair to compare with {@link #output}: lowercased, if that is. */
  public String reference(String line) {
    return targetCaser.comparable(line);
  }

  static List<String> split(List<String> words, Splitter.Model splitter) {
    List<String> parts = new ArrayList<>(words.size());
    for (String word : words) {
      parts.addAll(splitter.split(word));
    }
    return parts;
  }
}
