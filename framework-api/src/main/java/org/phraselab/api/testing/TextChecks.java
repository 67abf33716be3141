package org.phraselab.api.testing;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.phraselab.api.InputException;
import org.phraselab.api.corpus.Corpus;
import org.phraselab.api.corpus.ParallelCorpus;
import org.phraselab.api.corpus.Tokens;
import org.phraselab.api.table.SentencePair;
import org.phraselab.api.text.Caser;
import org.phraselab.api.text.CorpusReader;
import org.phraselab.api.text.Lines;
import org.phraselab.api.text.PairFilter;
import org.phraselab.api.text.SentenceFilter;
import org.phraselab.api.text.Splitter;
import org.phraselab.api.text.Tokenizer;
import org.phraselab.api.text.TrainedFilter;
import org.phraselab.api.training.TrainingData;

/** The checks of corpus readers, tokenizers, casers, splitters and pair filters. */
final class TextChecks {
  private static final int ROUNDS = 50;
  private static final String WHOLE = "gives whole tokens";
  private static final List<String> LINES =
      Stream.concat(
              Stream.of("", " ", "Ja.", " a\tb\u00a0c  d ", "„Wo?“ – 3,5 km², l'été 😀 <b>|||"),
              SampleData.PAIRS.stream().map(pair -> pair.source().toString()))
          .toList();

  private TextChecks() {}

  private record Tokenizing(Tokenizer tokenizer, Tokenizer.Detokenizer detokenizer) {}

  static List<Check> of(Subject subject) {
    List<Check> checks = new ArrayList<>();
    if (subject.is(Tokenizer.class)) {
      checks.addAll(tokenizer(subject).checks());
    }
    if (subject.is(Caser.class)) {
      checks.addAll(caser(subject).checks());
    }
    if (subject.is(Splitter.class)) {
      checks.addAll(splitter(subject).checks());
    }
    checks.addAll(RewriterChecks.of(subject));
    List<Probe<PairFilter>> pairs = new ArrayList<>();
    for (SentencePair pair : SampleData.PAIRS) {
      if (pair.source().size() > 0) {
        pairs.add(
            new Probe<>(
                pair,
                filter ->
                    filter instanceof SentenceFilter whole
                        ? whole.reject(pair.annotatedSource(), pair.annotatedTarget())
                        : filter.reject(pair.source(), pair.target())));
      }
    }
    checks.addAll(subject.trial(PairFilter.class, "judges every pair", pairs, ROUNDS));
    List<Probe<TrainedFilter>> corpora =
        List.of(new Probe<>("the sample corpus", TextChecks::verdicts));
    checks.addAll(subject.trial(TrainedFilter.class, "judges a corpus", corpora, 1));
    List<Probe<CorpusReader>> files = new ArrayList<>();
    for (String line : List.of("", "ja ||| yes", "ja\tyes", "ja => yes", "<ja>")) {
      files.add(new Probe<>("a file of the line '" + line + "'", reader -> read(reader, line)));
    }
    checks.addAll(subject.trial(CorpusReader.class, "reads a file or says why not", files, ROUNDS));
    return checks;
  }

  private static List<String> verdicts(TrainedFilter filter) throws IOException {
    TrainingData sample = SampleData.all();
    ParallelCorpus corpus = sample.parallelCorpus();
    TrainedFilter.Verdicts verdicts =
        filter.train(
            new TrainedFilter.Data() {
              @Override
              public ParallelCorpus corpus() {
                return corpus;
              }

              @Override
              public Corpus readAsSource(Path file) throws IOException {
                return sample.readAsTarget(file);
              }

              @Override
              public Corpus readAsTarget(Path file) throws IOException {
                return sample.readAsTarget(file);
              }
            });
    return IntStream.range(0, corpus.size())
        .filter(pair -> corpus.source().length(pair) > 0)
        .mapToObj(pair -> verdicts.reject(pair).orElse("kept"))
        .toList();
  }

  /** The format is unknown here, so a clear refusal is a valid result. */
  private static List<String> read(CorpusReader reader, String line) throws IOException {
    List<String> sides = new ArrayList<>();
    try {
      reader.read(new OneLine(line), (source, target) -> sides.addAll(List.of(source, target)));
    } catch (InputException e) {
      sides.add(e.toString());
    }
    return sides;
  }

  private static Trial<Tokenizing> tokenizer(Subject subject) {
    return onLines(
        workers -> {
          Tokenizer tokenizer = subject.as(Tokenizer.class).make(workers);
          Path folder = subject.newFolder();
          tokenizer.train(LINES, folder);
          return new Tokenizing(tokenizer, tokenizer.load(folder));
        },
        (both, line) -> {
          List<String> tokens = whole(both.tokenizer().tokenize(line));
          return List.of(tokens, both.detokenizer().detokenize(tokens));
        });
  }

  private static Trial<Caser.Model> caser(Subject subject) {
    return onLines(
        workers -> {
          Caser caser = subject.as(Caser.class).make(workers);
          Path folder = subject.newFolder();
          caser.train(SampleData.CORPUS.source(), folder);
          return caser.load(folder);
        },
        (model, line) -> {
          List<String> normal = whole(model.normalize(Tokens.split(line)));
          if (normal.size() != Tokens.split(line).size()) {
            throw new Violation("It gives " + normal + ". Give one token for each token.");
          }
          return List.of(normal, whole(model.restore(normal)));
        });
  }

  private static Trial<Splitter.Model> splitter(Subject subject) {
    return onLines(
        workers -> {
          Splitter splitter = subject.as(Splitter.class).make(workers);
          Path folder = subject.newFolder();
          splitter.train(SampleData.CORPUS.source(), folder);
          return splitter.load(folder);
        },
        (model, line) ->
            Tokens.split(line).stream().map(word -> whole(model.split(word))).toList());
  }

  private static <T> Trial<T> onLines(Trial.Maker<T> maker, BiFunction<T, String, Object> call) {
    List<Probe<T>> probes =
        LINES.stream()
            .map(line -> new Probe<T>("'" + line + "'", t -> call.apply(t, line)))
            .toList();
    return new Trial<>(WHOLE, maker, probes, ROUNDS);
  }

  static List<String> whole(List<String> tokens) {
    for (String token : tokens) {
      if (!Tokens.split(token).equals(List.of(token))) {
        throw new Violation(
            "The token '" + token + "' is empty or holds a space, so links would shift.");
      }
    }
    return tokens;
  }

  private static final class OneLine implements Lines {
    private final String line;
    private boolean read;

    OneLine(String line) {
      this.line = line;
    }

    @Override
    public @Nullable String next() {
      String next = read ? null : line;
      read = true;
      return next;
    }

    @Override
    public long number() {
      return read ? 1 : 0;
    }

    @Override
    public String name() {
      return "sample";
    }

    @Override
    public void close() {}
  }
}
