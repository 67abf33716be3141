/**
 * Tuners: weights under which the model prefers the translations that the metric prefers.
 *
 * <p>The runtime translates the dev set, merges the n-best lists with earlier ones, asks the tuner
 * for new weights, and repeats. It also checkpoints, stops, and keeps the weights that translated
 * best. A tuner solves one round, on fixed lists:
 *
 * <pre>{@code
 * public double[] tune(TuningProblem problem) {
 *   Random random = problem.random(0);
 *   double[] best = problem.start();
 *   for (int trial = 0; trial < 100; trial++) {
 *     double[] weights = best.clone();
 *     weights[random.nextInt(weights.length)] += 0.1 * (random.nextDouble() - 0.5);
 *     if (problem.gainOfWeights(weights) > problem.gainOfWeights(best)) {
 *       best = weights;
 *     }
 *   }
 *   return best;
 * }
 * }</pre>
 *
 * <p>A tuner never sees a held weight: their share is a fixed part of each candidate's model score.
 * So scaling the weights may change the ranking.
 */
@NullMarked
package org.phraselab.api.tuning;

import org.jspecify.annotations.NullMarked;
