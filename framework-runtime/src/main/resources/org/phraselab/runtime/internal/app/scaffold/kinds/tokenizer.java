package __PACKAGE__;

import java.nio.file.Path;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.pf4j.Extension;
import org.phraselab.api.ExtensionType;
import org.phraselab.api.corpus.Tokens;
import org.phraselab.api.text.Tokenizer;

@Extension
@ExtensionType(
    name = "__NAME__",
    summary = "Runs of letters and digits; any other sign stands alone.")
public final class __CLASS__ implements Tokenizer {

  private static final Pattern TOKEN = Pattern.compile("[\\p{L}\\p{M}\\p{N}]+|.");

  @Override
  public List<String> tokenize(String line) {
    return Tokens.split(line).stream()
        .flatMap(word -> TOKEN.matcher(word).results())
        .map(MatchResult::group)
        .toList();
  }

  @Override
  public Detokenizer load(Path folder) {
    return tokens -> String.join(" ", tokens).replaceAll(" ([.,!?])", "$1");
  }
}
