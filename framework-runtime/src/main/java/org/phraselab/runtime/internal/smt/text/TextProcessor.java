package org.phraselab.runtime.internal.smt.text;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.UnaryOperator;
import org.phraselab.api.corpus.Links;
import org.phraselab.api.corpus.Sentence;
import org.phraselab.api.corpus.Tokens;
import org.phraselab.api.corpus.Translated;
import org.phraselab.api.text.Copies;
import org.phraselab.api.text.Rewriter;
import org.phraselab.api.text.Tokenizer;
import org.phraselab.runtime.internal.formats.corpus.Side;

/** Treats single lines as the training text was treated. Threads may share it. */
public final class TextProcessor {
  private final SideProcessor source;
  private final SideProcessor target;
  private final Tokenizer.Detokenizer detokenizer;
  private final boolean keepsPairs;

  private TextProcessor(
      SideProcessor source,
      SideProcessor target,
      Tokenizer.Detokenizer detokenizer,
      boolean keepsPairs) {
    this.keepsPairs = keepsPairs;
    this.source = source;
    this.target = target;
    this.detokenizer = detokenizer;
  }

  /** Loads each side's {@link TextPreparation#models}. */
  public static TextProcessor load(TextSettings settings, Path sourceModels, Path targetModels)
      throws IOException {
    ModelFolders source = new ModelFolders(sourceModels);
    ModelFolders target = new ModelFolders(targetModels);
    return new TextProcessor(
        SideProcessor.load(settings, Side.SOURCE, source),
        SideProcessor.load(settings, Side.TARGET, target),
        settings.tokenizer().load(target.tokenizer()),
        settings.keepPairs());
  }

  /** For a model whose input and output are tokenized text. */
  public static TextProcessor tokenized() {
    return tokenized(Tokens::split);
  }

  /** The same for a model that has its own rule for where tokens end. */
  public static TextProcessor tokenized(Tokenizer cutter) {
    SideProcessor words = new SideProcessor(cutter, tokens -> tokens, List::of, Rewriting.NONE);
    return new TextProcessor(words, words, tokens -> String.join(" ", tokens), false);
  }

  /** The same as this, for a model that spells some tokens in its own way. */
  public TextProcessor spelling(UnaryOperator<String> toModel, UnaryOperator<String> fromModel) {
    return new TextProcessor(
        source.spelling(toModel),
        target.spelling(toModel),
        tokens -> detokenizer.detokenize(tokens.stream().map(fromModel).toList()),
        keepsPairs);
  }

  /** What the decoder gets for a typed source line. */
  public Sentence source(Sentence typed) {
    Sentence tokens = source.process(typed);
    return keepsPairs ? PairedMarks.mark(tokens) : tokens;
  }

  /** A typed target line as the decoder would have to produce it. */
  public Sentence target(Sentence typed) {
    return target.process(typed);
  }

  /** The tokens of {@link #source}, for a line whose layers and labels have no values. */
  public List<String> sourceTokens(String line) {
    return source(Sentence.of(line).lenient()).tokens();
  }

  /** The tokens of {@link #target}, for a line whose layers and labels have no values. */
  public List<String> targetTokens(String line) {
    return target(Sentence.of(line).lenient()).tokens();
  }

  /** A raw reference in tokens that are not rewritten, to compare with {@link #restoredTokens}. */
  public List<String> referenceTokens(String line) {
    return target.beforeRewriting(Sentence.of(line)).tokens();
  }

  /** Whether {@link #restore} can change anything. */
  public boolean rewrites() {
    return !source.rewriting().isEmpty() || !target.rewriting().isEmpty();
  }

  /**
   * The decoder's translation after the inverses of all rewriters. Its target's text is still the
   * decoder's tokens, so that each span says which of them a token was made from.
   */
  public Translated restore(Translated decoded) {
    Translated restored = target.rewriting().undo(decoded, Rewriter.Model::restore);
    return source.rewriting().undo(restored, Rewriter.Model::restoreCopies);
  }

  /** The tokens of {@link #restore}: what a metric sees in tuning. */
  public List<String> restoredTokens(Sentence sentence, List<String> words, Links links) {
    return rewrites()
        ? restore(new Translated(sentence, Sentence.of(words), links)).target().tokens()
        : words;
  }

  /** The decoder's translation as a line for a reader. */
  public String output(Translated decoded) {
    return write(restore(decoded));
  }

  /** Tokens that are {@linkplain #restore restored} already, as a line for a reader. */
  public String output(List<String> tokens) {
    return detokenizer.detokenize(target.caser().restore(tokens));
  }

  /** The same for a restored translation, whose copied words keep their capitals and spacing. */
  public String write(Translated restored) {
    Copies copies = Copies.of(restored);
    return detokenizer.detokenize(
        target.caser().restore(restored.target().tokens(), copies), copies);
  }

  /** The same line with its tokens, their spans in that line, and their links to the source. */
  public Translated finish(Translated decoded) {
    Translated restored = restore(decoded);
    List<String> tokens = restored.target().tokens();
    Sentence line = Sentence.of(write(restored)).cutInto(tokens);
    return new Translated(restored.source(), line, restored.links());
  }

  /**
   * The decoder's source tokens as a line for a reader. Rewriters treat them as copied words, and
   * spaces go as in the target language, the only one whose spacing is learned.
   */
  public String sourceText(List<String> tokens) {
    Links.Builder copies = new Links.Builder();
    for (int token = 0; token < tokens.size(); token++) {
      copies.add(token, token);
    }
    Translated copied = new Translated(Sentence.of(tokens), Sentence.of(tokens), copies.build());
    Translated joined = source.rewriting().undo(copied, Rewriter.Model::restoreCopies);
    return detokenizer.detokenize(source.caser().restore(joined.target().tokens()));
  }

  /** A raw reference as it is fair to compare with {@link #output}: lowercased, if that is. */
  public String reference(String line) {
    return target.caser().comparable(line);
  }
}
