package __PACKAGE__;

import java.io.IOException;
import org.pf4j.Extension;
import org.phraselab.api.ExtensionType;
import org.phraselab.api.align.Aligner;
import org.phraselab.api.align.LinkSink;
import org.phraselab.api.corpus.Links;
import org.phraselab.api.corpus.ParallelCorpus;

@Extension
@ExtensionType(name = "__NAME__", summary = "Links words along the diagonal.")
public final class __CLASS__ implements Aligner {

  @Override
  public void align(ParallelCorpus corpus, LinkSink out) throws IOException {
    for (int pair = 0; pair < corpus.size(); pair++) {
      int sourceLength = corpus.source().length(pair);
      int targetLength = corpus.target().length(pair);
      out.add(
          diagonal(targetLength, sourceLength).transposed(), diagonal(sourceLength, targetLength));
    }
  }

  /** Gives each word of the first side the word at the same relative place in the second. */
  private static Links diagonal(int first, int second) {
    Links.Builder links = new Links.Builder();
    for (int word = 0; word < first && second > 0; word++) {
      links.add(word, (2 * word + 1) * second / (2 * first));
    }
    return links.build();
  }
}
