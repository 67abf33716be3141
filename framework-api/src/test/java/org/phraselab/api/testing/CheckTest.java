package org.phraselab.api.testing;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BiConsumer;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.phraselab.api.align.Aligner;
import org.phraselab.api.align.Symmetrizer;
import org.phraselab.api.corpus.Links;
import org.phraselab.api.corpus.Phrase;
import org.phraselab.api.decision.DecisionRule;
import org.phraselab.api.executor.Executor;
import org.phraselab.api.executor.Job;
import org.phraselab.api.feature.Feature;
import org.phraselab.api.feature.Jump;
import org.phraselab.api.feature.JumpFeature;
import org.phraselab.api.feature.OptionFeature;
import org.phraselab.api.feature.PairFeature;
import org.phraselab.api.feature.ScoreSink;
import org.phraselab.api.feature.StatefulFeature;
import org.phraselab.api.feature.TrainedFeature;
import org.phraselab.api.metric.Metric;
import org.phraselab.api.search.SearchStrategy;
import org.phraselab.api.table.Extractor;
import org.phraselab.api.table.PhrasePair;
import org.phraselab.api.table.SentencePair;
import org.phraselab.api.table.SpanSink;
import org.phraselab.api.text.Caser;
import org.phraselab.api.text.Tokenizer;
import org.phraselab.api.training.TrainingData;
import org.phraselab.api.tuning.Tuner;

/** Each check against an extension that is broken on purpose. */
class CheckTest {
  @TempDir Path scratch;

  @Test
  void soundFeaturePassesEveryCheck() throws IOException {
    StatefulFeature sound =
        source ->
            (state, step, out) -> {
              out.add((double) state);
              return step.option().target().size();
            };
    assertThat(Check.allFor(workers -> sound, scratch))
        .hasSize(5)
        .allSatisfy(check -> assertThat(check.run()).isEmpty());
  }

  @Test
  void findsNanOnTheSmallestPairThatHasIt() throws IOException {
    PairFeature broken = (pair, out) -> out.add(0.0 / (pair.target().size() - 2));
    assertThat(problem("finite", workers -> broken)).contains("NaN", "'hund' -> 'dog is'");
  }

  @Test
  void findsUndeclaredScores() throws IOException {
    PairFeature dense = (pair, out) -> out.add(1, 1);
    OptionFeature sparse = (option, out) -> out.add("mine", 1);
    assertThat(problem("declared", workers -> dense)).contains("score 1", "undeclared");
    assertThat(problem("declared", workers -> sparse)).contains("'mine'", "isSparse()");
  }

  @Test
  void findsExceptionOnCopiedWord() throws IOException {
    PairFeature broken = (pair, out) -> out.add(new double[1000][pair.target().id(0)].length);
    assertThat(problem("finite", workers -> broken)).contains("It threw", "unknown word, copied");
  }

  @Test
  void findsScoresThatChangeFromCallToCall() throws IOException {
    Check.Factory counting =
        workers -> {
          AtomicInteger calls = new AtomicInteger();
          return (PairFeature) (pair, out) -> out.add(calls.incrementAndGet() > 500 ? 1 : 0);
        };
    assertThat(problem("call to call", counting)).contains("The result changes", "Example: '");
  }

  @Test
  void findsScoresThatDependOnTheThread() throws IOException {
    Thread first = Thread.currentThread();
    PairFeature broken = (pair, out) -> out.add(Thread.currentThread().equals(first) ? 1 : 2);
    assertThat(problem("threads", workers -> broken)).contains("several threads", "'ja' -> 'yes'");
  }

  @Test
  void findsScoresThatDependOnTheNumberOfThreads() throws IOException {
    Check.Factory broken = workers -> (PairFeature) (pair, out) -> out.add(workers.threads());
    assertThat(problem("threads", broken)).contains("{value=1.0} at first", "{value=3.0}");
  }

  @Test
  void findsStateThatMergesTooMuch() throws IOException {
    assertThat(problem("merges", workers -> (StatefulFeature) CheckTest::forgetfulScorer))
        .contains("have the state 0 and are merged", "in 'das haus'");
  }

  @Test
  void findsScorerThatNeedsItsStepsInOrder() throws IOException {
    assertThat(problem("any order", workers -> (StatefulFeature) CheckTest::forgetfulScorer))
        .contains("alone, but", "in 'das haus'");
  }

  @Test
  void findsStatesThatCollide() throws IOException {
    StatefulFeature broken =
        source -> {
          Map<Long, String> words = new TreeMap<>();
          return (state, step, out) -> {
            out.add(words.getOrDefault(state, "").length());
            String word = step.option().target().word(0);
            words.putIfAbsent((long) word.charAt(0), word);
            return word.charAt(0);
          };
        };
    assertThat(problem("merges", workers -> broken)).contains("house", "home");
  }

  @Test
  void findsBoundsThatDoNotHold() throws IOException {
    JumpFeature broken =
        new JumpFeature() {
          @Override
          public void score(Jump jump, ScoreSink out) {
            out.add(-Math.abs(jump.start() - jump.previousEnd()));
          }

          @Override
          public boolean bounds(int sentenceLength, ScoreSink lower, ScoreSink upper) {
            lower.add(-1);
            return true;
          }
        };
    assertThat(problem("finite", workers -> broken)).contains("-2.0, outside its bounds");
  }

  @Test
  void findsBoundsThatAnEstimateBreaks() throws IOException {
    StatefulFeature broken =
        new StatefulFeature() {
          @Override
          public StatefulFeature.Scorer forSentence(Phrase source) {
            return (state, step, out) -> 0;
          }

          @Override
          public void estimate(PhrasePair pair, ScoreSink out) {
            out.add(pair.target().size());
          }

          @Override
          public boolean estimateBounds(Phrase source, ScoreSink lower, ScoreSink upper) {
            upper.add(1);
            return true;
          }
        };
    assertThat(problem("finite", workers -> broken)).contains("2.0, outside its bounds");
  }

