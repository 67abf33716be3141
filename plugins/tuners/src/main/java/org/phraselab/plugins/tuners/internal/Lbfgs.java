package org.phraselab.plugins.tuners.internal;

import java.util.ArrayList;
import java.util.List;

/**
 * Limited-memory BFGS (Liu and Nocedal 1989): steps along -H g, where H estimates the inverse
 * Hessian from the latest changes of the point and of the gradient g.
 */
final class Lbfgs {
  private static final int MEMORY = 10;
  private static final int MAX_STEPS = 200;
  private static final int MAX_HALVINGS = 50;
  private static final double SUFFICIENT_DECREASE = 1e-4;
  private static final double TOLERANCE = 1e-8;

  /** A smooth, strictly convex function. */
  @FunctionalInterface
  interface Loss {
    /** The value at the point. Adds the gradient there to an array of zeros. */
    double at(double[] point, double[] gradient);
  }

  private final Loss loss;
  private final List<double[]> moves = new ArrayList<>();
  private final List<double[]> gradientChanges = new ArrayList<>();
  private double[] point;
  private double[] gradient;
  private double value;

  private Lbfgs(Loss loss, double[] start) {
    this.loss = loss;
    point = start;
    gradient = new double[start.length];
    value = loss.at(start, gradient);
  }

  /** The point where the loss is least. */
  static double[] minimize(Loss loss, double[] start) {
    Lbfgs search = new Lbfgs(loss, start);
    for (int step = 0; step < MAX_STEPS; step++) {
      double before = search.value;
      search.descend(search.direction());
      if (before - search.value <= TOLERANCE * Math.abs(before)) {
        break;
      }
    }
    return search.point;
  }

  /** The two-loop recursion. */
  private double[] direction() {
    double[] direction = Vectors.scaled(gradient, -1);
    double[] shares = new double[moves.size()];
    for (int i = shares.length - 1; i >= 0; i--) {
      shares[i] = Vectors.dot(moves.get(i), direction) / curvature(i);
      Vectors.add(direction, -shares[i], gradientChanges.get(i));
    }
    direction = Vectors.scaled(direction, initialScale());
    for (int i = 0; i < shares.length; i++) {
      double undone = Vectors.dot(gradientChanges.get(i), direction) / curvature(i);
      Vectors.add(direction, shares[i] - undone, moves.get(i));
    }
    return direction;
  }

  private double initialScale() {
    if (moves.isEmpty()) {
      return 1 / Math.max(1, Vectors.length(gradient));
    }
    int latest = moves.size() - 1;
    return curvature(latest)
        / Vectors.dot(gradientChanges.get(latest), gradientChanges.get(latest));
  }

  private double curvature(int i) {
    return Vectors.dot(moves.get(i), gradientChanges.get(i));
  }

  /** Halves the step until Armijo's condition holds; stays put if it never does. */
  private void descend(double[] direction) {
    double slope = Vectors.dot(gradient, direction);
    double step = 1;
    for (int halving = 0; halving < MAX_HALVINGS; halving++, step /= 2) {
      double[] next = Vectors.moved(point, step, direction);
      double[] nextGradient = new double[next.length];
      double nextValue = loss.at(next, nextGradient);
      if (nextValue <= value + (SUFFICIENT_DECREASE * step * slope)) {
        remember(Vectors.scaled(direction, step), Vectors.moved(nextGradient, -1, gradient));
        point = next;
        gradient = nextGradient;
        value = nextValue;
        return;
      }
    }
  }

  private void remember(double[] move, double[] gradientChange) {
    if (Vectors.dot(move, gradientChange) > 0) {
      moves.add(move);
      gradientChanges.add(gradientChange);
    }
    if (moves.size() > MEMORY) {
      moves.remove(0);
      gradientChanges.remove(0);
    }
  }
}
