package __PACKAGE__;

import java.nio.file.Path;
import java.util.List;
import org.pf4j.Extension;
import org.phraselab.api.ExtensionType;
import org.phraselab.api.text.Splitter;

@Extension
@ExtensionType(name = "__NAME__", summary = "Splits the ending -en off long words.")
public final class __CLASS__ implements Splitter {

  @Override
  public Model load(Path folder) {
    return word ->
        word.length() > 5 && word.endsWith("en")
            ? List.of(word.substring(0, word.length() - 2), "-en")
            : List.of(word);
  }
}
