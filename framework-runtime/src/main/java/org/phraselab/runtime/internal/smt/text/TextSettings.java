package org.phraselab.runtime.internal.smt.text;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.phraselab.api.Setting;
import org.phraselab.api.text.Caser;
import org.phraselab.api.text.CorpusReader;
import org.phraselab.api.text.PairFilter;
import org.phraselab.api.text.Rewriter;
import org.phraselab.api.text.Splitter;
import org.phraselab.api.text.Tokenizer;
import org.phraselab.runtime.internal.engine.text.Encodings;
import org.phraselab.runtime.internal.engine.text.TextReader;
import org.phraselab.runtime.internal.formats.corpus.Side;

/** A config's {@code text} block. */
public record TextSettings(
    @Setting(byDefault = "{ type = auto }", doc = "Reads a file that holds both languages.")
        CorpusReader reader,
    @Setting(byDefault = "{ type = unicode }", doc = "Cuts lines into tokens, and joins them.")
        Tokenizer tokenizer,
    @Setting(byDefault = "{ type = truecase }", doc = "Evens out letter case, and restores it.")
        Caser caser,
    @Setting(byDefault = "{ type = none }", doc = "Splits source words.") Splitter splitter,
    @Setting(byDefault = "[]", doc = "Rewrite the source's tokens, from first to last.")
        List<Rewriter> sourceRewriters,
    @Setting(byDefault = "[]", doc = "Rewrite the target's tokens, and undo that in translations.")
        List<Rewriter> targetRewriters,
    @Setting(byDefault = "{ type = length }", doc = "Chooses the pairs to train on.")
        PairFilter filter,
    @Setting(doc = "The encoding of files that are not UTF-8 and have no byte-order mark.")
        Optional<String> encoding,
    @Setting(byDefault = "false", doc = "Replaces stray bytes by U+FFFD instead of stopping.")
        boolean replaceInvalid,
    @Setting(
            byDefault = "false",
            doc = "Keeps paired quotes and brackets in order, around their words.")
        boolean keepPairs) {

  /** Refuses an unknown encoding before any work starts. */
  public TextSettings {
    encoding.ifPresent(Encodings::named);
  }

  /** A reader with these settings. */
  public TextReader textReader() {
    return new TextReader(encoding, replaceInvalid);
  }

  /** The rewriters of one side. */
  public List<Rewriter> rewriters(Side side) {
    return side == Side.SOURCE ? sourceRewriters : targetRewriters;
  }

  /**
   * The numbers of a side's rewriters that learn from links, from 0. Each needs steps of its own.
   */
  public List<Integer> linkLearners(Side side) {
    List<Rewriter> all = rewriters(side);
    return IntStream.range(0, all.size())
        .filter(number -> all.get(number).learnsFromLinks())
        .boxed()
        .toList();
  }
}
