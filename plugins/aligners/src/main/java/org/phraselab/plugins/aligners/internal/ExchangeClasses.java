package org.phraselab.plugins.aligners.internal;

import java.io.IOException;
import java.nio.file.Path;
import java.util.EnumSet;
import java.util.Set;
import org.pf4j.Extension;
import org.phraselab.api.ExtensionType;
import org.phraselab.api.Progress;
import org.phraselab.api.Setting;
import org.phraselab.api.corpus.Corpus;
import org.phraselab.api.corpus.Phrase;
import org.phraselab.api.corpus.Vocabulary;
import org.phraselab.api.corpus.WordMap;
import org.phraselab.api.kit.ArrayFile;
import org.phraselab.api.training.Resource;
import org.phraselab.api.training.TrainingData;
import org.phraselab.api.training.WordClasses;
import org.phraselab.plugins.aligners.internal.classes.Exchange;
import org.phraselab.plugins.aligners.internal.positions.ModelPart;

/** Word classes from {@link Exchange}, as a resource that any plugin can ask for. */
@Extension
@ExtensionType(name = "exchange", summary = "Word classes by the exchange algorithm (Och 1999).")
public final class ExchangeClasses implements Resource<WordClasses> {
  private static final String FILE = "classes";
  private static final String KIND = "word-classes";
  private static final int VERSION = 1;
  private static final int MAX_CLASSES = 4096;

  private final Settings settings;
  private final Progress progress;

  /** A language of the training text. */
  public enum Language {
    SOURCE,
    TARGET
  }

  /** The settings of {@code exchange}. */
  public record Settings(
      @Setting(byDefault = "target", doc = "The language whose words are classed.") Language side,
      @Setting(byDefault = "50", min = 1, max = MAX_CLASSES, doc = "The number of classes.")
          int classes,
      @Setting(byDefault = "10", min = 1, doc = "The most passes over the vocabulary.")
          int iterations) {}

  /** Made by the framework. */
  public ExchangeClasses(Settings settings, Progress progress) {
    this.settings = settings;
    this.progress = progress;
  }

  @Override
  public Set<TrainingData.Part> learnsFrom() {
    return EnumSet.of(
        settings.side() == Language.SOURCE
            ? TrainingData.Part.SOURCE_TEXT
            : TrainingData.Part.TARGET_TEXT);
  }

  @Override
  public void train(TrainingData data, Path folder) throws IOException {
    Corpus text = settings.side() == Language.SOURCE ? data.sourceText() : data.targetText();
    Exchange exchange = new Exchange(text, settings.classes());
    try (Progress.Meter meter = progress.start("finding word classes", settings.iterations())) {
      for (int sweep = 0; sweep < settings.iterations() && exchange.sweep() > 0; sweep++) {
        meter.advance(1);
      }
    }
    try (ArrayFile.Writer file = ArrayFile.create(folder.resolve(FILE), KIND, VERSION)) {
      file.put("size", settings.classes());
      file.put("classes", exchange.classes());
      text.vocabulary().write(file, "words");
      file.finish();
    }
  }

  @Override
  public WordClasses load(Path folder) throws IOException {
    return new Stored(ArrayFile.open(folder.resolve(FILE), KIND, VERSION));
  }

  private static final class Stored implements WordClasses {
    private final int size;
    private final WordMap words;
    private final int[] classes;

    Stored(ArrayFile file) {
      Vocabulary vocabulary = Vocabulary.read(file, "words");
      size = (int) Math.min(MAX_CLASSES, file.number("size"));
      words = new WordMap(vocabulary);
      classes = new ModelPart(file, "", 0, 0).ints("classes", vocabulary.size() + 1L, size);
    }

    @Override
    public int size() {
      return size;
    }

    @Override
    public int classOf(Phrase phrase, int position) {
      int word = words.id(phrase, position);
      return classes[word == Vocabulary.UNKNOWN ? classes.length - 1 : word];
    }
  }
}
