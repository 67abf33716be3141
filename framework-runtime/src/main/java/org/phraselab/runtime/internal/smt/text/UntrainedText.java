package org.phraselab.runtime.internal.smt.text;

import com.typesafe.config.ConfigFactory;
import java.util.Arrays;
import java.util.List;
import org.phraselab.runtime.internal.engine.config.Block;
import org.phraselab.runtime.internal.engine.extensions.Place;

/**
 * The {@code text} block of a system without {@code corpus.train}. Only what learns nothing can
 * run.
 */
public final class UntrainedText {
  /** What is wrong with a part that learns. */
  static final String NEEDS_CORPUS = "this learns from corpus.train, which is not given.";

  private UntrainedText() {}

  /** The block over its defaults. */
  public static Block withDefaults(Block text) {
    return text.over(
        Block.root(ConfigFactory.parseResources(UntrainedText.class, "untrained.conf")));
  }

  /** Refuses the first part that learns. */
  static void check(Place block, TextSettings settings) {
    Block text = new Block(block);
    check(text, "tokenizer", List.of(settings.tokenizer()));
    check(text, "caser", List.of(settings.caser()));
    check(text, "splitter", List.of(settings.splitter()));
    check(text, "source-rewriters", settings.sourceRewriters());
    check(text, "target-rewriters", settings.targetRewriters());
  }

  private static void check(Block text, String key, List<?> parts) {
    for (int number = 0; number < parts.size(); number++) {
      if (learns(parts.get(number))) {
        throw text.list(key)
            .get(number)
            .error(NEEDS_CORPUS + " Give that, or leave this out and prepare the text yourself.");
      }
    }
  }

  /** Each of these interfaces has a {@code train} that does nothing by default. */
  private static boolean learns(Object part) {
    return Arrays.stream(part.getClass().getMethods())
        .anyMatch(
            method ->
                method.getName().equals("train")
                    && !method.getDeclaringClass().getName().startsWith("org.phraselab.api."));
  }
}
