import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.pf4j.Extension;
import org.phraselab.api.ExtensionType;
import org.phraselab.api.corpus.Corpus;
import org.phraselab.api.options.OptionSource;
import org.phraselab.api.training.TrainingData;

/** An unknown word gets the translations of its lemma's known forms (Yang and Kirchhoff 2006). */
@Extension
@ExtensionType(name = "lemma-backoff", summary = "Translates unknown words by their lemmas.")
public final class LemmaBackoff implements OptionSource {
  @Override
  public Set<TrainingData.Part> learnsFrom() {
    return Set.of(TrainingData.Part.SOURCE_TEXT);
  }

  @Override
  public void train(TrainingData data, Path folder) throws IOException {
    Corpus words = data.sourceText();
    Corpus lemmas = words.layer("lemma");
    Set<String> lines = new TreeSet<>();
    for (long at = 0; at < words.wordCount(); at++) {
      String lemma = lemmas.vocabulary().word(lemmas.idAt(at));
      lines.add(lemma + " " + words.vocabulary().word(words.idAt(at)));
    }
    Files.write(folder.resolve("forms"), lines);
  }

  @Override
  public Finder load(Path folder) throws IOException {
    Map<String, List<String>> forms = new HashMap<>();
    for (String line : Files.readAllLines(folder.resolve("forms"))) {
      forms.computeIfAbsent(line.split(" ")[0], key -> new ArrayList<>()).add(line.split(" ")[1]);
    }
    return (sentence, offers) -> {
      for (int i = 0; i < sentence.size(); i++) {
        int at = i;
        if (offers.isUnknown(at)) {
          forms.getOrDefault(sentence.layer("lemma").get(at), List.of()).stream()
              .flatMap(form -> offers.lookup(List.of(form)).stream().limit(3))
              .forEach(pair -> offers.add(at, pair).add(1));
        }
      }
    };
  }
}
