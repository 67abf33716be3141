package org.phraselab.plugins.options.internal.memory;

import it.unimi.dsi.fastutil.floats.FloatArrayList;
import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import it.unimi.dsi.fastutil.objects.Object2IntOpenHashMap;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.pf4j.Extension;
import org.phraselab.api.ExtensionType;
import org.phraselab.api.Setting;
import org.phraselab.api.corpus.Corpus;
import org.phraselab.api.corpus.Phrase;
import org.phraselab.api.corpus.Tokens;
import org.phraselab.api.feature.ScoreSink;
import org.phraselab.api.feature.StatefulFeature;
import org.phraselab.api.feature.Step;
import org.phraselab.api.feature.TrainedFeature;
import org.phraselab.api.kit.StableMath;
import org.phraselab.api.training.TrainingData;

/**
 * Tells a character model whether it spells real words. It reads the tokens of the {@code
 * characters} rewriter, and gives each word of the translation one of these scores:
 *
 * <pre>
 * unknown    -1, if the target text does not have the word
 * frequency  the natural logarithm of its count there
 * </pre>
 */
@Extension
@ExtensionType(
    name = "word-list",
    summary = "Whether the characters of a translation spell words of the target text.")
public final class WordList implements TrainedFeature {
  private static final String FILE = "words";
  private static final int UNKNOWN = 0;
  private static final int FREQUENCY = 1;

  /** The settings. */
  public record Settings(
      @Setting(byDefault = "[]", doc = "Files of further target-language text or words.")
          List<Path> text) {}

  private final Settings settings;

  public WordList(Settings settings) {
    this.settings = settings;
  }

  @Override
  public List<String> scoreNames() {
    return List.of("unknown", "frequency");
  }

  @Override
  public double initialWeight(int score) {
    return score == UNKNOWN ? 0.5 : 0;
  }

  @Override
  public Set<TrainingData.Part> learnsFrom() {
    return Set.of(TrainingData.Part.TARGET_TEXT);
  }

  @Override
  public void train(TrainingData data, Path folder) throws IOException {
    Map<String, Integer> counts = new LinkedHashMap<>();
    count(data.targetText(), counts);
    for (Path file : settings.text()) {
      count(data.readAsTarget(file), counts);
    }
    Files.write(
        folder.resolve(FILE),
        counts.entrySet().stream().map(word -> word.getKey() + "\t" + word.getValue()).toList());
  }

  private static void count(Corpus text, Map<String, Integer> counts) {
    for (int line = 0; line < text.size(); line++) {
      SpelledWords.of(text.sentence(line).words())
          .forEach(word -> counts.merge(word, 1, Integer::sum));
    }
  }

  @Override
  public StatefulFeature load(Path folder) throws IOException {
    Trie trie = new Trie();
    for (String line : Files.readAllLines(folder.resolve(FILE))) {
      int tab = line.indexOf('\t');
      trie.add(Tokens.split(line.substring(0, tab)), Integer.parseInt(line.substring(tab + 1)));
    }
    return source -> trie;
  }

  /** The state is the node of the word's characters so far. Threads share it once it is built. */
  private static final class Trie implements StatefulFeature.Scorer {
    private static final int ROOT = 0;

    /** No word begins with the characters so far, which has been paid for. */
    private static final int OUTSIDE = -1;

    private static final float NO_WORD = -1;

    private final Object2IntOpenHashMap<String> characters = new Object2IntOpenHashMap<>();
    private final Long2IntOpenHashMap children = new Long2IntOpenHashMap();
    private final FloatArrayList logCounts = FloatArrayList.of(NO_WORD);

    void add(List<String> word, int count) {
      int node = ROOT;
      for (String character : word) {
        characters.putIfAbsent(character, characters.size() + 1);
        long edge = edge(node, character);
        if (!children.containsKey(edge)) {
          children.put(edge, logCounts.size());
          logCounts.add(NO_WORD);
        }
        node = children.get(edge);
      }
      logCounts.set(node, (float) StableMath.log(count));
    }

    @Override
    public long extend(long state, Step step, ScoreSink out) {
      Phrase target = step.option().target();
      int node = (int) state;
      for (int i = 0; i < target.size(); i++) {
        String character = target.word(i);
        if (character.equals(SpelledWords.SPACE)) {
          finish(node, out);
          node = ROOT;
        } else if (node != OUTSIDE) {
          node = children.getOrDefault(edge(node, character), OUTSIDE);
          out.add(UNKNOWN, node == OUTSIDE ? -1 : 0);
        }
      }
      return node;
    }

    @Override
    public void finish(long state, ScoreSink out) {
      if (state == ROOT || state == OUTSIDE) {
        return;
      }
      float logCount = logCounts.getFloat((int) state);
      if (logCount == NO_WORD) {
        out.add(UNKNOWN, -1);
      } else {
        out.add(FREQUENCY, logCount);
      }
    }

    private long edge(int node, String character) {
      return (long) node << Integer.SIZE | characters.getInt(character);
    }
  }
}
