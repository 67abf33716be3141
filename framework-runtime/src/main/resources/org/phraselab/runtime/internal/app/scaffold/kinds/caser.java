package __PACKAGE__;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.UnaryOperator;
import org.pf4j.Extension;
import org.phraselab.api.ExtensionType;
import org.phraselab.api.text.Caser;

@Extension
@ExtensionType(name = "__NAME__", summary = "Lowers the first word, and raises it again.")
public final class __CLASS__ implements Caser {

  @Override
  public Model load(Path folder) {
    return new Model() {
      @Override
      public List<String> normalize(List<String> tokens) {
        return changeFirst(tokens, word -> word.toLowerCase(Locale.ROOT));
      }

      @Override
      public List<String> restore(List<String> tokens) {
        return changeFirst(
            tokens, word -> word.substring(0, 1).toUpperCase(Locale.ROOT) + word.substring(1));
      }
    };
  }

  private static List<String> changeFirst(List<String> tokens, UnaryOperator<String> change) {
    List<String> changed = new ArrayList<>(tokens);
    if (!changed.isEmpty()) {
      changed.set(0, change.apply(changed.get(0)));
    }
    return changed;
  }
}
