package org.phraselab.runtime.internal.smt.text;

import java.io.IOException;
import java.util.ArrayList;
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

  /** Opens what the rewriters learned about one language. */
  static Rewriting load(List<Rewriter> rewriters, ModelFolders models) throws IOException {
    return load(rewriters, 0, rewriters.size(), models);
  }

  /** The same for those from {@code start} up to {@code end}. */
  static Rewriting load(List<Rewriter> rewriters, int start, int end, ModelFolders models)
      throws IOException {
    List<Loaded> loaded = new ArrayList<>();
    for (int number = start; number < end; number++) {
      Rewriter rewriter = rewriters.get(number);
      loaded.add(new Loaded(rewriter.getClass().getName(), rewriter.load(models.rewriter(number))));
    }
    return new Rewriting(List.copyOf(loaded));
  }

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
