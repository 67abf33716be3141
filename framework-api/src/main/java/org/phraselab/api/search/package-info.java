/**
 * Search strategies, which decide which hypotheses to build. The framework scores, recombines, and
 * reads translations and n-best lists off what was kept. This one is greedy:
 *
 * <pre>{@code
 * int hypothesis = problem.start();
 * while (problem.covered(hypothesis) < problem.length()) {
 *   int position = problem.position(hypothesis);
 *   int best = SearchProblem.NONE;
 *   for (int move = problem.firstMove(position); move < problem.endMove(position); move++) {
 *     int candidate = problem.extend(hypothesis, move, 0);
 *     if (best == SearchProblem.NONE || problem.outlook(candidate) > problem.outlook(best)) {
 *       best = candidate;
 *     }
 *   }
 *   hypothesis = problem.keep(best);
 * }
 * return Outcome.UNPROVEN;
 * }</pre>
 */
@NullMarked
package org.phraselab.api.search;

import org.jspecify.annotations.NullMarked;
