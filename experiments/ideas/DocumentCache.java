import java.util.HashMap;
import java.util.Map;
import org.pf4j.Extension;
import org.phraselab.api.ExtensionType;
import org.phraselab.api.Setting;
import org.phraselab.api.corpus.Sentence;
import org.phraselab.api.corpus.Translated;
import org.phraselab.api.feature.OptionFeature;
import org.phraselab.api.feature.SentenceFeature;

/** Each word scores decay^(sentences since it was last used), after Tiedemann 2010. */
@Extension
@ExtensionType(name = "document-cache", summary = "Rewards words that the document used before.")
public record DocumentCache(Settings settings) implements SentenceFeature {
  public record Settings(
      @Setting(byDefault = "0.9", doc = "What is left of a word's reward a sentence later.")
          double decay,
      @Setting(byDefault = "5", doc = "Shorter words are mostly function words, and do not count.")
          int minLength) {}

  @Override
  public boolean readsDocument() {
    return true;
  }

  @Override
  public OptionFeature forSentence(Sentence input) {
    Map<String, Double> cache = new HashMap<>();
    for (Translated earlier : input.earlier()) {
      int age = input.number() - earlier.source().number() - 1;
      double reward = StrictMath.pow(settings.decay(), age);
      for (String word : earlier.target().tokens()) {
        cache.put(word, word.length() < settings.minLength() ? 0 : reward);
      }
    }
    return (option, out) ->
        option.target().words().forEach(word -> out.add(cache.getOrDefault(word, 0.0)));
  }
}
