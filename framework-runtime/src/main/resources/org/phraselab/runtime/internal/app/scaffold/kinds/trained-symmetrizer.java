package __PACKAGE__;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.pf4j.Extension;
import org.phraselab.api.ExtensionType;
import org.phraselab.api.align.LinkEvidence;
import org.phraselab.api.align.PosteriorSymmetrizer;
import org.phraselab.api.align.TrainedSymmetrizer;
import org.phraselab.api.corpus.Links;
import org.phraselab.api.corpus.ParallelCorpus;

@Extension
@ExtensionType(name = "__NAME__", summary = "Links of words that are surely linked somewhere.")
public final class __CLASS__ implements TrainedSymmetrizer {

  @Override
  public void train(ParallelCorpus corpus, List<LinkEvidence> evidence, Path folder)
      throws IOException {
    Set<String> sure = new TreeSet<>();
    for (LinkEvidence pair : evidence) {
      Links links = pair.posteriors().links();
      for (int link = 0; link < links.size(); link++) {
        if (pair.posteriors().mean(links.source(link), links.target(link)) >= 0.7) {
          sure.add(words(pair, links, link));
        }
      }
    }
    Files.write(folder.resolve("pairs"), sure);
  }

  @Override
  public PosteriorSymmetrizer load(Path folder) throws IOException {
    Set<String> sure = new HashSet<>(Files.readAllLines(folder.resolve("pairs")));
    return pair -> {
      Links links = pair.posteriors().links();
      Links.Builder kept = new Links.Builder();
      for (int link = 0; link < links.size(); link++) {
        double posterior = pair.posteriors().mean(links.source(link), links.target(link));
        if (posterior >= 0.3 && sure.contains(words(pair, links, link))) {
          kept.add(links.source(link), links.target(link));
        }
      }
      return kept.build();
    };
  }

  private static String words(LinkEvidence pair, Links links, int link) {
    return pair.source().word(links.source(link)) + " " + pair.target().word(links.target(link));
  }
}
