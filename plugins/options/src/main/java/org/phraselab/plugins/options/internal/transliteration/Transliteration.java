package org.phraselab.plugins.options.internal.transliteration;

import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pf4j.Extension;
import org.phraselab.api.ExtensionType;
import org.phraselab.api.Setting;
import org.phraselab.api.corpus.AlignedCorpus;
import org.phraselab.api.corpus.Corpus;
import org.phraselab.api.corpus.Vocabulary;
import org.phraselab.api.lm.LanguageModel;
import org.phraselab.api.options.Offer;
import org.phraselab.api.options.Offers;
import org.phraselab.api.options.OptionSource;
import org.phraselab.api.training.TrainingData;
import org.slf4j.LoggerFactory;

/**
 * Offers spellings of unknown words, by a model of the transliterations that it finds among the
 * linked training words (Durrani, Sajjad, Hoang and Koehn 2014). The word as it is stays a choice.
 */
@Extension
@ExtensionType(
    name = "transliteration",
    summary = "Spells unknown words in the target's letters, as learned from the training links.")
public final class Transliteration implements OptionSource {
  private static final String UNITS = "units";
  private static final String LETTERS = "letters";
  private static final int MAX_PAIRS = 100_000;
  private static final int MAX_LETTERS = 50;
  private static final int PROBABILITY = 0;
  private static final int UNCHANGED = 1;
  private static final double LEAST_LOG_SHARE = -12;

  /** The settings. */
  public record Settings(
      @Setting(byDefault = "20", min = 1, max = 100, doc = "The most spellings offered for a word.")
          int candidates,
      @Setting(byDefault = "4", min = 1, max = 10, doc = "The order of the models of letters.")
          int order,
      @Setting(byDefault = "{ type = kneser-ney }", doc = "How those models are estimated.")
          LanguageModel estimator) {}

  private final Settings settings;

  public Transliteration(Settings settings) {
    this.settings = settings;
  }

  @Override
  public List<String> scoreNames() {
    return List.of("probability", "unchanged");
  }

  @Override
  public double initialWeight(int score) {
    return score == PROBABILITY ? 0.5 : 0;
  }

  @Override
  public Set<TrainingData.Part> learnsFrom() {
    return Set.of(TrainingData.Part.ALIGNED_CORPUS);
  }

  @Override
  public void train(TrainingData data, Path folder) throws IOException {
    AlignedCorpus corpus = data.alignedCorpus();
    List<List<Unit>> mined = Miner.mine(WordPair.linkedIn(corpus, MAX_PAIRS));
    if (mined.isEmpty()) {
      LoggerFactory.getLogger(Transliteration.class)
          .warn("No linked training words look like transliterations, so none will be offered.");
      return;
    }
    estimate(
        mined.stream().map(units -> units.stream().map(Unit::token).collect(joining(" "))),
        folder.resolve(UNITS));
    Vocabulary words = corpus.target().vocabulary();
    estimate(
        IntStream.range(0, words.size())
            .mapToObj(id -> WordPair.lower(words.word(id)).codePoints())
            .map(letters -> letters.mapToObj(Character::toString).collect(joining(" "))),
        folder.resolve(LETTERS));
  }

  private void estimate(Stream<String> lines, Path file) throws IOException {
    settings.estimator().train(List.of(Corpus.of(lines.toList())), settings.order(), file);
  }

  @Override
  public Finder load(Path folder) throws IOException {
    if (!Files.exists(folder.resolve(UNITS))) {
      return (sentence, offers) -> {};
    }
    LanguageModel models = settings.estimator();
    Speller speller =
        new Speller(models.open(folder.resolve(UNITS)), models.open(folder.resolve(LETTERS)));
    return (sentence, offers) -> {
      for (int position = 0; position < sentence.size(); position++) {
        String word = sentence.token(position);
        if (offers.isUnknown(position)
            && word.length() <= MAX_LETTERS
            && word.codePoints().anyMatch(Character::isLetter)) {
          offer(word, speller.spell(WordPair.lower(word)), position, offers);
        }
      }
    };
  }

  private void offer(String word, List<Speller.Spelling> spellings, int position, Offers offers) {
    double unchanged = LEAST_LOG_SHARE;
    for (int rank = 0; rank < spellings.size(); rank++) {
      Speller.Spelling spelling = spellings.get(rank);
      if (spelling.word().equals(WordPair.lower(word))) {
        unchanged = Math.max(unchanged, spelling.logShare());
      } else if (rank < settings.candidates()) {
        offers
            .add(position, position + 1, List.of(casedLike(word, spelling.word())))
            .add(PROBABILITY, spelling.logShare());
      }
    }
    Offer copy = offers.add(position, position + 1, List.of(word));
    copy.add(PROBABILITY, unchanged);
    copy.add(UNCHANGED, 1);
  }

  private static String casedLike(String word, String spelling) {
    if (!Character.isUpperCase(word.codePointAt(0))) {
      return spelling;
    }
    boolean allCapitals = word.length() > 1 && word.codePoints().noneMatch(Character::isLowerCase);
    int end = allCapitals ? spelling.length() : spelling.offsetByCodePoints(0, 1);
    return spelling.substring(0, end).toUpperCase(Locale.ROOT) + spelling.substring(end);
  }
}
