package org.phraselab.plugins.aligners.internal.fertility;

import java.io.IOException;
import java.util.Arrays;
import org.phraselab.api.kit.StableMath;
import org.phraselab.plugins.aligners.internal.grid.Grid;
import org.phraselab.plugins.aligners.internal.grid.Sums;
import org.phraselab.plugins.aligners.internal.positions.JumpPositions;
import org.phraselab.plugins.aligners.internal.positions.ModelPart;
import org.phraselab.plugins.aligners.internal.positions.PositionModel;

/**
 * Models 3 and 4 (Brown et al. 1993): p(f, a | e) = p(φ0) Π_i n(φ_i | e_i) Π_j t(f_j | e_a_j) times
 * a {@link Distortion}. No sum over all alignments is tractable, so a {@link Climb} from the HMM's
 * alignment finds a good one, and the counts come from its neighbours.
 *
 * <p>A new model has no parameters yet. Its first iteration counts the HMM's alignments.
 */
public final class FertilityModel implements PositionModel {
  private final PositionModel guide;
  private final Distortion distortion;
  private final Fertilities fertilities;
  // Minus the logarithm of each entry of the distortion; empty until the first M step.
  private final float[] costs;

  private FertilityModel(
      PositionModel guide, Distortion distortion, Fertilities fertilities, float[] costs) {
    this.guide = guide;
    this.distortion = distortion;
    this.fertilities = fertilities;
    this.costs = costs;
  }

  /**
   * A model that is yet to be estimated.
   *
   * @param guide the trained model whose alignments the climbs start from
   * @param insertion p1, which is held: a deficient model would learn to insert ever more
   */
  public static FertilityModel after(
      PositionModel guide, Distortion distortion, int givenWords, double insertion) {
    return new FertilityModel(
        guide, distortion, Fertilities.blank(givenWords, insertion), new float[0]);
  }

  /** The model that {@link #write} stored. */
  public static FertilityModel read(ModelPart in, Distortion distortion) {
    return new FertilityModel(
        JumpPositions.read(in),
        distortion,
        Fertilities.read(in),
        in.floats("distortion", distortion.size()));
  }

  @Override
  public void write(ModelPart.Writer out) throws IOException {
    guide.write(out);
    distortion.write(out);
    fertilities.write(out);
    out.put("distortion", costs);
  }

  @Override
  public int statistics() {
    return distortion.size() + fertilities.size();
  }

  @Override
  public Inference newInference() {
    return new Climber();
  }

  @Override
  public FertilityModel maximize(Sums sums) {
    float[] next = distortion.estimate(sums);
    for (int at = 0; at < next.length; at++) {
      next[at] = (float) Math.max(0, -StableMath.log(next[at]));
    }
    return new FertilityModel(
        guide, distortion, fertilities.maximize(sums, distortion.size()), next);
  }

  private final class Climber implements Inference {
    /** A neighbour with a lower posterior is not worth counting. */
    private static final double NEGLIGIBLE = 1e-4;

    private final Inference start = guide.newInference();
    private final Sums.Adder unused = Sums.discarding();
    private final Distortion.Placements placements = distortion.newPlacements();
    private final Climb climb = new Climb(fertilities, distortion, costs);
    private int[] buffer = new int[0];

    @Override
    public double expect(Grid grid, Sums.Adder sums) {
      if (costs.length == 0) {
        double logProbability = start.expect(grid, unused);
        count(grid, grid.bestLinks(), 1, sums);
        return logProbability;
      }
      bestAlignment(grid);
      Arrays.fill(grid.links(), 0, grid.given() * grid.explained(), 0);
      Arrays.fill(grid.empty(), 0, grid.explained(), 0);
      return climb.visitNeighbourhood(
          NEGLIGIBLE,
          (alignment, posterior) -> {
            addLinks(grid, alignment, (float) posterior);
            count(grid, alignment, posterior, sums);
          });
    }

    @Override
    public int[] bestAlignment(Grid grid) {
      climb.load(grid);
      start.expect(grid, unused);
      return climb.from(grid.bestLinks());
    }

    private void addLinks(Grid grid, int[] alignment, float posterior) {
      for (int j = 0; j < alignment.length; j++) {
        if (alignment[j] < 0) {
          grid.empty()[j] += posterior;
        } else {
          grid.links()[j * grid.given() + alignment[j]] += posterior;
        }
      }
    }

    private void count(Grid grid, int[] alignment, double posterior, Sums.Adder sums) {
      if (buffer.length < grid.given() + grid.explained()) {
        buffer = new int[grid.given() + grid.explained()];
      }
      for (int k = placements.list(grid, alignment, buffer) - 1; k >= 0; k--) {
        sums.add(buffer[k], posterior);
      }
      Arrays.fill(buffer, 0, grid.given(), 0);
      for (int i : alignment) {
        if (i >= 0) {
          buffer[i]++;
        }
      }
      int offset = distortion.size();
      for (int i = 0; i < grid.given(); i++) {
        sums.add(offset + Fertilities.entry(grid.givenWord(i), buffer[i]), posterior);
      }
    }
  }
}
