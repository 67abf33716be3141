package org.phraselab.plugins.features.internal.words;

import java.io.IOException;
import java.nio.file.Path;
import java.util.BitSet;
import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.pf4j.Extension;
import org.phraselab.api.ExtensionType;
import org.phraselab.api.Setting;
import org.phraselab.api.corpus.Links;
import org.phraselab.api.corpus.Phrase;
import org.phraselab.api.feature.PairFeature;
import org.phraselab.api.feature.ScoreSink;
import org.phraselab.api.table.PhrasePair;
import org.phraselab.api.text.Lines;
import org.phraselab.api.text.TextFiles;

/**
 * {@link WordDeletion}, {@link WordInsertion} and {@link WordPairs} with Moses' names for the
 * scores, and with lists of words in place of a corpus. A word that is not listed counts as OTHER.
 */
@Extension
@ExtensionType(
    name = "moses-words",
    summary = "Sparse: Moses' scores for deleted, inserted or linked words.")
public final class MosesWordScores implements PairFeature {
  /** Which words get a score. */
  public enum Count {
    DELETED,
    INSERTED,
    LINKED
  }

  /** The settings of {@code moses-words}. */
  public record Settings(
      @Setting(
              byDefault = "linked",
              doc = "Source words without a link, target words without one, or linked pairs.")
          Count count,
      @Setting(doc = "The source words with scores of their own, one a line. Default: all.")
          Optional<Path> sourceWords,
      @Setting(doc = "The same for target words.") Optional<Path> targetWords) {}

  private final Count count;
  private final UnaryOperator<String> sourceName;
  private final UnaryOperator<String> targetName;

  public MosesWordScores(Settings settings, TextFiles files) throws IOException {
    count = settings.count();
    sourceName = names(settings.sourceWords(), files);
    targetName = names(settings.targetWords(), files);
  }

  private static UnaryOperator<String> names(Optional<Path> list, TextFiles files)
      throws IOException {
    if (list.isEmpty()) {
      return UnaryOperator.identity();
    }
    Set<String> words = new HashSet<>();
    try (Lines lines = files.open(list.get())) {
      for (String line = lines.next(); line != null; line = lines.next()) {
        words.add(line);
      }
    }
    return word -> words.contains(word) ? word : "OTHER";
  }

  @Override
  public boolean isSparse() {
    return true;
  }

  @Override
  public void score(PhrasePair pair, ScoreSink out) {
    Links links = pair.links();
    if (count == Count.LINKED) {
      for (int link = 0; link < links.size(); link++) {
        String source = sourceName.apply(pair.source().word(links.source(link)));
        out.add(source + "~" + targetName.apply(pair.target().word(links.target(link))), 1);
      }
    } else if (links.size() > 0 || pair.source().size() != 1 || pair.target().size() != 1) {
      scoreUnlinked(pair, count == Count.DELETED, out);
    }
  }

  private void scoreUnlinked(PhrasePair pair, boolean ofSource, ScoreSink out) {
    Links links = pair.links();
    BitSet linked = new BitSet();
    for (int link = 0; link < links.size(); link++) {
      linked.set(ofSource ? links.source(link) : links.target(link));
    }
    Phrase phrase = ofSource ? pair.source() : pair.target();
    for (int at = linked.nextClearBit(0); at < phrase.size(); at = linked.nextClearBit(at + 1)) {
      out.add((ofSource ? sourceName : targetName).apply(phrase.word(at)), 1);
    }
  }
}
