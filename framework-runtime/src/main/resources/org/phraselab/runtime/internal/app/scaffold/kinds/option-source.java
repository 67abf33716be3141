package __PACKAGE__;

import java.nio.file.Path;
import java.util.List;
import org.pf4j.Extension;
import org.phraselab.api.ExtensionType;
import org.phraselab.api.options.OptionSource;
import org.phraselab.api.table.PhrasePair;

@Extension
@ExtensionType(name = "__NAME__", summary = "Translates an unknown word as if it had no ending.")
public final class __CLASS__ implements OptionSource {

  private static final int LONGEST_ENDING = 2;

  @Override
  public Finder load(Path folder) {
    return (sentence, offers) -> {
      for (int position = 0; position < sentence.size(); position++) {
        if (!offers.isUnknown(position)) {
          continue;
        }
        String word = sentence.token(position);
        for (int cut = 1; cut <= LONGEST_ENDING && cut < word.length(); cut++) {
          for (PhrasePair pair : offers.lookup(List.of(word.substring(0, word.length() - cut)))) {
            // The pair keeps its table scores. This source's own score counts the letters cut off.
            offers.add(position, pair).add(-cut);
          }
        }
      }
    };
  }
}
