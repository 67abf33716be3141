package org.phraselab.runtime.internal.smt.text;

import static java.nio.file.StandardCopyOption.REPLACE_EXISTING;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import org.phraselab.api.InputException;
import org.phraselab.api.corpus.Corpus;
import org.phraselab.api.corpus.ParallelCorpus;
import org.phraselab.api.text.Caser;
import org.phraselab.api.text.Lines;
import org.phraselab.api.text.Splitter;
import org.phraselab.runtime.internal.engine.text.TextReader;
import org.phraselab.runtime.internal.formats.corpus.CorpusChecks;
import org.phraselab.runtime.internal.formats.corpus.CorpusFiles;
import org.phraselab.runtime.internal.formats.corpus.HeldOutText;
import org.phraselab.runtime.internal.formats.corpus.ParallelReader;
import org.phraselab.runtime.internal.formats.corpus.Side;

/** Takes raw text through the plugins of a {@code text} block. */
public final class TextPreparation {
  private static final int SAMPLE_CHARS = 2_000_000;

  private final TextSettings settings;
  private final TextReader reader;
  private final ParallelReader pairs;

  /** Prepares text as the settings say. */
  public TextPreparation(TextSettings settings) {
    this.settings = settings;
    this.reader = settings.textReader();
    this.pairs = new ParallelReader(reader, settings.reader());
  }

  /** The corpus in a folder that {@link #prepare} filled. */
  public static Corpus corpus(Path folder) throws IOException {
    return Corpus.open(corpusFile(folder));
  }

  /** The part of such a folder that a {@link TextProcessor} needs. */
  public static Path models(Path folder) {
    return folder.resolve("models");
  }

  /**
   * Tokenizes, cases and (the source only) splits one side of the training text, into a folder. The
   * other side is read only to check that it has as many lines.
   */
  public void prepare(CorpusFiles files, Side side, Path folder) throws IOException {
    ModelFolders models = new ModelFolders(models(folder));
    List<String> sample = tokenize(files, side, folder);
    settings.caser().train(corpus(folder), Files.createDirectories(models.caser()));
    recase(models, folder);
    if (side == Side.SOURCE) {
      settings.splitter().train(corpus(folder), Files.createDirectories(models.splitter()));
      split(models, folder);
    } else {
      settings.tokenizer().train(sample, Files.createDirectories(models.tokenizer()));
    }
  }

  /** The same for one side of a further text, with the {@link #models} of the training text. */
  public void prepareLike(Path models, CorpusFiles files, Side side, Path folder)
      throws IOException {
    ModelFolders trained = new ModelFolders(models);
    tokenize(files, side, folder);
    recase(trained, folder);
    if (side == Side.SOURCE) {
      split(trained, folder);
    }
  }

  /**
   * Filters two prepared sides into a folder for {@link FilteredPairs#open}.
   *
   * @return the notices, which are also logged
   */
  public List<String> filter(Path sourceFolder, Path targetFolder, Path folder) throws IOException {
    Corpus source = corpus(sourceFolder);
    Corpus target = corpus(targetFolder);
    CorpusChecks.requireSameLength(
        "corpus.train.source", source.size(), "corpus.train.target", target.size());
    List<String> notices =
        FilteredPairs.write(new ParallelCorpus(source, target), settings.filter(), folder);
    if (FilteredPairs.open(folder).source().wordCount() == 0) {
      throw new InputException(
          "No pair of corpus.train is left to train on. "
              + String.join(" ", notices)
              + " Check the files, or loosen text.filter.");
    }
    return notices;
  }

  /** Tokenizes and cases further target text, with the target's {@link #models}. */
  public Corpus readAsTarget(Path targetModels, Path text, Path corpusFile) throws IOException {
    Caser.Model caser = settings.caser().load(new ModelFolders(targetModels).caser());
    try (Lines lines = reader.open(text);
        CorpusEncoder encoder = new CorpusEncoder(corpusFile)) {
      for (String line = lines.next(); line != null; line = lines.next()) {
        encoder.add(caser.normalize(settings.tokenizer().tokenize(line)));
      }
      return CorpusChecks.requireWords(encoder.finish(), lines.name());
    }
  }

  /** Reads a dev or test set. */
  public HeldOutText readHeldOut(CorpusFiles files) throws IOException {
    return pairs.readHeldOut(files);
  }

  /** Writes the tokenized corpus, and returns its first raw lines. */
  private List<String> tokenize(CorpusFiles files, Side side, Path folder) throws IOException {
    Sample sample = new Sample();
    try (CorpusEncoder encoder = new CorpusEncoder(corpusFile(folder))) {
      pairs.read(
          files,
          (source, target) -> {
            String line = side == Side.SOURCE ? source : target;
            sample.offer(line);
            encoder.add(settings.tokenizer().tokenize(line));
          });
      CorpusChecks.requireWords(encoder.finish(), files.describe(side));
    }
    return sample.lines;
  }

  private void recase(ModelFolders models, Path folder) throws IOException {
    rewrite(folder, settings.caser().load(models.caser())::normalize);
  }

  private void split(ModelFolders models, Path folder) throws IOException {
    Splitter.Model splitter = settings.splitter().load(models.splitter());
    rewrite(folder, words -> TextProcessor.split(words, splitter));
  }

  private static void rewrite(Path folder, UnaryOperator<List<String>> change) throws IOException {
    Corpus corpus = corpus(folder);
    if (!changesAnything(corpus, change)) {
      return;
    }
    Path next = folder.resolve("next.corpus");
    try (CorpusEncoder encoder = new CorpusEncoder(next)) {
      for (int sentence = 0; sentence < corpus.size(); sentence++) {
        encoder.add(change.apply(corpus.sentence(sentence).words()));
      }
      encoder.finish();
    }
    Files.move(next, corpusFile(folder), REPLACE_EXISTING);
  }

  private static boolean changesAnything(Corpus corpus, UnaryOperator<List<String>> change) {
    for (int sentence = 0; sentence < corpus.size(); sentence++) {
      List<String> words = List.copyOf(corpus.sentence(sentence).words());
      if (!change.apply(words).equals(words)) {
        return true;
      }
    }
    return false;
  }

  private static Path corpusFile(Path folder) {
    return folder.resolve("text.corpus");
  }

  private static final class Sample {
    final List<String> lines = new ArrayList<>();
    private int chars;

    void offer(String line) {
      if (chars < SAMPLE_CHARS) {
        lines.add(line);
        chars += line.length() + 1;
      }
    }
  }
}
