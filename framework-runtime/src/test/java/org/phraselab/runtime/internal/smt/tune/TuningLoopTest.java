package org.phraselab.runtime.internal.smt.tune;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.phraselab.runtime.internal.smt.tune.ToyLanguage.HINT;
import static org.phraselab.runtime.internal.smt.tune.ToyLanguage.WORDS;
import static org.phraselab.runtime.internal.smt.tune.ToyLanguage.dev;
import static org.phraselab.runtime.internal.smt.tune.ToyLanguage.task;

import com.typesafe.config.ConfigValueFactory;
import it.unimi.dsi.fastutil.doubles.DoubleList;
import it.unimi.dsi.fastutil.longs.LongList;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.phraselab.api.Component;
import org.phraselab.api.InputException;
import org.phraselab.api.Progress;
import org.phraselab.api.Scratch;
import org.phraselab.api.Workers;
import org.phraselab.api.feature.PairFeature;
import org.phraselab.api.metric.Metric;
import org.phraselab.api.tuning.Tuner;
import org.phraselab.runtime.internal.engine.extensions.Extensions;
import org.phraselab.runtime.internal.engine.extensions.Services;
import org.phraselab.runtime.internal.engine.text.TextReader;

class TuningLoopTest {
  private static final Extensions EXTENSIONS = Extensions.installed();
  private static final TuningTask DENSE = task(dev(60), Set.of(), HINT);
  private static final TuningTask SPARSE = task(dev(60), Set.of(), WORDS);

  @TempDir private Path folder;

  @ParameterizedTest
  @CsvSource({
    "mira, bleu, 100", "mira, chrf, 100", "mira, ter, 0",
    "mert, bleu, 100", "mert, chrf, 100", "mert, ter, 0",
    "pro, bleu, 100", "pro, chrf, 100", "pro, ter, 0"
  })
  void everyTunerReachesThePerfectScoreOfEveryMetric(String tuner, String metric, double perfect)
      throws IOException {
    TuningResult result = loop(tuner(tuner), metric, 2).run(DENSE, folder, Supplier::get);

    assertThat(scores(result)).contains(perfect).first().isNotEqualTo(perfect);
    assertThat(result.notices()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {"mira", "pro"})
  void sparseWeightsCorrectTheTable(String tuner) throws IOException {
    TuningResult result = run(tuner(tuner), SPARSE);

    assertThat(scores(result)).contains(100.0);
    assertThat(result.weights().sparse().get("f1:r3"))
        .isGreaterThan(result.weights().sparse().get("f1:w3"));
  }

  @Test
  void aTunerThatIgnoresSparseScoresGetsANotice() throws IOException {
    assertThat(run(tuner("mert"), SPARSE).notices()).anyMatch(notice -> notice.contains("sparse"));
  }

  @Test
  void heldWeightsStayAndTheOthersMakeUpForThem() throws IOException {
    TuningResult result = run(tuner("mira"), task(dev(60), Set.of("f0", "f2"), HINT, WORDS));

    assertThat(result.weights().dense()[0]).isEqualTo(0.1);
    assertThat(result.weights().sparse()).isEmpty();
    assertThat(scores(result)).contains(100.0);
  }

  @Test
  void nothingIsTranslatedWithoutATunerOrAFreeWeight() throws IOException {
    assertThat(run(tuner("none"), DENSE))
        .isEqualTo(new TuningResult(DENSE.start(), List.of(), List.of()));
    assertThat(run(tuner("mira"), task(dev(5), Set.of("f0"))).curve()).isEmpty();
  }

  @Test
  void theBestWeightsAreKeptWhenLaterOnesAreWorse() throws IOException {
    Tuner goodThenBad = problem -> new double[] {0.1, problem.start()[1] == 0.1 ? 5 : -5};
    TuningResult result = run(goodThenBad, DENSE);

    assertThat(scores(result)).endsWith(100.0, 0.0);
    assertThat(result.weights().dense()).containsExactly(0.1, 5);
  }

  @Test
  void eachOvershootInARowHalvesTheStep() throws IOException {
    FreshCandidates none = new FreshCandidates(LongList.of(), DoubleList.of(), DoubleList.of());
    Iteration good = new Iteration(DoubleList.of(1, 1), 30, List.of(), List.of(none));
    Iteration astray = new Iteration(DoubleList.of(1, -9), 11, List.of(), List.of(none));
    Metric bleu = create(Metric.class, "bleu", 1);
    CandidatePool pool = new CandidatePool(1, 2, bleu.statisticCount());
    TuningState state = new TuningState(bleu, new FreeWeights(DENSE), pool, 1);
    List.of(good, astray, astray).forEach(state::add);
    assertThat(state.reach()).isEqualTo(0.25);
    state.add(good);
    assertThat(state.reach()).isEqualTo(1);
  }

  @Test
  void stopsWhenTheWeightsSettle() throws IOException {
    assertThat(run(problem -> new double[] {0.1, 0.1001}, DENSE).curve()).hasSize(1);
  }

  @Test
  void stopsWhenNoNewCandidateAppears() throws IOException {
    Tuner doubling = problem -> Arrays.stream(problem.start()).map(weight -> 2 * weight).toArray();
    assertThat(run(doubling, DENSE).curve()).hasSize(2);
  }

  @Test
  void stopsAtTheLimit() throws IOException {
    TuningSettings once = new TuningSettings(create(Metric.class, "bleu", 1), 1, 10, 0);
    TuningLoop loop = new TuningLoop(tuner("mira"), once, Workers.of(1), Progress.silent());
    assertThat(loop.run(SPARSE, folder, Supplier::get).curve()).hasSize(2);
  }

  @Test
  void theResultIsTheSameAtAnyThreadCount() throws IOException {
    assertThat(
            loop(create(Tuner.class, "mira", 3), "bleu", 3)
                .run(SPARSE, folder.resolve("three"), Supplier::get))
        .isEqualTo(
            loop(tuner("mira"), "bleu", 1).run(SPARSE, folder.resolve("one"), Supplier::get));
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 1})
  void anInterruptedRunResumesToTheSameResultWithoutRepeatingWork(int finished) throws IOException {
    Tuner mira = tuner("mira");
    AtomicInteger calls = new AtomicInteger();
    TuningResult unbroken =
        loop(counted(mira, calls, -1), "bleu", 2).run(SPARSE, folder.resolve("u"), Supplier::get);
    int callsInAll = calls.getAndSet(0);
    assertThatThrownBy(() -> run(counted(mira, calls, finished), SPARSE))
        .hasMessageContaining("power cut");
    calls.set(0);

    assertThat(run(counted(mira, calls, -1), SPARSE)).isEqualTo(unbroken);
    assertThat(calls).hasValue(callsInAll - finished);
  }

