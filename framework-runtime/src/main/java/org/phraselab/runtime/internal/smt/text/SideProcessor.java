package org.phraselab.runtime.internal.smt.text;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import org.phraselab.api.corpus.Sentence;
import org.phraselab.api.text.Caser;
import org.phraselab.api.text.Splitter;
import org.phraselab.api.text.Tokenizer;
import org.phraselab.runtime.internal.formats.corpus.Side;

/** Takes a typed line of one language to the tokens that the models see, keeping their spans. */
record SideProcessor(
    Tokenizer tokenizer, Caser.Model caser, Splitter.Model splitter, Rewriting rewriting) {

  /** Opens what the text plugins learned about one side. */
  static SideProcessor load(TextSettings settings, Side side, ModelFolders models)
      throws IOException {
    return new SideProcessor(
        settings.tokenizer(),
        settings.caser().load(models.caser()),
        side == Side.SOURCE ? settings.splitter().load(models.splitter()) : List::of,
        Rewriting.load(settings.rewriters(side), models));
  }

  SideProcessor spelling(UnaryOperator<String> toModel) {
    return new SideProcessor(
        line -> tokenizer.tokenize(line).stream().map(toModel).toList(),
        caser,
        splitter,
        rewriting);
  }

  Sentence process(Sentence typed) {
    return rewriting.rewrite(beforeRewriting(typed));
  }

  Sentence beforeRewriting(Sentence typed) {
    return split(recase(tokenizer.cut(typed), caser), splitter);
  }

  static Sentence recase(Sentence sentence, Caser.Model caser) {
    List<String> cased = caser.normalize(sentence.tokens());
    return cased.size() == sentence.size() ? sentence.withTokens(cased) : sentence.cutInto(cased);
  }

  static Sentence split(Sentence sentence, Splitter.Model splitter) {
    Sentence.Edit parts = sentence.edit();
    for (int token = 0; token < sentence.size(); token++) {
      parts.split(token, splitter.split(sentence.token(token)));
    }
    return parts.build();
  }

  static List<String> split(List<String> words, Splitter.Model splitter) {
    List<String> parts = new ArrayList<>(words.size());
    for (String word : words) {
      parts.addAll(splitter.split(word));
    }
    return parts;
  }
}
