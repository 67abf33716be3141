package __PACKAGE__;

import java.util.Set;
import org.pf4j.Extension;
import org.phraselab.api.ExtensionType;
import org.phraselab.api.corpus.Phrase;
import org.phraselab.api.feature.OptionFeature;
import org.phraselab.api.feature.ScoreSink;
import org.phraselab.api.feature.TranslationOption;

@Extension
@ExtensionType(name = "__NAME__", summary = "Counts phrases that end where a clause does.")
public final class __CLASS__ implements OptionFeature {

  private static final Set<String> PUNCTUATION = Set.of(",", ".", "!", "?", ";", ":");

  @Override
  public void score(TranslationOption option, ScoreSink out) {
    Phrase sentence = option.sentence();
    if (option.end() < sentence.size() && PUNCTUATION.contains(sentence.word(option.end()))) {
      out.add(1);
    }
  }
}
