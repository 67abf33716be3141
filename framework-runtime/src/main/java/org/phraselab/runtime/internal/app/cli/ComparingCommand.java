package org.phraselab.runtime.internal.app.cli;

import com.beust.jcommander.Parameter;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.phraselab.api.InputException;
import org.phraselab.runtime.internal.lab.compare.ComparedSystem;
import org.phraselab.runtime.internal.lab.compare.Comparison;
import org.phraselab.runtime.internal.lab.compare.Figures;
import org.phraselab.runtime.internal.lab.compare.Resampling;
import org.phraselab.runtime.internal.lab.compare.Selection;
import org.phraselab.runtime.internal.lab.records.RecordStore;
import org.phraselab.runtime.internal.lab.records.StoredRun;

/** A command that compares records. It loads no plugin that the call itself does not name. */
abstract class ComparingCommand extends ComputingCommand {
  private static final int LEAST_SAMPLES = 100;

  @Parameter(names = "--test", description = "NAME: Shows only this test set. May be repeated.")
  private List<String> tests = new ArrayList<>();

  @Parameter(names = "--metric", description = "NAME: Shows only this metric. May be repeated.")
  private List<String> metrics = new ArrayList<>();

  @Parameter(
      names = "--with",
      description =
          "FIGURE: Adds a column: time, size, decode-time, phrase-pairs, model-score, or all."
              + " May be repeated.")
  private List<String> figures = new ArrayList<>();

  @Parameter(
      names = "--resamples",
      description = "N: The number of bootstrap samples for an interval. Default: 1000.")
  private int resamples = Resampling.DEFAULT.resamples();

  @Parameter(
      names = "--trials",
      description =
          "N: The number of randomization trials for a p-value. Default: 5000, or more if over 250 systems need it.")
  private @Nullable Integer trials;

  @Parameter(
      names = "--seed",
      description = "N: The seed of the samples and trials. Default: 12345.")
  private int seed = Resampling.DEFAULT.seed();

  /** Compares the named runs, or those of the latest call of {@code run} if none is named. */
  final Comparison compare(List<String> names, Context context) {
    settings();
    Resampling resampling =
        new Resampling(
            checked("--resamples", resamples),
            trials == null ? Resampling.DEFAULT.trials() : checked("--trials", trials),
            seed);
    List<ComparedSystem> systems = ComparedSystem.group(runs(names));
    Selection selection = new Selection(tests, metrics);
    selection.requireSameTestData(systems);
    return Comparisons.comparer(
            extensions(context),
            context.services(),
            trials == null ? resampling.enoughFor(systems.size()) : resampling)
        .compare(systems, selection);
  }

  /** The further figures to show. */
  final List<String> figures(Comparison comparison) {
    return Figures.shown(comparison.systems(), figures);
  }

  private List<StoredRun> runs(List<String> names) {
    RecordStore store = new RecordStore(workspace());
    return names.isEmpty() ? store.latest() : store.resolve(names);
  }

  private static int checked(String flag, int count) {
    if (count < LEAST_SAMPLES || count > Resampling.MOST) {
      throw new InputException(
          "%s must be from %s to %s, not %s"
              .formatted(flag, LEAST_SAMPLES, Resampling.MOST, count));
    }
    return count;
  }
}