  @Test
  void findsTrainingThatVaries() throws IOException {
    AtomicInteger runs = new AtomicInteger();
    Check.Factory broken = workers -> new Learner(data -> "run " + runs.incrementAndGet());
    assertThat(problem("same bytes", broken)).contains("writes other bytes");
  }

  @Test
  void findsTrainingOnUndeclaredData() throws IOException {
    Check.Factory broken = workers -> new Learner(data -> "pairs " + data.alignedCorpus().size());
    assertThat(problem("ready", broken)).contains("ALIGNED_CORPUS", "learnsFrom()");
  }

  @Test
  void findsLinksOutOfRange() throws IOException {
    Links fromOne = Links.parse("1-1");
    Aligner aligner = (corpus, out) -> out.add(fromOne, fromOne);
    Symmetrizer symmetrizer = (forward, reverse) -> reverse.transposed();
    assertThat(problem("within", workers -> aligner)).contains("out of range in 'ja' -> 'yes'");
    assertThat(problem("within", workers -> symmetrizer)).contains("out of range in 'danke'");
  }

  @Test
  void findsAlignerThatSkipsEmptyPairs() throws IOException {
    Aligner broken =
        (corpus, out) -> {
          for (int pair = 0; pair < corpus.size(); pair++) {
            if (corpus.source().length(pair) > 0) {
              out.add(Links.NONE, Links.NONE);
            }
          }
        };
    assertThat(problem("within", workers -> broken)).contains("for 21 pairs of 22");
  }

  @Test
  void findsPhrasesInconsistentWithTheLinks() throws IOException {
    Extractor firstWords = new Spans((pair, out) -> out.add(0, 1, 0, 1, 1));
    Extractor tooLong = new Spans((pair, out) -> out.add(0, 2, 0, 1, 1));
    assertThat(problem("consistent", workers -> firstWords))
        .contains("'danke' -> 'thank' is inconsistent");
    assertThat(problem("consistent", workers -> tooLong)).contains("out of range");
  }

  @Test
  void findsTokensThatWouldShiftLinks() throws IOException {
    Tokenizer tokenizer = line -> List.of(line.split(" ", -1));
    Caser caser = folder -> tokens -> tokens.stream().distinct().toList();
    assertThat(problem("tokens", workers -> tokenizer)).contains("empty or holds a space");
    assertThat(problem("tokens", workers -> caser)).contains("one token for each", "sehr sehr");
  }

  @Test
  void findsMetricThatDividesByZero() throws IOException {
    Metric broken =
        new Metric() {
          @Override
          public int statisticCount() {
            return 1;
          }

          @Override
          public Metric.Scorer forReferences(List<String> references) {
            return hypothesis -> new double[] {hypothesis.length()};
          }

          @Override
          public double score(double[] sums) {
            return 1 / sums[0];
          }
        };
    assertThat(problem("finite", workers -> broken)).contains("Infinity", "all zeros");
  }

  @Test
  void findsTunerThatLosesWeights() throws IOException {
    Tuner broken = problem -> new double[] {1};
    assertThat(problem("finite", workers -> broken)).contains("1 weights for 3");
  }

  @Test
  void findsSearchThatKeepsNothing() throws IOException {
    SearchStrategy broken = problem -> SearchStrategy.Outcome.UNPROVEN;
    assertThat(problem("completes", workers -> broken)).contains("no complete hypothesis");
  }

  @Test
  void findsChoiceOutOfRange() throws IOException {
    DecisionRule broken =
        new DecisionRule() {
          @Override
          public int candidates() {
            return 2;
          }

          @Override
          public int choose(List<Candidate> candidates) {
            return 1;
          }
        };
    assertThat(problem("chooses", workers -> broken)).contains("candidate 1 of 1");
  }

  @Test
  void findsExecutorThatIgnoresFailures() throws IOException {
    Executor broken = graph -> graph.jobs().forEach(Job::run);
    assertThat(problem("dependencies", workers -> broken)).contains("after one failed");
  }

  /** What the check with these words in its promise reports. */
  private String problem(String promise, Check.Factory factory) throws IOException {
    return Check.allFor(factory, scratch).stream()
        .filter(check -> check.promise().contains(promise))
        .findFirst()
        .orElseThrow()
        .run()
        .orElse("no problem");
  }

  /** Keeps the last word in a field, and not in the state. */
  private static StatefulFeature.Scorer forgetfulScorer(Phrase source) {
    List<String> words = new ArrayList<>(List.of(source.word(0)));
    return (state, step, out) -> {
      out.add(words.get(words.size() - 1).length());
      words.addAll(step.option().target().words());
      return 0;
    };
  }

  private record Spans(BiConsumer<SentencePair, SpanSink> spans) implements Extractor {
    @Override
    public int maxLength() {
      return 7;
    }

    @Override
    public void extract(SentencePair pair, SpanSink out) {
      spans.accept(pair, out);
    }
  }

  private record Learner(Function<TrainingData, String> lesson) implements TrainedFeature {
    @Override
    public Set<TrainingData.Part> learnsFrom() {
      return Set.of(TrainingData.Part.TARGET_TEXT);
    }

    @Override
    public void train(TrainingData data, Path folder) throws IOException {
      Files.writeString(folder.resolve("model"), lesson.apply(data));
    }

    @Override
    public Feature load(Path folder) {
      return (PairFeature) (pair, out) -> out.add(1);
    }
  }
}
