import java.io.IOException;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.Set;
import org.pf4j.Extension;
import org.phraselab.api.ExtensionType;
import org.phraselab.api.Setting;
import org.phraselab.api.feature.OptionFeature;
import org.phraselab.api.feature.ScoreSink;
import org.phraselab.api.feature.TranslationOption;
import org.phraselab.api.text.Lines;
import org.phraselab.api.text.TextFiles;

@Extension
@ExtensionType(name = "stranded", summary = "Counts phrases cut off from an article before them.")
public final class Stranded implements OptionFeature {
  public record Settings(@Setting(doc = "The source's articles, one a line.") Path articles) {}

  private final Set<String> articles = new HashSet<>();

  public Stranded(Settings settings, TextFiles files) throws IOException {
    try (Lines lines = files.open(settings.articles())) {
      for (String line = lines.next(); line != null; line = lines.next()) {
        articles.add(line.strip());
      }
    }
  }

  @Override
  public void score(TranslationOption option, ScoreSink out) {
    if (option.start() > 0 && articles.contains(option.sentence().word(option.start() - 1))) {
      out.add(-1);
    }
  }
}