  @Test
  void anotherTuningsFirstPassIsUsedInPlaceOfATranslation() throws IOException {
    List<Iteration> shared = new ArrayList<>();
    TuningLoop loop = loop(tuner("mira"), "bleu", 2);
    TuningResult first =
        loop.run(
            SPARSE,
            folder.resolve("first"),
            translation -> {
              shared.add(translation.get());
              return shared.get(0);
            });
    assertThat(shared).hasSize(1);
    assertThat(loop.run(SPARSE, folder.resolve("second"), translation -> shared.get(0)))
        .isEqualTo(first);
  }

  @Test
  void aDamagedCheckpointIsComputedAgain() throws IOException {
    TuningResult first = run(tuner("mira"), SPARSE);
    try (Stream<Path> files = Files.list(folder)) {
      Path second = files.sorted().toList().get(1);
      byte[] bytes = Files.readAllBytes(second);
      bytes[bytes.length / 2] ^= 1;
      Files.write(second, bytes);
    }
    Files.writeString(folder.resolve("draft"), "cut off");

    assertThat(run(tuner("mira"), SPARSE)).isEqualTo(first);
  }

  @ParameterizedTest
  @ValueSource(strings = {"mira", "mert", "pro"})
  void oneDevLineAndAConstantFeatureGiveUsableWeightsAndNotices(String tuner) throws IOException {
    PairFeature constant = (pair, out) -> out.add(1);
    TuningResult result = run(tuner(tuner), task(dev(1), Set.of(), HINT, constant));

    assertThat(Arrays.stream(result.weights().dense()))
        .allMatch(Double::isFinite)
        .anyMatch(w -> w != 0);
    assertThat(String.join("\n", result.notices())).contains("only 1 sentence", "tuned: f2.");
  }

  @Test
  void candidatesThatAllScoreZeroKeepTheStartingWeightsWithANotice() throws IOException {
    List<TuningTask.DevSentence> unrelated =
        List.of(
            new TuningTask.DevSentence(List.of("s1", "s2"), List.of(List.of("a", "b"))),
            new TuningTask.DevSentence(List.of(), List.of(List.of())));
    TuningResult result = run(tuner("mira"), task(unrelated, Set.of(), HINT));

    assertThat(result.weights()).isEqualTo(DENSE.start());
    assertThat(result.notices()).anyMatch(notice -> notice.contains("starting weights are kept"));
  }

  @Test
  void anEmptyDevSetIsRefused() {
    assertThatThrownBy(() -> run(tuner("mira"), task(List.of(), Set.of())))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("corpus.dev");
  }

  @Test
  void aTunerThatGivesNanIsNamed() {
    Tuner broken = problem -> new double[] {1, Double.NaN};
    assertThatThrownBy(() -> run(broken, DENSE))
        .hasMessageContainingAll(broken.getClass().getName(), "2 finite weights");
  }

  @Test
  void aFeatureThatGivesNanIsNamedWithTheSentence() {
    PairFeature broken = (pair, out) -> out.add(Double.NaN);
    assertThatThrownBy(() -> run(tuner("mira"), task(dev(3), Set.of(), broken)))
        .hasMessageContainingAll("Dev sentence 1", "'f1'", "NaN");
  }

  private static Tuner counted(Tuner tuner, AtomicInteger calls, int failingCall) {
    return problem -> {
      if (calls.getAndIncrement() == failingCall) {
        throw new IllegalStateException("power cut");
      }
      return tuner.tune(problem);
    };
  }

  private static List<Double> scores(TuningResult result) {
    return result.curve().stream().map(TuningResult.DevScore::score).toList();
  }

  private TuningResult run(Tuner tuner, TuningTask task) throws IOException {
    return loop(tuner, "bleu", 2).run(task, folder, Supplier::get);
  }

  private TuningLoop loop(Tuner tuner, String metric, int threads) {
    TuningSettings settings = new TuningSettings(create(Metric.class, metric, 1), 8, 10, 0.01);
    return new TuningLoop(tuner, settings, Workers.of(threads), Progress.silent());
  }

  private Tuner tuner(String type) {
    return create(Tuner.class, type, 1);
  }

  private <T extends Component> T create(Class<T> point, String type, int threads) {
    Services services =
        new Services(
            Workers.of(threads),
            Scratch.under(folder, 0),
            Progress.silent(),
            TextReader.standard());
    return EXTENSIONS.configure(point, ConfigValueFactory.fromAnyRef(type), type).create(services);
  }
}
