package org.phraselab.runtime.internal.smt.text;

import static java.nio.file.StandardCopyOption.REPLACE_EXISTING;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.phraselab.api.InputException;
import org.phraselab.api.corpus.AlignedCorpus;
import org.phraselab.api.corpus.Corpus;
import org.phraselab.api.corpus.ParallelCorpus;
import org.phraselab.api.corpus.Sentence;
import org.phraselab.api.text.Caser;
import org.phraselab.api.text.Rewriter;
import org.phraselab.api.text.Splitter;
import org.phraselab.runtime.internal.engine.files.FileTrees;
import org.phraselab.runtime.internal.engine.text.TextReader;
import org.phraselab.runtime.internal.formats.corpus.CorpusChecks;
import org.phraselab.runtime.internal.formats.corpus.CorpusFiles;
import org.phraselab.runtime.internal.formats.corpus.HeldOutText;
import org.phraselab.runtime.internal.formats.corpus.ParallelReader;
import org.phraselab.runtime.internal.formats.corpus.Side;
import org.phraselab.runtime.internal.formats.corpus.TypedLine;
import org.phraselab.runtime.internal.formats.corpus.TypedLines;
import org.phraselab.runtime.internal.smt.plan.LearnedFigures;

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
   * Tokenizes, cases, splits (the source only) and rewrites one side of the training text, into a
   * folder. The other side is read only to check that it has as many lines. Rewriting stops before
   * the first rewriter that learns from links.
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
    trainRewriters(side, 0, Optional.empty(), folder);
  }

  /**
   * Goes on from a prepared side with a rewriter that learns from links, and with those after it up
   * to the next such.
   *
   * @param number the rewriter's place in its list, from 0
   * @param aligned the prepared side, aligned with the other one
   */
  public void rewrite(Path prepared, Side side, int number, AlignedCorpus aligned, Path folder)
      throws IOException {
    Files.copy(corpusFile(prepared), corpusFile(folder));
    FileTrees.copy(models(prepared), models(folder));
    trainRewriters(side, number, Optional.of(aligned), folder);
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
    rewrite(Rewriting.load(settings.rewriters(side), trained), folder);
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
        FilteredPairs.write(
            new ParallelCorpus(source, target),
            settings.filter(),
            (side, text, file) ->
                readAs(side, models(side == Side.SOURCE ? sourceFolder : targetFolder), text, file),
            folder);
    if (FilteredPairs.open(folder).source().wordCount() == 0) {
      throw new InputException(
          "No pair of corpus.train is left to train on. "
              + String.join(" ", notices)
              + " Check the files, or loosen text.filter.");
    }
    return notices;
  }

  /** Tokenizes, cases and rewrites further target text, with the target's {@link #models}. */
  public Corpus readAsTarget(Path targetModels, Path text, Path corpusFile) throws IOException {
    return readAs(Side.TARGET, targetModels, text, corpusFile);
  }

  private Corpus readAs(Side side, Path models, Path text, Path corpusFile) throws IOException {
    SideProcessor processor = SideProcessor.load(settings, side, new ModelFolders(models));
    try (TypedLines lines = new TypedLines(reader.open(text));
        CorpusEncoder encoder = new CorpusEncoder(corpusFile)) {
      for (TypedLine line = lines.next(); line != null; line = lines.next()) {
        if (side == Side.SOURCE || needsSpans(line, side)) {
          encoder.add(processor.process(line.sentence(encoder.size())));
        } else {
          encoder.add(
              processor.caser().normalize(settings.tokenizer().tokenize(line.text())),
              line.labels());
        }
      }
      return CorpusChecks.requireWords(encoder.finish(), lines.name());
    }
  }

  /** Reads a dev or test set. */
  public HeldOutText readHeldOut(CorpusFiles files) throws IOException {
    return files.subset().readHeldOut(pairs, files);
  }

  /** Reads a training text as it was typed. */
  public void read(CorpusFiles files, ParallelReader.Sink sink) throws IOException {
    files.subset().read(pairs, files, sink);
  }

  /** Writes the tokenized corpus, and returns its first raw lines. */
  private List<String> tokenize(CorpusFiles files, Side side, Path folder) throws IOException {
    Sample sample = new Sample();
    try (CorpusEncoder encoder = new CorpusEncoder(corpusFile(folder))) {
      read(
          files,
          (source, target) -> {
            TypedLine line = side == Side.SOURCE ? source : target;
            sample.offer(line.text());
            if (needsSpans(line, side)) {
              encoder.add(settings.tokenizer().cut(line.sentence(encoder.size())));
            } else {
              encoder.add(settings.tokenizer().tokenize(line.text()), line.labels());
            }
          });
      CorpusChecks.requireWords(encoder.finish(), files.describe(side));
    }
    return sample.lines;
  }

  private boolean needsSpans(TypedLine line, Side side) {
    return !line.layers().isEmpty() || !settings.rewriters(side).isEmpty();
  }

  private void recase(ModelFolders models, Path folder) throws IOException {
    Caser.Model caser = settings.caser().load(models.caser());
    change(folder, caser::normalize, sentence -> SideProcessor.recase(sentence, caser));
  }

  private void split(ModelFolders models, Path folder) throws IOException {
    Splitter.Model splitter = settings.splitter().load(models.splitter());
    change(
        folder,
        words -> SideProcessor.split(words, splitter),
        sentence -> SideProcessor.split(sentence, splitter));
  }

  /**
   * Trains and applies a side's rewriters from {@code first} up to the next that needs new links.
   */
  private void trainRewriters(Side side, int first, Optional<AlignedCorpus> aligned, Path folder)
      throws IOException {
    ModelFolders models = new ModelFolders(models(folder));
    List<Rewriter> rewriters = settings.rewriters(side);
    LearnedFigures learned = new LearnedFigures();
    for (int number = first; number < rewriters.size(); number++) {
      Rewriter rewriter = rewriters.get(number);
      Optional<AlignedCorpus> links = number == first ? aligned : Optional.empty();
      if (rewriter.learnsFromLinks() && links.isEmpty()) {
        break;
      }
      rewriter.train(
          new RewriterData(side == Side.SOURCE, corpus(folder), links, learned),
          Files.createDirectories(models.rewriter(number)));
      rewrite(Rewriting.load(rewriters, number, number + 1, models), folder);
    }
    learned.write(folder);
  }

  private static void rewrite(Rewriting rewriting, Path folder) throws IOException {
    if (!rewriting.isEmpty()) {
      Corpus corpus = corpus(folder);
      replace(
          folder,
          (encoder, sentence) -> encoder.add(rewriting.rewrite(corpus.annotated(sentence))));
    }
  }

  /** Makes one change, which is given both for bare tokens and for tokens with spans. */
  private static void change(
      Path folder, UnaryOperator<List<String>> tokens, UnaryOperator<Sentence> withSpans)
      throws IOException {
    Corpus corpus = corpus(folder);
    if (!changesAnything(corpus, tokens)) {
      return;
    }
    replace(
        folder,
        corpus.hasSpans()
            ? (encoder, sentence) -> encoder.add(withSpans.apply(corpus.annotated(sentence)))
            : (encoder, sentence) ->
                encoder.add(
                    tokens.apply(corpus.sentence(sentence).words()), corpus.labels(sentence)));
  }

  @FunctionalInterface
  private interface Replacement {
    void write(CorpusEncoder encoder, int sentence) throws IOException;
  }

  private static void replace(Path folder, Replacement replacement) throws IOException {
    int sentences = corpus(folder).size();
    Path next = folder.resolve("next.corpus");
    try (CorpusEncoder encoder = new CorpusEncoder(next)) {
      for (int sentence = 0; sentence < sentences; sentence++) {
        replacement.write(encoder, sentence);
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

  private record RewriterData(
      boolean isSource, Corpus text, Optional<AlignedCorpus> aligned, LearnedFigures learned)
      implements Rewriter.Data {
    @Override
    public void note(String figure, double value) {
      learned.note(figure, value);
    }

    @Override
    public AlignedCorpus alignedCorpus() {
      return aligned.orElseThrow(
          () ->
              new IllegalStateException(
                  "To read the aligned corpus, return true from learnsFromLinks()."));
    }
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
