package org.phraselab.plugins.text.internal.subwords;

import java.nio.file.Path;
import java.util.List;
import java.util.function.IntPredicate;
import org.pf4j.Extension;
import org.phraselab.api.ExtensionType;
import org.phraselab.api.Setting;
import org.phraselab.api.corpus.Sentence;
import org.phraselab.api.corpus.Translated;
import org.phraselab.api.text.Rewriter;

/** Makes a token of every grapheme, and of every space between two tokens. */
@Extension
@ExtensionType(name = "characters", summary = "Cuts tokens into characters, and puts spaces back.")
public final class CharacterRewriter implements Rewriter, Rewriter.Model {
  private static final String SPACE = "▁";

  /** Stands for that character itself. No grapheme is equal to it. */
  private static final String LITERAL = SPACE + SPACE;

  /** The settings. */
  public record Settings(
      @Setting(
              byDefault = "true",
              doc =
                  "Adds a space token at both ends of a line, so that phrases see every word's edges.")
          boolean markEnds) {}

  private final boolean markEnds;

  /** Cuts as the settings say. */
  public CharacterRewriter(Settings settings) {
    markEnds = settings.markEnds();
  }

  @Override
  public Model load(Path folder) {
    return this;
  }

  @Override
  public Sentence rewrite(Sentence sentence) {
    Sentence.Edit edit = sentence.edit();
    for (int token = 0; token < sentence.size(); token++) {
      if (token > 0 || markEnds) {
        edit.insert(SPACE);
      }
      List<String> graphemes = Graphemes.of(sentence.token(token));
      edit.split(token, graphemes.stream().map(g -> g.equals(SPACE) ? LITERAL : g).toList());
    }
    if (markEnds && sentence.size() > 0) {
      edit.insert(SPACE);
    }
    return edit.build();
  }

  /** A longer token is a word that was copied from a source without this rewriter. */
  @Override
  public Sentence restore(Translated translation) {
    Sentence target = translation.target();
    return join(target, at -> true, at -> isCharacter(target, at) && isCharacter(target, at + 1));
  }

  @Override
  public Sentence restoreCopies(Translated translation) {
    Sentence target = translation.target();
    Copies copies = new Copies(translation);
    return join(
        target,
        at -> target.token(at).equals(target.typed(at)),
        at -> copies.goesOn(at) && isCharacter(target, at + 1));
  }

  private static Sentence join(Sentence target, IntPredicate mayBeMark, IntPredicate joinsNext) {
    Sentence.Edit edit = target.edit();
    StringBuilder word = new StringBuilder();
    int start = 0;
    for (int at = 0; at < target.size(); at++) {
      String token = target.token(at);
      if (token.equals(SPACE) && mayBeMark.test(at)) {
        start = at + 1;
        continue;
      }
      word.append(token.equals(LITERAL) && mayBeMark.test(at) ? SPACE : token);
      if (!joinsNext.test(at)) {
        edit.join(start, at + 1, word.toString());
        word.setLength(0);
        start = at + 1;
      }
    }
    return edit.build();
  }

  private static boolean isCharacter(Sentence target, int at) {
    if (at == target.size()) {
      return false;
    }
    String token = target.token(at);
    return token.equals(LITERAL) || (!token.equals(SPACE) && Graphemes.of(token).size() == 1);
  }
}
