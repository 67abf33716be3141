package org.phraselab.api.text;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.phraselab.api.Component;
import org.phraselab.api.Experimental;
import org.phraselab.api.corpus.Sentence;
import org.phraselab.api.corpus.Tokens;

/** Cuts a line into tokens, and joins a translation's tokens again. */
public interface Tokenizer extends Component {
  /** The line's tokens. None may be empty or hold a {@linkplain Tokens#isBreak break}. */
  List<String> tokenize(String line);

  /**
   * The same tokens with their spans in the typed line. By default they are found by matching
   * characters; a tokenizer that knows them may give them through {@link Sentence.Edit#add}.
   */
  @Experimental
  default Sentence cut(Sentence typed) {
    return typed.cutInto(tokenize(typed.text()));
  }

  /** Whether the text is tokenized already, so that metrics should not tokenize it again. */
  default boolean expectsTokenizedText() {
    return false;
  }

  /** Learns how a language is written from a sample of its raw lines, into an empty folder. */
  default void train(List<String> sample, Path folder) throws IOException {}

  /** The detokenizer for the language that {@link #train} saw. By default it joins with spaces. */
  default Detokenizer load(Path folder) throws IOException {
    return tokens -> String.join(" ", tokens);
  }

  /** Turns tokens into text. Threads share it. */
  @FunctionalInterface
  interface Detokenizer {
    /** The tokens as one line. */
    String detokenize(List<String> tokens);

    /** What a system calls: the same, knowing which tokens were copied and how they were typed. */
    @Experimental
    default String detokenize(List<String> tokens, Copies copies) {
      return detokenize(tokens);
    }
  }
}
