package org.phraselab.plugins.aligners.internal.positions;

import java.io.IOException;
import java.util.Arrays;
import org.phraselab.api.kit.StableMath;
import org.phraselab.plugins.aligners.internal.grid.Grid;
import org.phraselab.plugins.aligners.internal.grid.Sums;

/**
 * The reparameterized Model 2 of Dyer, Chahuneau and Smith (2013): a word comes from the empty word
 * with probability p0, and else from position i in proportion to exp(-λ h), where h is the distance
 * |(i + 1/2) / I - (j + 1/2) / J| from the diagonal.
 *
 * <p>The M step is one Newton step towards the tension λ at which the mean h under the model equals
 * the mean h of the links.
 *
 * @param tension λ
 * @param maxTension the greatest λ that may be learned
 * @param emptyProbability p0
 */
public record DiagonalPositions(float tension, float maxTension, float emptyProbability)
    implements PositionModel {
  private static final int GRADIENT = 0;
  private static final int CURVATURE = 1;

  /** The model that {@link #write} stored. */
  public static DiagonalPositions read(ModelPart in) {
    float[] values = in.floats("diagonal", 3);
    return new DiagonalPositions(values[0], values[1], values[2]);
  }

  @Override
  public void write(ModelPart.Writer out) throws IOException {
    out.put("diagonal", tension, maxTension, emptyProbability);
  }

  @Override
  public int statistics() {
    return 2;
  }

  @Override
  public Inference newInference() {
    return new DiagonalLinks(tension, emptyProbability);
  }

  @Override
  public PositionModel maximize(Sums sums) {
    double step = sums.get(CURVATURE) > 0 ? sums.get(GRADIENT) / sums.get(CURVATURE) : 0;
    float next = (float) Math.max(0, Math.min(maxTension, tension + step));
    return new DiagonalPositions(next, maxTension, emptyProbability);
  }

  /**
   * On either side of the diagonal, exp(-λ h) is a factor for i times a factor for j, so running
   * sums over i give each row's normalizer, mean and variance in constant time.
   */
  private static final class DiagonalLinks extends IndependentLinks {
    private final double tension;
    private final float emptyProbability;
    private Axis[] axes = new Axis[0];

    DiagonalLinks(double tension, float emptyProbability) {
      this.tension = tension;
      this.emptyProbability = emptyProbability;
    }

    @Override
    void weigh(Grid grid) {
      Axis given = axis(grid.given());
      Axis explained = axis(grid.explained());
      float[] links = grid.links();
      for (int j = 0; j < grid.explained(); j++) {
        int split = given.countBefore(explained.place[j]);
        double scale = (1 - emptyProbability) / given.moment(0, split, explained, j);
        float before = (float) (scale * explained.falling[j]);
        float after = (float) (scale * explained.rising[j]);
        int row = j * grid.given();
        for (int i = 0; i < split; i++) {
          links[row + i] *= before * given.rising[i];
        }
        for (int i = split; i < grid.given(); i++) {
          links[row + i] *= after * given.falling[i];
        }
        grid.empty()[j] *= emptyProbability;
      }
    }

    @Override
    void count(Grid grid, Sums.Adder sums) {
      Axis given = axis(grid.given());
      Axis explained = axis(grid.explained());
      float[] links = grid.links();
      for (int j = 0; j < grid.explained(); j++) {
        float place = explained.place[j];
        int row = j * grid.given();
        float observed = 0;
        for (int i = 0; i < grid.given(); i++) {
          observed += links[row + i] * Math.abs(given.place[i] - place);
        }
        int split = given.countBefore(place);
        double total = given.moment(0, split, explained, j);
        double mean = given.moment(1, split, explained, j) / total;
        double variance = given.moment(2, split, explained, j) / total - mean * mean;
        double linked = 1 - grid.empty()[j];
        sums.add(GRADIENT, linked * mean - observed);
        sums.add(CURVATURE, linked * variance);
      }
    }

    private Axis axis(int length) {
      if (length >= axes.length) {
        axes = Arrays.copyOf(axes, 2 * length);
      }
      if (axes[length] == null) {
        axes[length] = new Axis(length, tension);
      }
      return axes[length];
    }
  }

  /** The positions of a sentence of one length, as places x between 0 and 1. */
  private static final class Axis {
    final float[] place;
    final float[] rising;
    final float[] falling;
    // [n][k]: the sum of x^n exp(λ x) over positions before k, and of x^n exp(-λ x) over the rest.
    private final double[][] before;
    private final double[][] after;

    Axis(int length, double tension) {
      place = new float[length];
      rising = new float[length];
      falling = new float[length];
      for (int k = 0; k < length; k++) {
        place[k] = (k + 0.5f) / length;
        rising[k] = (float) StableMath.exp(tension * place[k]);
        falling[k] = (float) StableMath.exp(-tension * place[k]);
      }
      before = new double[3][length + 1];
      after = new double[3][length + 1];
      for (int n = 0; n < 3; n++) {
        for (int k = 0, back = length - 1; k < length; k++, back--) {
          before[n][k + 1] = before[n][k] + power(place[k], n) * rising[k];
          after[n][back] = after[n][back + 1] + power(place[back], n) * falling[back];
        }
      }
    }

    int countBefore(float other) {
      return (int) (other * place.length + 0.5f);
    }

    /** The sum of h^n exp(-λ h) over this axis, for position j of the other. */
    double moment(int n, int split, Axis other, int j) {
      double y = other.place[j];
      double left = other.falling[j] * centered(before, n, split, y);
      double right = other.rising[j] * centered(after, n, split, y);
      return n == 1 ? right - left : right + left;
    }

    /** Turns sums of x^n into the sum of (x - y)^n. */
    private static double centered(double[][] sums, int n, int k, double y) {
      return switch (n) {
        case 0 -> sums[0][k];
        case 1 -> sums[1][k] - y * sums[0][k];
        default -> sums[2][k] - 2 * y * sums[1][k] + y * y * sums[0][k];
      };
    }

    private static double power(double x, int n) {
      return n == 0 ? 1 : x * power(x, n - 1);
    }
  }
}
