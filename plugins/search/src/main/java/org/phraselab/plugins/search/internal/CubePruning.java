package org.phraselab.plugins.search.internal;

import java.util.Deque;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentLinkedDeque;
import org.pf4j.Extension;
import org.phraselab.api.ExtensionType;
import org.phraselab.api.Setting;
import org.phraselab.api.search.SearchProblem;
import org.phraselab.api.search.SearchStrategy;

/**
 * Cube pruning (Chiang 2007; Huang and Chiang 2007). The hypotheses at one position and the options
 * of one move form a grid, both sorted. Each stack is filled from the corners of its grids, best
 * first, until the pop limit is reached.
 */
@Extension
@ExtensionType(
    name = "cube-pruning",
    summary = "Beam search that builds only the most promising extensions of each stack.")
public final class CubePruning implements SearchStrategy {
  private static final int TUNING_POP_LIMIT = 100;

  /** The settings. */
  public record Settings(
      @Setting(byDefault = "1000", min = 1, doc = "How many hypotheses are built for each stack.")
          int popLimit,
      @Setting(byDefault = "6", min = -1, max = MAX_DISTORTION, doc = Beams.DISTORTION_LIMIT)
          int distortionLimit) {}

  private final Settings settings;
  private final Deque<CubeSearch.Memory> idle = new ConcurrentLinkedDeque<>();

  public CubePruning(Settings settings) {
    this.settings = settings;
  }

  @Override
  public int distortionLimit() {
    return settings.distortionLimit();
  }

  @Override
  public SearchStrategy forTuning() {
    return new CubePruning(new Settings(tuningPopLimit(), settings.distortionLimit()));
  }

  @Override
  public Map<String, Object> settingsForTuning() {
    return Map.of("pop-limit", tuningPopLimit());
  }

  private int tuningPopLimit() {
    return Math.min(settings.popLimit(), TUNING_POP_LIMIT);
  }

  @Override
  public Outcome search(SearchProblem problem) {
    CubeSearch.Memory memory = Objects.requireNonNullElseGet(idle.poll(), CubeSearch.Memory::new);
    new CubeSearch(problem, settings.popLimit(), memory).run();
    idle.push(memory);
    return Outcome.UNPROVEN;
  }
}
