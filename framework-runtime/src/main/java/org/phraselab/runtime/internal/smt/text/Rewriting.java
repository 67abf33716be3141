package org.phraselab.runtime.internal.smt.text;

import java.util.List;
import java.util.function.BiFunction;
import org.phraselab.api.corpus.Sentence;
import org.phraselab.api.corpus.Tokens;
import org.phraselab.api.corpus.Translated;
import org.phraselab.api.text.Rewriter;

/** The loaded rewriters of one language, in order. It checks what each of them returns. */
record Rewriting(List<Rewriting.Loaded> rewriters) {
  static final Rewriting NONE = new Rewriting(List.of());

  /** A rewriter's model, and its class name for messages. */
  record Loaded(String name, Rewriter.Model model) {}

  boolean isEmpty() {
    return rewriters.isEmpty();
  }

  Sentence rewrite(Sentence sentence) {
    Sentence result = sentence;
    for (Loaded each : rewriters) {
      result = checked(each, result, each.model.rewrite(result));
    }
    return result;
  }

  /** Applies one kind of inverse of every rewriter, the last rewriter's first. */
  Translated undo(
      Translated translation, BiFunction<Rewriter.Model, Translated, Sentence> inverse) {
    Translated result = translation;
    for (int i = rewriters.size() - 1; i >= 0; i--) {
      Loaded each = rewriters.get(i);
      Sentence restored = checked(each, result.target(), inverse.apply(each.model, result));
      result = restored.equals(result.target()) ? result : result.withTarget(restored);
    }
    return result;
  }

  private static Sentence checked(Loaded rewriter, Sentence before, Sentence after) {
    if (!after.text().equals(before.text())) {
      throw new IllegalStateException(
          ("The rewriter " + rewriter.name + " made a new sentence from \"" + before + "\".")
              + " Make the result with edit() or map(), so that its tokens keep their spans.");
    }
    for (String token : after.tokens()) {
      if (token.isEmpty() || token.chars().anyMatch(c -> Tokens.isBreak((char) c))) {
        throw new IllegalStateException(
            ("The rewriter " + rewriter.name + " made the token \"" + token + "\" from \"")
                + (before + "\". A token must not be empty or hold a space."));
      }
    }
    return after;
  }
}
