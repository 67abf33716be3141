package org.phraselab.plugins.neural.internal;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import org.pf4j.Extension;
import org.phraselab.api.ExtensionType;
import org.phraselab.api.InputException;
import org.phraselab.api.Progress;
import org.phraselab.api.Scratch;
import org.phraselab.api.Setting;
import org.phraselab.api.Workers;
import org.phraselab.api.corpus.ParallelCorpus;
import org.phraselab.api.rescoring.Rescorer;
import org.phraselab.api.rescoring.TrainedRescorer;
import org.phraselab.api.training.TrainingData;
import org.phraselab.plugins.neural.internal.math.Kernels;
import org.phraselab.plugins.neural.internal.network.Shape;
import org.phraselab.plugins.neural.internal.network.Transformer;
import org.phraselab.plugins.neural.internal.network.Transformer.Example;
import org.phraselab.plugins.neural.internal.training.Check;
import org.phraselab.plugins.neural.internal.training.Regime;
import org.phraselab.plugins.neural.internal.training.SubwordLearner;
import org.phraselab.plugins.neural.internal.training.Trainer;

/** log P(target | source), or log P(source | target), by a small Transformer over subwords. */
@Extension
@ExtensionType(
    name = "encoder-decoder",
    summary = "The log probability by a small Transformer that is trained on the corpus.")
public final class EncoderDecoder implements TrainedRescorer {
  private static final String FILE = "model";

  /** Enough for a steady perplexity; more would only slow each check. */
  private static final long DEV_WORDS = 30_000;

  /** The {@code size} block. */
  public record Size(
      @Setting(
              byDefault = "128",
              min = 32,
              max = 2048,
              doc = "The size of the embeddings; a multiple of 32.")
          int width,
      @Setting(
              byDefault = "512",
              min = 16,
              max = 8192,
              doc = "The width of the feed-forward layers; a multiple of 16.")
          int hidden,
      @Setting(byDefault = "3", min = 0, max = 24, doc = "The layers that read the input.")
          int encoderLayers,
      @Setting(byDefault = "3", min = 1, max = 24, doc = "The layers that predict the output.")
          int decoderLayers) {}

  /** The settings of {@code encoder-decoder}. */
  public record Settings(
      @Setting(byDefault = "left-to-right", doc = "What the model predicts, and in which order.")
          Direction direction,
      @Setting(
              byDefault = "3000",
              min = 0,
              max = 100_000,
              doc = "The most byte-pair merges for each language.")
          int merges,
      @Setting(byDefault = "{}", doc = "The size of the network.") Size size,
      @Setting(byDefault = "{}", doc = "How it is trained.") Regime training) {}

  private final Settings settings;
  private final Workers workers;
  private final Scratch scratch;
  private final Progress progress;

  public EncoderDecoder(Settings settings, Workers workers, Scratch scratch, Progress progress) {
    requireMultiple("size.width", settings.size().width(), Shape.HEAD_WIDTH);
    requireMultiple("size.hidden", settings.size().hidden(), Kernels.LANES);
    this.settings = settings;
    this.workers = workers;
    this.scratch = scratch;
    this.progress = progress;
  }

  private static void requireMultiple(String key, int value, int unit) {
    if (value % unit != 0) {
      throw new InputException(
          "%s must be a multiple of %s, such as %s.".formatted(key, unit, value / unit * unit));
    }
  }

  @Override
  public Set<TrainingData.Part> learnsFrom() {
    return Set.of(TrainingData.Part.PARALLEL_CORPUS);
  }

  @Override
  public boolean usesDevSet() {
    return true;
  }

  @Override
  public void train(TrainingData data, Path folder) throws IOException {
    ParallelCorpus corpus = data.parallelCorpus();
    Regime regime = settings.training();
    NeuralModel model =
        NeuralModel.untrained(
            settings.direction(),
            SubwordLearner.learn(corpus.source(), settings.merges()),
            SubwordLearner.learn(corpus.target(), settings.merges()),
            settings.size());
    List<Example> examples = model.examples(corpus, (long) regime.updates() * regime.batch());
    if (examples.isEmpty()) {
      throw new InputException(
          "encoder-decoder has nothing to learn from: corpus.train needs a pair whose sides are not"
              + (" empty and have fewer than " + Transformer.LONGEST + " subwords."));
    }
    List<Example> dev = model.examples(data.devSet(), DEV_WORDS);
    Optional<Path> kept = data.checkpoints();
    String name = settings.direction().name().toLowerCase(Locale.ROOT).replace('_', '-');
    List<Check> checks =
        new Trainer("the " + name + " model", model.network(), regime, workers)
            .train(examples, dev, kept.isPresent() ? kept.get() : scratch.newFolder(), progress);
    model.write(folder.resolve(FILE));
    note(data, checks, !dev.isEmpty());
  }

  private static void note(TrainingData data, List<Check> checks, boolean hasDev) {
    checks.forEach(check -> data.note("training loss by update", check.update(), check.loss()));
    if (hasDev) {
      checks.forEach(
          check -> data.note("dev perplexity by update", check.update(), check.perplexity()));
      Check best = checks.stream().min(Comparator.comparingDouble(Check::perplexity)).orElseThrow();
      data.note("dev-perplexity", best.perplexity());
    }
  }

  @Override
  public Rescorer load(Path folder) throws IOException {
    return new NeuralRescorer(
        NeuralModel.read(folder.resolve(FILE), settings.direction(), settings.size()), workers);
  }
}
