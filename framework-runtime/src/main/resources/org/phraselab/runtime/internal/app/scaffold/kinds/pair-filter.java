package __PACKAGE__;

import java.util.Optional;
import org.pf4j.Extension;
import org.phraselab.api.ExtensionType;
import org.phraselab.api.corpus.Phrase;
import org.phraselab.api.text.PairFilter;

@Extension
@ExtensionType(name = "__NAME__", summary = "Leaves out pairs whose sides differ much in length.")
public final class __CLASS__ implements PairFilter {

  @Override
  public Optional<String> reject(Phrase source, Phrase target) {
    return Math.abs(source.size() - target.size()) > 2
        ? Optional.of("sides that differ by over 2 tokens")
        : Optional.empty();
  }
}
