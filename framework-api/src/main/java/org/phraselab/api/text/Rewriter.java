package org.phraselab.api.text;

import java.io.IOException;
import java.nio.file.Path;
import org.phraselab.api.Component;
import org.phraselab.api.Experimental;
import org.phraselab.api.corpus.AlignedCorpus;
import org.phraselab.api.corpus.Corpus;
import org.phraselab.api.corpus.Sentence;
import org.phraselab.api.corpus.Translated;

/**
 * Rewrites the tokens of one language after the tokenizer, the caser and the splitter: it may
 * replace, split, join, drop and reorder them. The config keys are the lists {@code
 * text.source-rewriters} and {@code text.target-rewriters}, which apply from first to last.
 */
@Experimental
public interface Rewriter extends Component {
  /** Whether {@link #train} reads {@link Data#alignedCorpus()}, which costs one more alignment. */
  default boolean learnsFromLinks() {
    return false;
  }

  /** Learns from the training text, into an empty folder. */
  default void train(Data data, Path folder) throws IOException {}

  /** Opens what {@link #train} wrote. */
  Model load(Path folder) throws IOException;

  /** What a rewriter learns from. */
  interface Data {
    /** Whether the rewriter is one of the source's. */
    boolean isSource();

    /** The training text of the rewriter's language, as the rewriters before it left it. */
    Corpus text();

    /**
     * That text, filtered and aligned with the other language. Only for a rewriter that {@link
     * Rewriter#learnsFromLinks()}. The other language has passed its own rewriters, up to the first
     * of them that learns from links.
     */
    AlignedCorpus alignedCorpus();

    /** Notes a finite figure that was learned. The run records it, and {@code show} prints it. */
    default void note(String figure, double value) {}
  }

  /** The rewriting of one language. Threads share it. */
  @FunctionalInterface
  interface Model {
    /**
     * The sentence with its new tokens, made by {@link Sentence#edit} or {@link Sentence#map}. No
     * token may be empty or hold a space.
     */
    Sentence rewrite(Sentence sentence);

    /**
     * The inverse of a target rewriter: an edit of the translation's target. It runs before any
     * metric, in tuning too. The source has the tokens that the decoder got.
     */
    default Sentence restore(Translated translation) {
      return translation.target();
    }

    /**
     * For a source rewriter: an edit of the target that takes this rewriter's marks off the source
     * tokens that the decoder copied. It runs after the inverses of the target rewriters.
     */
    default Sentence restoreCopies(Translated translation) {
      return translation.target();
    }
  }
}
